package sootline.smoke;

import java.util.Optional;

/**
 * The second-order Bessel filter of the snap and free-acceleration tests, for evenly spaced
 * samples.
 *
 * <pre>
 * Y[i] = Y[i−1] + E·(S[i] + 2·S[i−1] + S[i−2] − 4·Y[i−2]) + K·(Y[i−1] − Y[i−2])
 * </pre>
 */
public record Bessel(double e, double k) {
  private static final double D = 0.618034;
  private static final double RISE_TOLERANCE = 0.01;
  private static final int MOST_ROUNDS = 50;

  /** A shorter rise than this many steps cannot be designed, and would change nothing. */
  private static final double FEWEST_STEPS = 2.5;

  /**
   * The filter that brings a meter's own response up to a rule's overall one, each from 10 to 90 %
   * of a step. There is none for a meter that has that response already.
   */
  public static Optional<Bessel> design(double stepS, double overallS, double ownS) {
    double riseS = Math.sqrt(overallS * overallS - ownS * ownS);
    if (!(riseS >= FEWEST_STEPS * stepS)) {
      return Optional.empty();
    }
    double cutoffHz = Math.PI / (10 * riseS);
    Bessel filter = withCutoff(stepS, cutoffHz);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double foundS = filter.riseInSteps() * stepS;
      if (Math.abs(foundS - riseS) <= RISE_TOLERANCE * riseS) {
        break;
      }
      cutoffHz *= 1 + (foundS - riseS) / foundS;
      filter = withCutoff(stepS, cutoffHz);
    }
    return Optional.of(filter);
  }

  private static Bessel withCutoff(double stepS, double cutoffHz) {
    double w = 1 / Math.tan(Math.PI * stepS * cutoffHz);
    double e = 1 / (1 + w * Math.sqrt(3 * D) + D * w * w);
    return new Bessel(e, 2 * e * (D * w * w - 1) - 1);
  }

  /** One step, from the newest three samples and the newest two results. */
  public double next(double sample, double sample1, double sample2, double y1, double y2) {
    return y1 + e * (sample + 2 * sample1 + sample2 - 4 * y2) + k * (y1 - y2);
  }

  /** Filters samples as if the first had always been there. */
  public double[] apply(double[] samples) {
    double[] filtered = samples.clone();
    for (int i = 1; i < samples.length; i++) {
      int older = Math.max(0, i - 2);
      filtered[i] =
          next(samples[i], samples[i - 1], samples[older], filtered[i - 1], filtered[older]);
    }
    return filtered;
  }

  /** From 10 to 90 % of a unit step, each interpolated between samples. */
  double riseInSteps() {
    double y1 = 0;
    double y2 = 0;
    double tenth = 0;
    for (int i = 0; ; i++) {
      double y = next(1, i >= 1 ? 1 : 0, i >= 2 ? 1 : 0, y1, y2);
      if (y1 < 0.1 && y >= 0.1) {
        tenth = i - (y - 0.1) / (y - y1);
      }
      if (y >= 0.9) {
        return i - (y - 0.9) / (y - y1) - tenth;
      }
      y2 = y1;
      y1 = y;
    }
  }
}
