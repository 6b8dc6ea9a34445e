package sootline.procedure.witness;

import java.util.List;
import java.util.Optional;
import sootline.procedure.rule.Limit;

/**
 * A part of a trace whose smoke is judged.
 *
 * @param name as in "the lug of cycle 2"
 * @param surge whether it holds a burst of load to which every meter must rise
 */
public record Stretch(
    String name, double startS, double endS, boolean surge, Optional<Repeat> repeat) {
  /**
   * What a stretch gave, where the test runs others just like it.
   *
   * @param byMeter the value of this stretch alone, for each meter of the sheet
   */
  public record Repeat(Limit limit, List<Double> byMeter) {}

  public static Stretch of(String name, double startS, double endS) {
    return new Stretch(name, startS, endS, false, Optional.empty());
  }

  double overlapS(double fromS, double toS) {
    return Math.min(endS, toS) - Math.max(startS, fromS);
  }
}
