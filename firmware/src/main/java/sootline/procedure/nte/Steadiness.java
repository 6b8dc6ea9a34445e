package sootline.procedure.nte;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import sootline.smoke.Channels;
import sootline.smoke.Decimals;

/**
 * The highest smoke over 10 steady seconds in the zone. They are steady if speed stays within 2 %
 * of its mean, and torque within 2 % of maximum torque of its mean. Both are judged on the median
 * of each 3 s, so that noise hides no steady point.
 */
final class Steadiness {
  static final int WIDTH_S = 10;
  private static final double SHARE = 0.02;

  private final double torqueBandNm;
  private final double[] speeds = new double[WIDTH_S];
  private final double[] torques = new double[WIDTH_S];
  private final double[] smokeNumbers = new double[WIDTH_S];
  private final double[][] opacities;
  private final List<Highest> byMeter;
  private Highest smokeNumber = Highest.NONE;
  private long seconds;

  Steadiness(int meters, double maxTorqueNm) {
    torqueBandNm = SHARE * maxTorqueNm;
    opacities = new double[meters][WIDTH_S];
    byMeter = new ArrayList<>(Collections.nCopies(meters, Highest.NONE));
  }

  List<Highest> byMeter() {
    return byMeter;
  }

  Highest smokeNumber() {
    return smokeNumber;
  }

  void interrupt() {
    seconds = 0;
  }

  /** Takes a second of a short gap, in which the engine is taken to have run as before. */
  void bridge() {
    if (seconds > 0) {
      push(speeds, speeds[WIDTH_S - 1]);
      push(torques, torques[WIDTH_S - 1]);
      push(smokeNumbers, Double.NaN);
      Stream.of(opacities).forEach(meter -> push(meter, Double.NaN));
      seconds++;
    }
  }

  /** Returns the worst meter's mean of the 10 s that end here, if they are steady. */
  Highest add(Second second) {
    push(speeds, second.speedRpm());
    push(torques, second.torqueNm());
    push(smokeNumbers, second.mean(Channels.FSN));
    for (int meter = 0; meter < opacities.length; meter++) {
      push(opacities[meter], second.opacityPct(meter));
    }
    Highest worst = Highest.NONE;
    if (++seconds >= WIDTH_S
        && stays(speeds, SHARE * mean(speeds))
        && stays(torques, torqueBandNm)) {
      long startS = second.index() + 1 - WIDTH_S;
      smokeNumber = smokeNumber.or(new Highest(mean(smokeNumbers), startS, WIDTH_S));
      for (int meter = 0; meter < opacities.length; meter++) {
        Highest now = new Highest(mean(opacities[meter]), startS, WIDTH_S);
        byMeter.set(meter, byMeter.get(meter).or(now));
        worst = worst.or(now);
      }
    }
    return worst;
  }

  private static void push(double[] values, double newest) {
    System.arraycopy(values, 1, values, 0, WIDTH_S - 1);
    values[WIDTH_S - 1] = newest;
  }

  /** The first and last seconds have no median, so they may stray twice as far. */
  private static boolean stays(double[] values, double band) {
    double mean = mean(values);
    for (int i = 1; i < WIDTH_S - 1; i++) {
      double median =
          Math.max(
              Math.min(values[i - 1], values[i]),
              Math.min(Math.max(values[i - 1], values[i]), values[i + 1]));
      if (Decimals.over(Math.abs(median - mean), band)) {
        return false;
      }
    }
    return Math.abs(values[0] - mean) <= 2 * band
        && Math.abs(values[WIDTH_S - 1] - mean) <= 2 * band;
  }

  /** Of those that are known: a filter-type meter reads only now and then. */
  private static double mean(double[] values) {
    double sum = 0;
    int count = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        sum += value;
        count++;
      }
    }
    return sum / count;
  }
}
