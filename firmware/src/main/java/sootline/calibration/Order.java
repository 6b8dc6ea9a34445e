package sootline.calibration;

import java.util.List;
import java.util.Optional;
import sootline.procedure.meter.MeterRules;

/**
 * A check to be made.
 *
 * @param by who asked for it
 * @param rules those of the test that it belongs to, which judge it
 */
public record Order(
    Target target, Stage stage, List<Meter> meters, String by, Optional<MeterRules> rules) {
  /** A check outside any test. */
  public Order(Target target, Stage stage, List<Meter> meters, String by) {
    this(target, stage, meters, by, Optional.empty());
  }
}
