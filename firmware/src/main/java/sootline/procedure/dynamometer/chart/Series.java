package sootline.procedure.dynamometer.chart;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import sootline.smoke.Recent;

/** Some readings of one channel, with the estimates that noise calls for. Empty ones give NaN. */
public final class Series {
  /** The median of |x₀ − 2x₁ + x₂| for white noise, in standard deviations. */
  private static final double MEDIAN_BEND = 0.6745 * Math.sqrt(6);

  private final double[] moments;
  private final double[] values;

  private Series(double[] moments, double[] values) {
    this.moments = moments;
    this.values = values;
  }

  public static Series of(Recent channel, double fromS, double toS) {
    return new Series(channel.times(fromS, toS), channel.values(fromS, toS));
  }

  public int size() {
    return values.length;
  }

  /** Each reading, changed by its time and its value. */
  public Series map(DoubleBinaryOperator change) {
    double[] changed = new double[size()];
    Arrays.setAll(changed, i -> change.applyAsDouble(moments[i], values[i]));
    return new Series(moments, changed);
  }

  public double mean() {
    return Arrays.stream(values).average().orElse(Double.NaN);
  }

  /** The standard deviation of the noise, which neither a slope nor a rare step adds to. */
  public double noise() {
    if (size() < 3) {
      return 0;
    }
    double[] bends = new double[size() - 2];
    Arrays.setAll(bends, i -> Math.abs(values[i] - 2 * values[i + 1] + values[i + 2]));
    Arrays.sort(bends);
    return bends[bends.length / 2] / MEDIAN_BEND;
  }

  /** The standard deviation about the mean. */
  public double deviation() {
    double mean = mean();
    return Math.sqrt(
        Arrays.stream(values).map(value -> Math.pow(value - mean, 2)).average().orElse(0));
  }

  /** The slope of the least-squares line, a second; 0 for one reading. */
  public double slope() {
    double meanS = meanTimeS();
    double products = 0;
    double squares = 0;
    for (int i = 0; i < size(); i++) {
      products += (moments[i] - meanS) * values[i];
      squares += (moments[i] - meanS) * (moments[i] - meanS);
    }
    return squares == 0 ? 0 : products / squares;
  }

  /** That line's value at a time. */
  public double lineAt(double timeS) {
    return mean() + slope() * (timeS - meanTimeS());
  }

  /**
   * The highest level that stands out of the noise. It is sought in the means over each of some
   * widths, less {@code margin}/√n for a mean of n readings, so a long excess shows even if it is
   * small.
   */
  public double highest(double margin, double... widthsS) {
    double highest = size() == 0 ? Double.NaN : Double.NEGATIVE_INFINITY;
    double stepS = size() < 2 ? 1 : (moments[size() - 1] - moments[0]) / (size() - 1);
    for (double widthS : widthsS) {
      int count = (int) Math.max(1, Math.min(size(), Math.rint(widthS / stepS)));
      double sum = 0;
      for (int i = 0; i < size(); i++) {
        sum += values[i] - (i >= count ? values[i - count] : 0);
        highest =
            i + 1 >= count ? Math.max(highest, sum / count - margin / Math.sqrt(count)) : highest;
      }
    }
    return highest;
  }

  public double lowest(double margin, double... widthsS) {
    return -map((timeS, value) -> -value).highest(margin, widthsS);
  }

  /** Whichever of {@link #highest} and {@link #lowest} is further out; 0 within the noise. */
  public double farthest(double margin, double... widthsS) {
    double over = Math.max(0, highest(margin, widthsS));
    double under = Math.min(0, lowest(margin, widthsS));
    return over > -under ? over : under;
  }

  private double meanTimeS() {
    return Arrays.stream(moments).average().orElse(Double.NaN);
  }
}
