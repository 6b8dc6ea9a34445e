package sootline.calibration;

import sootline.smoke.Decimals;
import sootline.stack.qa.AssessmentLimits;

/**
 * Judges one reading of a stack's daily check or audit. No steady reading is refused for being far
 * off, since a meter that has drifted far, or is stuck, must fail.
 */
final class RoutineRules {
  private RoutineRules() {}

  static Finding judge(Order order, double raw, double reading) {
    boolean daily = order.stage() == Stage.DAILY;
    double tolerance = daily ? AssessmentLimits.DRIFT_PCT : AssessmentLimits.CALIBRATION_ERROR_PCT;
    double off =
        Math.abs(
            AssessmentLimits.deviation(reading, order.target().expectedPct(), order.pathRatio()));
    if (Decimals.over(off, tolerance)) {
      String reason =
          "The %s check read %s %%, which is %s points off at the stack's exit where %s is allowed; clean the optics, set zero and span, and check again"
              .formatted(
                  order.target().name(),
                  Decimals.text(reading, 2),
                  Decimals.text(off, 2),
                  Decimals.text(tolerance, 0));
      return new Finding(Finding.Outcome.FAILED, raw, reading, tolerance, reason);
    }
    if (daily && order.target().equals(Target.ZERO) && Math.abs(raw) > CheckRules.ZERO_LIMIT_PCT) {
      String reason =
          "The uncorrected zero is %s %%, which is more than can be compensated; clean the optics"
              .formatted(Decimals.text(raw, 2));
      return new Finding(Finding.Outcome.REFUSED, raw, reading, Double.NaN, reason);
    }
    return new Finding(Finding.Outcome.PASSED, raw, reading, tolerance, null);
  }
}
