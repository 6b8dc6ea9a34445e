package sootline.stack.qa;

import sootline.smoke.Decimals;
import sootline.smoke.Opacity;

/** The figures of Procedure 3, in points of opacity at the stack's exit. */
public final class AssessmentLimits {
  /** 10.4(1): twice the 2 points of PS-1, 13.3(6). */
  public static final double DRIFT_PCT = 4;

  /** 10.4(3)(ii). Past it, 60.13(d)(1) also has the optics cleaned. */
  public static final double COMPENSATION_PCT = 4;

  /** 10.4(3)(iii). */
  public static final double CALIBRATION_ERROR_PCT = 3;

  /** 10.2(2): the audit device with no filter in it. */
  static final double AUDIT_ZERO_PCT = 1;

  /** 10.4(2). */
  static final double ZERO_ALIGNMENT_PCT = 2;

  /** 10.0(2): a quarter with this much operation needs an audit. */
  static final int QUARTER_OPERATING_H = 168;

  /** 10.0(3): a year with this many operating days needs a zero alignment. */
  static final int YEAR_OPERATING_DAYS = 28;

  private AssessmentLimits() {}

  /** How far a reading is from what was in the beam, both taken to the exit's path. */
  public static double deviation(double readPct, double expectedPct, double pathRatio) {
    return Decimals.round(atExit(readPct, pathRatio) - atExit(expectedPct, pathRatio), 2);
  }

  /** A drift below zero grows with the path as one above it does. */
  public static double atExit(double pct, double pathRatio) {
    return Math.signum(pct) * Opacity.atPath(Math.abs(pct), 1, pathRatio);
  }
}
