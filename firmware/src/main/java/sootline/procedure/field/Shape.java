package sootline.procedure.field;

import java.util.Arrays;
import java.util.stream.IntStream;
import sootline.procedure.rule.Band;
import sootline.smoke.Recent;

/**
 * The form of a puff before any filter, which shows a meter that cannot follow one.
 *
 * @param atHighestS how long the highest reading was repeated
 * @param levelPct the highest mean of a few readings
 * @param levelS how long that mean stayed about there
 * @param steps how often the reading moved by a large part of the puff
 * @param heldSteps how many of those followed a reading that had stood still
 * @param fallPerS the steepest fall, as the logarithm of the smoke lost in a second
 * @param flankPerS the steepest change either way, as a share of the puff in a second
 * @param riseS from 10 to 80 % of the puff
 */
record Shape(
    double highestPct,
    double atHighestS,
    double levelPct,
    double levelS,
    int steps,
    int heldSteps,
    double fallPerS,
    double flankPerS,
    double riseS) {
  private static final double STEP_SHARE = 0.08;
  private static final double LEAST_STEP_PCT = 0.5;
  private static final Band HELD_S = Band.between(0.14, 2.5);
  private static final double MEAN_S = 0.2;
  private static final double LEVEL_PCT = 0.4;
  private static final double FALL_S = 0.5;
  private static final double LEAST_SMOKE_PCT = 1.2;

  /** Noise may add this much to a fall. */
  private static final double NOISE_PCT = 0.3;

  static Shape of(Recent readings, double fromS, double toS, double idlePct) {
    double[] times = readings.times(fromS, toS);
    double[] values = readings.values(fromS, toS);
    double highestPct = Arrays.stream(values).max().orElse(Double.NaN);
    double stepPct = Math.max(LEAST_STEP_PCT, STEP_SHARE * (highestPct - idlePct));
    double atHighestS = 0;
    double changedS = fromS;
    int steps = 0;
    int heldSteps = 0;
    for (int i = 1; i < times.length; i++) {
      if (values[i] == values[i - 1]) {
        atHighestS += values[i] == highestPct ? times[i] - times[i - 1] : 0;
        continue;
      }
      if (Math.abs(values[i] - values[i - 1]) >= stepPct) {
        steps++;
        heldSteps += times[i - 1] > changedS && HELD_S.holds(times[i] - changedS) ? 1 : 0;
      }
      changedS = times[i];
    }
    double[] smoke = new double[(int) Math.max(0, (toS - fromS - MEAN_S) / SpeedTrack.TICK_S)];
    Arrays.setAll(
        smoke,
        i -> {
          double atS = fromS + i * SpeedTrack.TICK_S;
          return readings.mean(atS, atS + MEAN_S) - idlePct;
        });
    double topPct = Arrays.stream(smoke).filter(Double::isFinite).max().orElse(0);
    double levelS =
        SpeedTrack.TICK_S
            * (double) Arrays.stream(smoke).filter(pct -> pct > topPct - LEVEL_PCT).count();
    return new Shape(
        highestPct,
        atHighestS,
        idlePct + topPct,
        levelS,
        steps,
        heldSteps,
        steepestFall(smoke, topPct),
        steepestFlank(smoke) / topPct,
        riseS(smoke, topPct));
  }

  private static double steepestFlank(double[] smoke) {
    int span = (int) Math.round(MEAN_S / SpeedTrack.TICK_S);
    return IntStream.range(span, smoke.length)
        .mapToDouble(i -> Math.abs(smoke[i] - smoke[i - span]) / MEAN_S)
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NaN);
  }

  /** A meter with a time constant τ can never fall faster than 1/τ, whatever the smoke does. */
  private static double steepestFall(double[] smoke, double topPct) {
    int span = (int) Math.round(FALL_S / SpeedTrack.TICK_S);
    double floorPct = Math.max(LEAST_SMOKE_PCT, 0.05 * topPct);
    double steepest = Double.NaN;
    for (int i = 0; i + span < smoke.length; i++) {
      if (smoke[i] >= floorPct && Double.isFinite(smoke[i + span])) {
        double fall = Math.log(smoke[i] / (Math.max(smoke[i + span], 0) + NOISE_PCT)) / FALL_S;
        steepest = fall < steepest ? steepest : fall;
      }
    }
    return steepest;
  }

  private static double riseS(double[] smoke, double topPct) {
    int high = 0;
    while (high < smoke.length - 1 && !(smoke[high] >= 0.8 * topPct)) {
      high++;
    }
    int low = high;
    while (low > 0 && smoke[low] > 0.1 * topPct) {
      low--;
    }
    return (high - low) * SpeedTrack.TICK_S;
  }
}
