package sootline.procedure.dynamometer;

import java.util.ArrayDeque;
import sootline.procedure.dynamometer.cell.Engine;
import sootline.procedure.dynamometer.chart.Pen;
import sootline.procedure.dynamometer.chart.Sample;
import sootline.smoke.Decimals;

/**
 * Finds where the hold ends and the lug starts: the last sample within 50 rpm of rated speed, on a
 * median that is wide enough for the noise. Under 1065.1127(e)(1)(vi) the first fall fixes it.
 */
final class LugStart {
  private static final double NARROWEST_S = 2;
  private static final double WIDEST_S = 4;
  private static final double STEADY_RPM = 4;

  /** A speed that has come within 50 rpm may flutter about that line for so long. */
  private static final double ARRIVING_S = 5;

  private final Run run;
  private final double noiseRpm;
  private final double widthS;
  private final ArrayDeque<Double> instants = new ArrayDeque<>();
  private double timeS;
  private double seenS;
  private double arrivedS = Double.NaN;
  private boolean fixed;

  LugStart(Run run, double holdStartS, double noiseRpm) {
    this.run = run;
    this.noiseRpm = noiseRpm;
    timeS = holdStartS;
    seenS = holdStartS;
    widthS =
        Math.max(
            NARROWEST_S,
            Math.min(WIDEST_S, Math.pow(noiseRpm / STEADY_RPM, 2) * run.pen().stepS()));
  }

  double timeS() {
    return timeS;
  }

  /** The last moment that has been looked at. */
  double seenS() {
    return seenS;
  }

  double widthS() {
    return widthS;
  }

  boolean fixed() {
    return fixed;
  }

  void add(Sample sample) {
    instants.add(sample.timeS());
    while (instants.getFirst() <= sample.timeS() - widthS / 2) {
      seenS = instants.removeFirst();
      if (!fixed) {
        look(seenS);
      }
    }
  }

  private void look(double atS) {
    Engine engine = run.engine();
    Pen pen = run.pen();
    double rpm = pen.middleSpeedAround(atS, widthS);
    boolean rated = Decimals.atLeast(rpm, engine.lugRpm());
    arrivedS = rated && Double.isNaN(arrivedS) ? atS : arrivedS;
    double marginRpm = ModeJudge.SIGMAS_IN_A_MODE * noiseRpm * Math.sqrt(Math.min(1, pen.stepS()));
    fixed =
        run.plan().part1065()
            && atS - arrivedS > ARRIVING_S
            && Decimals.under(pen.speedAround(atS, 1) + marginRpm, engine.lugRpm());
    // A hold that never comes within 50 rpm of rated speed ends where it leaves 95 %.
    if (rated || (Double.isNaN(arrivedS) && Decimals.atLeast(rpm, engine.holdRpm()))) {
      timeS = atS;
    }
  }
}
