package sootline.procedure.nte;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import sootline.smoke.Channels;
import sootline.smoke.Decimals;

/**
 * The highest smoke over 10 steady seconds in the zone. They are steady if speed stays within 2 %
 * of its mean, and torque within 2 % of maximum torque of its mean.
 */
final class Steadiness {
  private static final int WIDTH_S = 10;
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

  /** Returns the worst meter's mean of the 10 s that end here, if they are steady. */
  Highest add(Second second) {
    int slot = (int) (seconds++ % WIDTH_S);
    speeds[slot] = second.speedRpm();
    torques[slot] = second.torqueNm();
    smokeNumbers[slot] = second.mean(Channels.FSN);
    for (int meter = 0; meter < opacities.length; meter++) {
      opacities[meter][slot] = second.opacityPct(meter);
    }
    Highest worst = Highest.NONE;
    if (seconds >= WIDTH_S && stays(speeds, SHARE * mean(speeds)) && stays(torques, torqueBandNm)) {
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

  private static boolean stays(double[] values, double band) {
    double mean = mean(values);
    for (double value : values) {
      if (Decimals.over(Math.abs(value - mean), band)) {
        return false;
      }
    }
    return true;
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
