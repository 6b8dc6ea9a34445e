package sootline.smoke;

import java.util.Arrays;

/**
 * The good readings of one channel over the last so many seconds. Readings less than a millisecond
 * apart are merged into their mean, so memory is bounded at any rate. A span holds its start but
 * not its end, and a figure of an empty span is NaN.
 */
public final class Recent {
  /** Readings closer together than this are one sample. */
  public static final double SAME_INSTANT_S = 0.0009;

  private final double horizonS;
  private double[] instants = new double[256];
  private double[] values = new double[256];
  private int size;
  private int merged;

  public Recent(double horizonS) {
    this.horizonS = horizonS;
  }

  /** Adds a reading; NaN is left out. */
  public void add(double timeS, double value) {
    if (Double.isNaN(value)) {
      return;
    }
    if (size > 0 && timeS - instants[size - 1] < SAME_INSTANT_S) {
      values[size - 1] += (value - values[size - 1]) / ++merged;
      return;
    }
    if (size == instants.length) {
      makeRoom(timeS);
    }
    instants[size] = timeS;
    values[size++] = value;
    merged = 1;
  }

  public double[] times(double fromS, double toS) {
    return span(instants, fromS, toS);
  }

  public double[] values(double fromS, double toS) {
    return span(values, fromS, toS);
  }

  public double mean(double fromS, double toS) {
    int first = indexFrom(fromS);
    int end = indexFrom(toS);
    double sum = 0;
    for (int i = first; i < end; i++) {
      sum += values[i];
    }
    return end > first ? sum / (end - first) : Double.NaN;
  }

  public double median(double fromS, double toS) {
    double[] sorted = values(fromS, toS);
    Arrays.sort(sorted);
    int count = sorted.length;
    return count == 0 ? Double.NaN : (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
  }

  /** The last reading at or before a time. */
  public double at(double timeS) {
    int index = indexFrom(timeS + 2 * Decimals.NOISE) - 1;
    return index < 0 ? Double.NaN : values[index];
  }

  /** The time of the span's last reading that is at most {@code bound}. */
  public double lastTimeAtMost(double bound, double fromS, double toS) {
    int first = indexFrom(fromS);
    for (int i = indexFrom(toS) - 1; i >= first; i--) {
      if (Decimals.atMost(values[i], bound)) {
        return instants[i];
      }
    }
    return Double.NaN;
  }

  /** The longest time with no reading, counting from the span's start and up to its end. */
  public double longestGapS(double fromS, double toS) {
    double longestS = 0;
    double lastS = fromS;
    for (int i = indexFrom(fromS), end = indexFrom(toS); i < end; i++) {
      longestS = Math.max(longestS, instants[i] - lastS);
      lastS = instants[i];
    }
    return Math.max(longestS, toS - lastS);
  }

  /** Readings a second, leaving out the steps that are longer than a pause. */
  public double rateHz(double fromS, double toS, double pauseS) {
    int steps = 0;
    double seconds = 0;
    for (int i = indexFrom(fromS) + 1, end = indexFrom(toS); i < end; i++) {
      double stepS = instants[i] - instants[i - 1];
      steps += stepS > pauseS ? 0 : 1;
      seconds += stepS > pauseS ? 0 : stepS;
    }
    return steps / seconds;
  }

  private double[] span(double[] column, double fromS, double toS) {
    int first = indexFrom(fromS);
    return Arrays.copyOfRange(column, first, Math.max(first, indexFrom(toS)));
  }

  private int indexFrom(double timeS) {
    int found = Arrays.binarySearch(instants, 0, size, timeS - Decimals.NOISE);
    return found < 0 ? -found - 1 : found;
  }

  private void makeRoom(double nowS) {
    int old = indexFrom(nowS - horizonS);
    size -= old;
    System.arraycopy(instants, old, instants, 0, size);
    System.arraycopy(values, old, values, 0, size);
    if (size > instants.length * 0.8) {
      instants = Arrays.copyOf(instants, instants.length * 3 / 2);
      values = Arrays.copyOf(values, instants.length);
    }
  }
}
