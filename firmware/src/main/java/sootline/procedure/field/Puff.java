package sootline.procedure.field;

import java.util.Arrays;
import java.util.stream.IntStream;
import sootline.procedure.witness.Witness;
import sootline.smoke.Recent;

/**
 * What one meter saw of one acceleration. Percent is at the meter's own path.
 *
 * @param risePct how far the filtered peak stands over the idle before it
 * @param answered whether that, and its fall afterwards, is more than noise or a wisp would give
 * @param gapS the longest time with no reading
 * @param smokyGapS the longest such time with smoke beside it
 */
record Puff(
    Gauge.Top top,
    double risePct,
    boolean answered,
    double gapS,
    double smokyGapS,
    double rateHz,
    Shape shape) {
  /** A gap in smoke may be this long, and leave the filtered peak about as it was. */
  static final double LONGEST_SMOKY_GAP_S = 0.2;

  private static final double LEAST_RISE_PCT = 1.5;
  private static final double IDLE_S = 2;
  private static final double SMOKY_SHARE = 0.25;

  static Puff of(Gauge gauge, double fromS, double toS) {
    Recent readings = gauge.readings;
    double[] times = readings.times(fromS, toS);
    double[] values = readings.values(fromS, toS);
    double before = readings.median(fromS - IDLE_S, fromS + IDLE_S / 4);
    double idlePct = Double.isNaN(before) ? Arrays.stream(values).min().orElse(0) : before;
    Gauge.Top top = gauge.top(fromS, toS);
    double risePct = top.readingPct() - idlePct;
    double smokyPct = idlePct + Math.max(LEAST_RISE_PCT, SMOKY_SHARE * risePct);
    double smokyGapS = 0;
    for (int i = 1; i < times.length; i++) {
      if (Math.max(values[i - 1], values[i]) > smokyPct) {
        smokyGapS = Math.max(smokyGapS, times[i] - times[i - 1]);
      }
    }
    double fallPct = top.readingPct() - readings.median(toS - IDLE_S / 4, toS);
    double noisePct = noisePct(readings.values(fromS - IDLE_S, fromS + IDLE_S / 4));
    return new Puff(
        top,
        risePct,
        Math.min(risePct, fallPct) >= Math.max(LEAST_RISE_PCT, 2 * noisePct),
        readings.longestGapS(fromS, toS),
        smokyGapS,
        readings.rateHz(fromS, toS, LONGEST_SMOKY_GAP_S),
        Shape.of(readings, fromS, toS, idlePct));
  }

  /** Whether it shows an engine with no working particulate filter. */
  boolean isPlain() {
    return answered && risePct >= Witness.PLAIN_SMOKE_PCT;
  }

  boolean hasAForm() {
    return answered && risePct >= 2 * LEAST_RISE_PCT;
  }

  double value() {
    return top.value();
  }

  /** The median step between readings, which is about their standard deviation. */
  private static double noisePct(double[] idle) {
    return IntStream.range(1, idle.length)
        .mapToDouble(i -> Math.abs(idle[i] - idle[i - 1]))
        .sorted()
        .skip(Math.max(0, (idle.length - 1) / 2))
        .findFirst()
        .orElse(0);
  }
}
