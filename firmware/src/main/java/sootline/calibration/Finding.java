package sootline.calibration;

import org.jspecify.annotations.Nullable;

/**
 * What a check came to.
 *
 * @param raw the steady raw reading; NaN if there was none
 * @param reading the same under the correction that was in force before the check
 * @param tolerance how far it may be from what was expected; NaN if the check adjusts instead
 * @param reason the cause and the cure, unless it passed
 * @param doubtsZero whether it suggests that the zero was set with smoke in the beam
 */
public record Finding(
    Outcome outcome,
    double raw,
    double reading,
    double tolerance,
    @Nullable String reason,
    boolean doubtsZero) {
  public Finding(
      Outcome outcome, double raw, double reading, double tolerance, @Nullable String reason) {
    this(outcome, raw, reading, tolerance, reason, false);
  }

  /** A refused check measured nothing about the meter; a failed one found it out of tolerance. */
  public enum Outcome {
    PASSED,
    FAILED,
    REFUSED
  }

  /** A check that got no steady reading. */
  public static Finding unread(String reason) {
    return new Finding(Outcome.REFUSED, Double.NaN, Double.NaN, Double.NaN, reason);
  }

  public boolean passed() {
    return outcome == Outcome.PASSED;
  }

  public boolean refused() {
    return outcome == Outcome.REFUSED;
  }
}
