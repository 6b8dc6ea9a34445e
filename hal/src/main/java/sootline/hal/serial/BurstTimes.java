package sootline.hal.serial;

/**
 * Times for lines that an adapter or a busy host delivered together. The last gets the moment of
 * arrival, and the others are spread evenly back towards the burst before. After a silence they
 * keep near the usual spacing, so that the gap stays a gap.
 */
public final class BurstTimes {
  private long usualStepNanos = 10_000_000;
  private long stepNanos;
  private long endNanos;
  private int left;
  private boolean begun;

  public void burst(long nowNanos, int lines) {
    long evenNanos = begun ? (nowNanos - endNanos) / lines : usualStepNanos;
    stepNanos = Math.min(evenNanos, 4 * usualStepNanos);
    usualStepNanos = Math.max(1_000_000, usualStepNanos + (stepNanos - usualStepNanos) / 8);
    endNanos = nowNanos;
    left = lines;
    begun = true;
  }

  public long next() {
    left = Math.max(0, left - 1);
    return endNanos - left * stepNanos;
  }
}
