package sootline.procedure.nte;

import java.util.Arrays;

/** One meter's one-second means in one event, and their highest mean over a window. */
final class Smoke {
  private final long startS;

  /** The sum of the first so many means, and how many of them were read. */
  private double[] sums = new double[64];

  private int[] counts = new int[64];
  private int seconds;
  private int widthS = Event.SHORTEST_S;
  private Highest highest = Highest.NONE;

  Smoke(long startS) {
    this.startS = startS;
  }

  /** Takes a second. A window's mean is that of the readings which it has. */
  void add(double opacityPct) {
    if (++seconds == sums.length) {
      sums = Arrays.copyOf(sums, 2 * seconds);
      counts = Arrays.copyOf(counts, 2 * seconds);
    }
    boolean read = !Double.isNaN(opacityPct);
    sums[seconds] = sums[seconds - 1] + (read ? opacityPct : 0);
    counts[seconds] = counts[seconds - 1] + (read ? 1 : 0);
    takeWindowEndingAt(seconds);
  }

  double sum() {
    return sums[seconds];
  }

  Highest highestOver(int askedS) {
    if (askedS != widthS) {
      widthS = askedS;
      highest = Highest.NONE;
      for (int end = widthS; end <= seconds; end++) {
        takeWindowEndingAt(end);
      }
    }
    return highest;
  }

  /** Frees the means of an event whose window can no longer change. */
  void keepOnlyHighest() {
    sums = new double[0];
    counts = new int[0];
  }

  private void takeWindowEndingAt(int end) {
    if (end >= widthS) {
      double mean = (sums[end] - sums[end - widthS]) / (counts[end] - counts[end - widthS]);
      if (highest.isBelow(mean)) {
        highest = new Highest(mean, startS + end - widthS, widthS);
      }
    }
  }
}
