package sootline.procedure.dynamometer;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import sootline.procedure.Advice;
import sootline.procedure.dynamometer.chart.Sample;
import sootline.procedure.rule.Criterion;

/** A state of the search for the modes of 86.884-13(a). */
interface Phase {
  /** Takes the next sample, and returns the phase that follows: most often this one. */
  Phase next(Sample sample);

  /** The mode's timer, speed band and next action. */
  Advice coach(Sample now);

  /** The cycle under way, once its throttle has opened. */
  default Optional<Cycle> cycle() {
    return Optional.empty();
  }

  /** Criteria of the unfinished mode; a failed one can no longer be met. */
  default List<Criterion> foresee(Sample now) {
    return List.of();
  }

  /** When the throttle opened, if it is open still and this may yet prove to be preconditioning. */
  default OptionalDouble runUpFromS() {
    return OptionalDouble.empty();
  }

  /** Closes what is open when the trace ends. */
  void end(Sample last);
}
