package sootline.smoke;

/** The median step between times, to 0.1 ms, from a histogram of fixed size. */
public final class Cadence {
  private static final double BINS_PER_S = 10_000;
  private static final int LONG_STEPS = 12_000;

  private final int[] counts = new int[LONG_STEPS + 1];
  private long steps;
  private double longStepsS;
  private double lastS = Double.NaN;

  /** Takes the next time. One that repeats the last is no step. */
  public void add(double timeS) {
    double stepS = timeS - lastS;
    lastS = timeS;
    if (stepS > 0) {
      int bin = (int) (stepS * BINS_PER_S + 0.5);
      if (bin >= LONG_STEPS) {
        bin = LONG_STEPS;
        longStepsS += stepS;
      }
      counts[bin]++;
      steps++;
    }
  }

  /** NaN before the first step. Steps of 1.2 s or more stand for their mean. */
  public double medianS() {
    return steps == 0 ? Double.NaN : (stepAt((steps - 1) / 2) + stepAt(steps / 2)) / 2;
  }

  private double stepAt(long rank) {
    long seen = 0;
    for (int bin = 0; bin < LONG_STEPS; bin++) {
      seen += counts[bin];
      if (seen > rank) {
        return Math.max(bin, 1) / BINS_PER_S;
      }
    }
    return longStepsS / counts[LONG_STEPS];
  }
}
