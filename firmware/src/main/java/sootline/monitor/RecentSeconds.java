package sootline.monitor;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** The last so many one-second values. NaN is a second that does not count. */
final class RecentSeconds {
  private final double[] ring;
  private int next;

  RecentSeconds(int length) {
    ring = new double[length];
    Arrays.fill(ring, Double.NaN);
  }

  /** These seconds, or the newest of them in a ring of another length. */
  RecentSeconds ofLength(int length) {
    if (length == ring.length) {
      return this;
    }
    RecentSeconds other = new RecentSeconds(length);
    for (int age = ring.length - 1; age >= 0; age--) {
      other.add(ring[place(age)]);
    }
    return other;
  }

  void add(double value) {
    ring[next] = value;
    next = (next + 1) % ring.length;
  }

  /** Takes the newest seconds out of the count after all. */
  void discount(int seconds) {
    for (int age = 0; age < Math.min(seconds, ring.length); age++) {
      ring[place(age)] = Double.NaN;
    }
  }

  /** The seconds that count among {@code length} of them, of which the newest is this old. */
  DoubleSummaryStatistics summary(int newestAge, int length) {
    DoubleSummaryStatistics summary = new DoubleSummaryStatistics();
    for (int age = newestAge; age < newestAge + length; age++) {
      if (!Double.isNaN(ring[place(age)])) {
        summary.accept(ring[place(age)]);
      }
    }
    return summary;
  }

  private int place(int age) {
    return Math.floorMod(next - 1 - age, ring.length);
  }
}
