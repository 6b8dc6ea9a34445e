package sootline.hal.sim;

import java.util.SplittableRandom;

/** What the sensors of a sound but ordinary cell make of speed and throttle. */
final class Roughness {
  private static final double SPEED_NOISE_RPM = 15;
  private static final double RIPPLE_RPM = 25;
  private static final double RIPPLE_HZ = 3.1;
  private static final double HUNTING_RPM = 40;
  private static final double HUNTING_HZ = 0.27;
  private static final int SAMPLES_A_SPIKE = 5000;
  private static final double THROTTLE_GAIN = 0.98;
  private static final double THROTTLE_NOISE_PCT = 1;
  private static final int SAMPLES_A_DIP = 1000;

  private final SplittableRandom random;

  Roughness(long seed) {
    random = new SplittableRandom(seed);
  }

  /** A spike is a pulse that the pickup missed or counted twice. */
  double speedRpm(double rpm, boolean idling, double seconds) {
    if (random.nextInt(SAMPLES_A_SPIKE) == 0) {
      return random.nextBoolean() ? 0 : 2 * rpm;
    }
    return rpm
        + SPEED_NOISE_RPM * random.nextGaussian()
        + RIPPLE_RPM * Math.sin(2 * Math.PI * RIPPLE_HZ * seconds)
        + (idling ? HUNTING_RPM * Math.sin(2 * Math.PI * HUNTING_HZ * seconds) : 0);
  }

  double throttlePct(double pct) {
    double gain = random.nextInt(SAMPLES_A_DIP) == 0 ? random.nextDouble() : THROTTLE_GAIN;
    return Math.max(0, Math.min(100, gain * pct + THROTTLE_NOISE_PCT * random.nextGaussian()));
  }
}
