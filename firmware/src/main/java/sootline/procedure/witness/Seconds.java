package sootline.procedure.witness;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** The last minute of a channel, one figure a second. NaN is no reading. */
final class Seconds {
  private static final int KEPT = 64;

  private final double[] ring = new double[KEPT];
  private int next;

  Seconds() {
    Arrays.fill(ring, Double.NaN);
  }

  void add(double figure) {
    ring[next] = figure;
    next = (next + 1) % KEPT;
  }

  /** The newest is 0 seconds ago. */
  double ago(int seconds) {
    return ring[Math.floorMod(next - 1 - seconds, KEPT)];
  }

  /** The mean of the known figures among so many, the newest of which is so long ago. */
  double mean(int ago, int count) {
    double sum = 0;
    int known = 0;
    for (int i = ago; i < ago + count; i++) {
      if (!Double.isNaN(ago(i))) {
        sum += ago(i);
        known++;
      }
    }
    return sum / known;
  }

  /** The same figures, summed up. Its extremes are NaN if one is not known. */
  DoubleSummaryStatistics range(int ago, int count) {
    return IntStream.range(ago, ago + count).mapToDouble(this::ago).summaryStatistics();
  }

  double median(int ago, int count) {
    double[] known = new double[count];
    int size = 0;
    for (int i = ago; i < ago + count; i++) {
      known[size] = ago(i);
      size += Double.isNaN(ago(i)) ? 0 : 1;
    }
    Arrays.sort(known, 0, size);
    return size == 0 ? Double.NaN : known[size / 2];
  }
}
