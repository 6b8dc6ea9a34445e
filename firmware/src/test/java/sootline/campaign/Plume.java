package sootline.campaign;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The smoke in one stack as a perfect meter with some lag would read it. The model is the optical
 * depth over the standard path: the engine's usual smoke, and an excess that makes it fail.
 */
final class Plume {
  /** The share of its limit that the worst value of a passing engine may reach. */
  private static final double CLEARLY_PASSING = 0.85;

  /** A limit of 4 % is met up to 4.5 %, which is 1.125 of it. */
  private static final double CLEARLY_FAILING = 1.25;

  private static final double OPAQUE_DEPTH = 15;

  final double pathM;
  private final double pathRatio;
  private final double stepS;
  private final double lagS;
  private final double[] usual;
  private final double[] excess;
  private double usualDepth = 0.02;
  private double excessDepth;

  /**
   * @param shape the usual smoke at each time, at any scale
   */
  Plume(Order order, double seconds, double pathM, double standardM, DoubleUnaryOperator shape) {
    Dice dice = order.dice;
    this.pathM = pathM;
    pathRatio = pathM / standardM;
    stepS = order.periodS() * Math.ceil(order.rateHz / 10.0);
    lagS = dice.between(0.05, 0.35);
    usual = new double[(int) (seconds / stepS) + 2];
    excess = new double[usual.length];
    double wander = 0;
    double memory = Math.exp(-stepS / 3);
    double kick = dice.between(0.01, 0.04) * Math.sqrt(1 - memory * memory);
    for (int i = 0; i < usual.length; i++) {
      wander = memory * wander + dice.gaussian(kick);
      usual[i] = lagged(usual, i, shape.applyAsDouble(i * stepS) * (1 + wander));
    }
  }

  private double lagged(double[] series, int i, double input) {
    return i == 0 ? input : input + (series[i - 1] - input) * Math.exp(-stepS / lagS);
  }

  /** Adds the smoke of fuel that comes before its air: h·x·e^(1−x), with x = t / rise. */
  void puff(double time, double height, double riseS) {
    for (int i = index(time); i < index(time + 10 * riseS); i++) {
      double x = Math.max(0, i * stepS - time) / riseS;
      usual[i] += height * x * Math.exp(1 - x);
    }
  }

  /** Shapes the excess as a dome over a stretch. */
  void exceed(Stretch when) {
    for (int i = index(when.from()); i < index(when.to() + 8 * lagS); i++) {
      double share = when.shareAt(i * stepS);
      double dome = share > 0 && share < 1 ? Math.sqrt(Math.sin(Math.PI * share)) : 0;
      excess[i] = lagged(excess, i, dome);
    }
  }

  /** Scales the usual smoke until the worst value is well within its limit. */
  static void makePass(List<Plume> plumes, Dice dice, DoubleSupplier worstShareOfLimit) {
    double wanted = dice.between(0.35, 0.8);
    for (int round = 0; round < 3; round++) {
      double factor = wanted / worstShareOfLimit.getAsDouble();
      plumes.forEach(plume -> plume.usualDepth *= factor);
    }
    if (worstShareOfLimit.getAsDouble() > CLEARLY_PASSING) {
      throw new IllegalStateException("the generated engine does not clearly pass");
    }
  }

  /** Raises the excess until a value is well over its limit. */
  static void makeFail(List<Plume> plumes, Dice dice, DoubleSupplier shareOfLimit) {
    double wanted = dice.between(1.3, 1.55);
    for (double depth = 0.01;
        depth < OPAQUE_DEPTH && shareOfLimit.getAsDouble() < wanted;
        depth *= 1.15) {
      for (Plume plume : plumes) {
        plume.excessDepth = depth;
      }
    }
    if (shareOfLimit.getAsDouble() < CLEARLY_FAILING) {
      throw new IllegalStateException("the generated engine does not clearly fail");
    }
  }

  double readingPct(double time) {
    int i = Math.min(usual.length - 2, (int) (time / stepS));
    return opacityPct(depth(i) + (time / stepS - i) * (depth(i + 1) - depth(i)));
  }

  /** The mean reading of each whole interval in a stretch. */
  double[] means(Stretch when, double widthS) {
    double[] means = new double[(int) (when.seconds() / widthS)];
    for (int n = 0; n < means.length; n++) {
      int first = index(when.from() + n * widthS);
      int end = Math.max(first + 1, index(when.from() + (n + 1) * widthS));
      for (int i = first; i < end; i++) {
        means[n] += opacityPct(depth(i)) / (end - first);
      }
    }
    return means;
  }

  /** The highest mean over so many seconds in a stretch, at the standard path; 0 if none fits. */
  double highest(Stretch when, int seconds) {
    double[] sums = means(when, 1);
    Arrays.parallelPrefix(sums, Double::sum);
    return standard(
        IntStream.range(seconds - 1, sums.length)
            .mapToDouble(
                last -> (sums[last] - (last < seconds ? 0 : sums[last - seconds])) / seconds)
            .max()
            .orElse(0));
  }

  double standard(double readPct) {
    return 100 * (1 - Math.pow(Math.max(0, 1 - readPct / 100), 1 / pathRatio));
  }

  double asRead(double standardPct) {
    return 100 * (1 - Math.pow(1 - standardPct / 100, pathRatio));
  }

  private double opacityPct(double depth) {
    return 100 * (1 - Math.exp(-depth * pathRatio));
  }

  private double depth(int i) {
    return usualDepth * usual[i] + excessDepth * excess[i];
  }

  private int index(double time) {
    return (int) Math.max(0, Math.min(usual.length - 1, Math.ceil(time / stepS)));
  }
}
