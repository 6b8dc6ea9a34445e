package sootline.report;

import java.util.List;
import java.util.stream.IntStream;
import sootline.smoke.Decimals;

/** Maps values to pixels, with ticks at round numbers. */
record Axis(double low, double high, double step, double lowPx, double highPx) {
  /** Keeps the ends as they are. */
  static Axis exact(double low, double high, int ticks, double lowPx, double highPx) {
    return new Axis(low, high, roundStep((high - low) / ticks), lowPx, highPx);
  }

  /** Moves the ends outward to ticks. */
  static Axis rounded(double low, double high, int ticks, double lowPx, double highPx) {
    double step = roundStep((high - low) / ticks);
    return new Axis(
        Math.floor(low / step) * step, Math.ceil(high / step) * step, step, lowPx, highPx);
  }

  /** Values past an end are drawn at that end. */
  double at(double value) {
    return lowPx + (highPx - lowPx) * Math.max(0, Math.min(1, (value - low) / (high - low)));
  }

  List<Double> ticks() {
    double first = Math.ceil(low / step - Decimals.NOISE);
    int count = (int) (Math.floor(high / step + Decimals.NOISE) - first) + 1;
    return IntStream.range(0, count).mapToObj(tick -> (first + tick) * step).toList();
  }

  /** The next step of 1, 2, 2.5 or 5 times a power of ten. */
  private static double roundStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double lead = least / power;
    return power
        * (lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 2.5 && power >= 10 ? 2.5 : lead <= 5 ? 5 : 10);
  }
}
