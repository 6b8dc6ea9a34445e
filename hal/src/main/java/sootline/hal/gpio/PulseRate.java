package sootline.hal.gpio;

/**
 * Pulses a second, from the times of edges. Three like intervals in a row set the beat. Any other
 * edge counts only if it falls on that beat, so a spike adds no pulse and a missing tooth loses
 * none.
 */
final class PulseRate {
  private static final int STEADY_INTERVALS = 3;
  private static final int MOST_BEATS_BRIDGED = 4;

  /** With one pulse a turn, a free acceleration from idle shortens an interval by this much. */
  private static final double SLACK = 0.3;

  private boolean begun;
  private long lastEdgeNanos;
  private long lastIntervalNanos;
  private int likeIntervals;
  private double beatNanos = Double.NaN;
  private long lastPulseNanos;
  private long pulses;
  private long spanNanos;

  void edge(long nanos) {
    long intervalNanos = begun ? nanos - lastEdgeNanos : 0;
    boolean like = Math.abs(intervalNanos - lastIntervalNanos) < SLACK * lastIntervalNanos;
    likeIntervals = like ? Math.min(STEADY_INTERVALS, likeIntervals + 1) : 1;
    begun = true;
    lastEdgeNanos = nanos;
    lastIntervalNanos = intervalNanos;

    double beats = (nanos - lastPulseNanos) / beatNanos;
    long whole = Math.round(beats);
    if (likeIntervals == STEADY_INTERVALS) {
      count(1, intervalNanos);
    } else if (whole >= 1 && whole <= MOST_BEATS_BRIDGED && Math.abs(beats - whole) < SLACK) {
      count(whole, nanos - lastPulseNanos);
    }
  }

  /** The rate since the last call; NaN if no pulse has come. */
  double takeHz() {
    double hz = pulses == 0 ? Double.NaN : 1e9 * pulses / spanNanos;
    pulses = 0;
    spanNanos = 0;
    return hz;
  }

  private void count(long more, long overNanos) {
    pulses += more;
    spanNanos += overNanos;
    beatNanos = (double) overNanos / more;
    lastPulseNanos = lastEdgeNanos;
  }
}
