package sootline.smoke;

/**
 * The optional filter of 86.884-9(b)(4): 3 dB down at 10 Hz, and at least 27 dB at 40 Hz. Second
 * order gives only 24 dB there, so this is the third-order Butterworth H(s) = 1/((s + 1)(s² + s +
 * 1)), with s in units of 10 Hz. Its integrators are trapezoidal and prewarped for each step, so
 * uneven steps are allowed.
 */
public final class LowPass {
  private static final double CUTOFF_HZ = 10;

  /** Samples this far apart hold nothing much over the cutoff, and pass unchanged. */
  public static final double LONGEST_STEP_S = 0.045;

  private double lastS = Double.NEGATIVE_INFINITY;
  private double first;
  private double band;
  private double low;

  /** The filtered reading. NaN stays NaN, and the filter starts afresh after a gap. */
  public double next(double timeS, double value) {
    if (Double.isNaN(value)) {
      return value;
    }
    double stepS = timeS - lastS;
    lastS = timeS;
    if (stepS >= LONGEST_STEP_S) {
      first = value;
      band = 0;
      low = value;
      return value;
    }
    double gain = Math.tan(Math.PI * CUTOFF_HZ * stepS);
    double input = (gain * value + first) / (1 + gain);
    first = 2 * input - first;
    double bandOut = (gain * (input - low) + band) / (1 + gain * (1 + gain));
    double lowOut = low + gain * bandOut;
    band = 2 * bandOut - band;
    low = 2 * lowOut - low;
    return lowOut;
  }
}
