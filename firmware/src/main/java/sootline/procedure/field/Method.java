package sootline.procedure.field;

import java.util.List;
import java.util.Optional;
import sootline.procedure.rule.Band;
import sootline.procedure.rule.Limit;
import sootline.procedure.rule.Value;

/** One of the two procedures, with the figures of one sheet: how it measures, and what counts. */
interface Method {
  Limit limit();

  /** Which rule gives the limit, such as "13 CCR 2182(a), for model years 1997 to 2006". */
  String source();

  /** What the test follows, in a sentence. */
  String follows();

  /** The paragraph of the sequence. */
  String paragraph();

  double standardPathM();

  /** From 10 to 90 % of a step, for meter and filter together. */
  double responseS();

  /** What is filtered, given a reading. */
  double signal(double readingPct, double pathM);

  /** The reading that would give a filtered signal. */
  double readingPct(double signal, double pathM);

  /** An acceleration's value, given the peak of its filtered signal. */
  double value(double signal, double pathM);

  /** The figures that are shown beside the judged one. */
  default List<Value> beside(Value judged) {
    return List.of();
  }

  Timing timing();

  /** How many accelerations a live test makes at the most. */
  int most();

  /** Which of the accelerations so far count. */
  Selection select(List<Appraisal> all);

  /** {@code oilC} is NaN if it is not known. */
  List<String> warnings(double oilC);

  /**
   * How long the parts of an acceleration may take, in seconds.
   *
   * @param hold at governed speed
   * @param idle at idle, before the acceleration
   * @param restS the least time from the last release of the pedal
   */
  record Timing(Optional<Band> hold, Band idle, double restS) {}
}
