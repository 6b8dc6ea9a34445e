package sootline.calibration;

import java.util.ArrayDeque;
import java.util.Deque;

/** Watches a meter's readings until those of the last few seconds neither scatter nor creep. */
final class Settling {
  static final double WINDOW_S = 3;
  private static final int FEWEST_READINGS = 3;
  private static final double MOST_SCATTER_PCT = 0.5;
  private static final double MOST_CREEP_PCT = 0.15;
  private static final double MOST_NOISE_ALLOWANCE_PCT = 0.35;

  private final Deque<Sample> window = new ArrayDeque<>();
  private boolean full;

  private record Sample(long nanos, double value) {}

  void add(long nanos, double value) {
    window.add(new Sample(nanos, value));
    while (window.size() > FEWEST_READINGS && nanos - window.getFirst().nanos() > WINDOW_S * 1e9) {
      window.removeFirst();
      full = true;
    }
  }

  /** Forgets the readings: those on both sides of a gap are not one steady reading. */
  void restart() {
    window.clear();
    full = false;
  }

  boolean steady() {
    if (!full) {
      return false;
    }
    int half = window.size() / 2;
    double creep = mean(window.size() - half, half) - mean(0, half);
    // Noise alone moves the two halves' means apart by about this much.
    double allowance = Math.min(MOST_NOISE_ALLOWANCE_PCT, 2 * scatter() * Math.sqrt(2.0 / half));
    return scatter() <= MOST_SCATTER_PCT && Math.abs(creep) <= MOST_CREEP_PCT + allowance;
  }

  /** Whether all that it has so far lies together, and for a second at least. */
  boolean steadySoFar() {
    return window.size() >= FEWEST_READINGS && quietS() >= 1 && scatter() <= MOST_SCATTER_PCT;
  }

  /** The window's mean; NaN while it is empty. */
  double mean() {
    return mean(0, window.size());
  }

  private double mean(int skipped, int count) {
    return window.stream().skip(skipped).limit(count).mapToDouble(Sample::value).sum() / count;
  }

  /** The window's standard deviation. */
  double scatter() {
    double mean = mean();
    double squares =
        window.stream().mapToDouble(s -> (s.value() - mean) * (s.value() - mean)).sum();
    return Math.sqrt(squares / window.size());
  }

  /** For how long the newest readings have stayed together. */
  double quietS() {
    long since = 0;
    for (var older = window.descendingIterator(); older.hasNext(); ) {
      Sample sample = older.next();
      if (Math.abs(sample.value() - window.getLast().value()) > 3 * MOST_SCATTER_PCT) {
        break;
      }
      since = window.getLast().nanos() - sample.nanos();
    }
    return since / 1e9;
  }
}
