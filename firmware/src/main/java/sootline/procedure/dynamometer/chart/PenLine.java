package sootline.procedure.dynamometer.chart;

import java.util.ArrayDeque;
import java.util.Arrays;
import sootline.smoke.Decimals;
import sootline.smoke.Recent;

/**
 * One of the engine's channels, with its spikes taken out. Fast readings are first thinned to the
 * median of each 40 ms. A reading is then set against the medians of two short windows on either
 * side, so the line runs a little behind the trace.
 */
final class PenLine {
  static final double STEP_S = 0.04;

  /** A valid idle and the minute in which its end is sought. */
  private static final double HORIZON_S = 400;

  private static final double WINDOW_S = 0.3;
  private static final double SLOWEST_STEP_S = 0.6;

  /** The value drawn last, the medians around a reading, and their windows' width; NaN for none. */
  record Around(
      double timeS,
      double widthS,
      double previous,
      double earlier,
      double before,
      double after,
      double later) {}

  /** Gives the value to draw for a reading. */
  @FunctionalInterface
  interface Mender {
    double mend(double reading, Around around);
  }

  final Recent raw = new Recent(10);
  final Recent drawn = new Recent(HORIZON_S);

  private final Mender mender;
  private final double trifle;
  private final ArrayDeque<double[]> waiting = new ArrayDeque<>();
  private final double[] bin = new double[64];
  private int binSize;
  private double binS = Double.NaN;
  private double stepS = Double.NaN;
  private double last = Double.NaN;

  /** A reading within {@code trifle} of the last one drawn is drawn as it is. */
  PenLine(double trifle, Mender mender) {
    this.trifle = trifle;
    this.mender = mender;
  }

  /** A line on which a spike is a reading beyond both its neighbours by more than their slope. */
  static PenLine withoutSpikes(double least) {
    return new PenLine(
        least,
        (reading, around) -> {
          double excess =
              Math.max(
                  reading - Math.max(around.before, around.after),
                  Math.min(around.before, around.after) - reading);
          double slope =
              Math.max(size(around.before - around.earlier), size(around.later - around.after));
          return excess > least + slope ? (around.before + around.after) / 2 : reading;
        });
  }

  /** Moves on to a row's time. Its reading may be NaN. */
  void add(double timeS, double reading) {
    if (binSize > 0 && Decimals.atLeast(timeS - binS, STEP_S)) {
      Arrays.sort(bin, 0, binSize);
      double median = (bin[(binSize - 1) / 2] + bin[binSize / 2]) / 2;
      raw.add(binS, median);
      waiting.add(new double[] {binS, median});
      binSize = 0;
    }
    if (!Double.isNaN(reading) && binSize < bin.length) {
      if (binSize == 0) {
        double step = Math.min(timeS - binS, SLOWEST_STEP_S);
        stepS = Double.isNaN(stepS) ? step : stepS + (step - stepS) / 8;
        binS = timeS;
      }
      bin[binSize++] = reading;
    }
    while (!waiting.isEmpty() && waiting.getFirst()[0] <= timeS - lagS()) {
      double[] next = waiting.removeFirst();
      last = Math.abs(next[1] - last) <= trifle ? next[1] : mender.mend(next[1], around(next[0]));
      drawn.add(next[0], last);
    }
  }

  /** The usual time from one reading to the next. */
  double stepS() {
    return Double.isNaN(stepS) ? SLOWEST_STEP_S : stepS;
  }

  /** How far the drawn line is behind the trace. */
  double lagS() {
    return 2 * widthS() + stepS() * 0.6;
  }

  private double widthS() {
    return Math.max(1, Math.rint(WINDOW_S / stepS())) * stepS();
  }

  private Around around(double timeS) {
    double widthS = widthS();
    double half = stepS() / 2;
    return new Around(
        timeS,
        widthS,
        last,
        raw.median(timeS - 2 * widthS - half, timeS - widthS - half),
        raw.median(timeS - widthS - half, timeS),
        raw.median(timeS + STEP_S / 2, timeS + widthS + half),
        raw.median(timeS + widthS + half, timeS + 2 * widthS + half));
  }

  private static double size(double change) {
    return Double.isNaN(change) ? 0 : Math.abs(change);
  }
}
