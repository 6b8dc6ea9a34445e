package sootline.procedure.field;

import java.util.Arrays;
import sootline.procedure.meter.SheetMeter;
import sootline.smoke.Bessel;
import sootline.smoke.Decimals;
import sootline.smoke.Recent;

/** One meter's recent readings, and the filtered peak of any part of them. */
final class Gauge {
  /** The filter has forgotten how it began after this many of its response times. */
  private static final double SETTLING = 3;

  private static final double FINEST_STEP_S = 0.002;
  private static final double COARSEST_STEP_S = 0.05;

  final Recent readings = new Recent(FieldFold.HORIZON_S);
  private final Method method;
  private final double pathM;
  private final double ownResponseS;

  /** The highest filtered reading: as the procedure's value, and as the meter would show it. */
  record Top(double timeS, double value, double readingPct) {}

  Gauge(SheetMeter meter, Method method) {
    this.method = method;
    pathM = meter.pathLengthM();
    ownResponseS = meter.entries().get(FieldTest.RESPONSE);
  }

  /** Its figures are NaN where there are no readings. */
  Top top(double fromS, double toS) {
    double leadS = fromS - SETTLING * method.responseS();
    double[] times = readings.times(leadS, toS);
    double[] signal =
        Arrays.stream(readings.values(leadS, toS)).map(pct -> method.signal(pct, pathM)).toArray();
    if (times.length < 2 || times[times.length - 1] < fromS) {
      return new Top(Double.NaN, Double.NaN, Double.NaN);
    }
    double stepS = stepS(times);
    double[] even = onAGrid(times, signal, stepS);
    double[] filtered =
        Bessel.design(stepS, method.responseS(), ownResponseS)
            .map(filter -> filter.apply(even))
            .orElse(even);
    int highest = filtered.length - 1;
    for (int i = highest; i >= 0 && times[0] + i * stepS >= fromS; i--) {
      highest = filtered[i] >= filtered[highest] ? i : highest;
    }
    double peak = filtered[highest];
    return new Top(
        times[0] + highest * stepS, method.value(peak, pathM), method.readingPct(peak, pathM));
  }

  /** The median step, to a tenth of a millisecond. */
  private static double stepS(double[] times) {
    double[] steps = new double[times.length - 1];
    Arrays.setAll(steps, i -> times[i + 1] - times[i]);
    Arrays.sort(steps);
    double medianS = Math.rint(steps[steps.length / 2] * 1e4) / 1e4;
    return Math.max(FINEST_STEP_S, Math.min(COARSEST_STEP_S, medianS));
  }

  private static double[] onAGrid(double[] times, double[] values, double stepS) {
    double[] even =
        new double[(int) ((times[times.length - 1] - times[0] + Decimals.NOISE) / stepS) + 1];
    for (int i = 0, after = 1; i < even.length; i++) {
      double timeS = times[0] + i * stepS;
      while (after < times.length - 1 && times[after] < timeS) {
        after++;
      }
      double share = Math.min(1, (timeS - times[after - 1]) / (times[after] - times[after - 1]));
      even[i] = values[after - 1] + share * (values[after] - values[after - 1]);
    }
    return even;
  }
}
