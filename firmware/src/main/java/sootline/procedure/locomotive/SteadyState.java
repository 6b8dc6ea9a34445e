package sootline.procedure.locomotive;

import sootline.smoke.Decimals;
import sootline.smoke.Intervals;
import sootline.smoke.Recent;

/** One meter's steady-state value in one mode. */
final class SteadyState {
  private static final double FROM_S = 120;
  private static final double MEAN_S = 60;

  private final SteadyMethod method;
  private final double changeS;
  private final Plateau plateau;
  private final Recent lastMinute = new Recent(MEAN_S + 5);
  private double sum;
  private long count;

  /** {@code changeS} is the time of the notch change. */
  SteadyState(SteadyMethod method, double changeS) {
    this.method = method;
    this.changeS = changeS;
    this.plateau = new Plateau(changeS + FROM_S);
  }

  void add(double timeS, double opacityPct, double periodS) {
    long interval = Intervals.index(timeS - changeS - FROM_S, MEAN_S, periodS);
    if (interval == 0) {
      sum += opacityPct;
      count++;
    }
    if (method == SteadyMethod.CHART && interval >= 0) {
      plateau.add(timeS, opacityPct, periodS);
    } else if (method == SteadyMethod.RAMPED_MODAL && interval <= 0) {
      lastMinute.add(timeS, opacityPct);
    }
  }

  /** The value of a mode that ends at this time. A mode that is too short gives what it has. */
  Level level(double endS, double periodS) {
    if (method == SteadyMethod.CHART) {
      return plateau.level();
    }
    double slackS = Intervals.slackS(periodS);
    double lastS = changeS + FROM_S + MEAN_S;
    if (method == SteadyMethod.RAMPED_MODAL && Decimals.under(endS + slackS, lastS)) {
      double fromS = endS - MEAN_S;
      return fromS + slackS < changeS
          ? Level.NONE
          : new Level(fromS, endS, lastMinute.mean(fromS - slackS, endS + slackS));
    }
    return new Level(changeS + FROM_S, Math.min(endS, lastS), sum / count);
  }

  void close(double endS, double periodS) {
    plateau.reach(endS, periodS);
  }
}
