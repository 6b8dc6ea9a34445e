package sootline.calibration;

import java.util.List;
import java.util.Optional;
import sootline.procedure.meter.MeterRules;

/**
 * A check to be made.
 *
 * @param by who asked for it
 * @param rules those of the test that it belongs to, which judge it
 * @param pathRatio that of a stack's exit to the meter, if the check is judged at the exit
 */
public record Order(
    Target target,
    Stage stage,
    List<Meter> meters,
    String by,
    Optional<MeterRules> rules,
    double pathRatio) {
  public Order(
      Target target, Stage stage, List<Meter> meters, String by, Optional<MeterRules> rules) {
    this(target, stage, meters, by, rules, 1);
  }

  /** A check outside any test. */
  public Order(Target target, Stage stage, List<Meter> meters, String by) {
    this(target, stage, meters, by, Optional.empty());
  }
}
