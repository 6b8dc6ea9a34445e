package sootline.procedure.locomotive;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import sootline.procedure.meter.SheetMeter;
import sootline.procedure.rule.Doubt;
import sootline.procedure.rule.Rule;
import sootline.procedure.rule.Value;
import sootline.smoke.Decimals;

/**
 * One meter's highest means over a test, wherever they lie, and what its gaps could have hidden.
 */
final class WorstCase {
  private static final Rule GAPS =
      Rule.that(
          "trace.hidden_peak", "Gaps in the readings", "too short to hide a failure", Rule.OURS);
  private static final Rule SPIKE =
      Rule.that("meter.highest_reading", "Highest reading", "lies in the highest smoke", Rule.OURS);

  /** Smoke takes a second to build, so a shorter gap holds at most twice what is beside it. */
  private static final double SHORT_GAP_S = 1.1;

  private static final double LEAST_GAP_S = 0.25;

  private final SheetMeter meter;
  private final Watched short3s =
      new Watched(Figure.PEAK_3S, Peak.anyThreeSeconds(), Peak.anyThreeSeconds());
  private final Watched long30s =
      new Watched(Figure.PEAK_30S, Peak.thirtySeconds(), Peak.thirtySeconds());
  private double lastS = Double.NaN;
  private double lastPct;
  private double stepS = Double.NaN;
  private double unreadS;

  /** A peak of the readings alone, and of the readings with the worst put in each gap. */
  private record Watched(Figure figure, Peak read, Peak filled) {}

  WorstCase(SheetMeter meter) {
    this.meter = meter;
  }

  double unreadS() {
    return unreadS;
  }

  void add(double timeS, double opacityPct, double periodS) {
    double gapS = timeS - lastS;
    double missingS = gapS - stepS;
    if (missingS > Math.max(LEAST_GAP_S, stepS / 2)) {
      unreadS += missingS;
      double worstPct =
          missingS > SHORT_GAP_S ? 100 : Math.min(100, 2 * Math.max(lastPct, opacityPct));
      long count = Math.min(1000, Math.round(missingS / stepS));
      for (long i = 1; i <= count; i++) {
        fill(lastS + gapS * (double) i / (double) (count + 1), worstPct, periodS);
      }
    }
    if (gapS > 0) {
      stepS =
          Double.isNaN(stepS)
              ? Math.min(gapS, 1)
              : stepS + (Math.min(gapS, 1.5 * stepS) - stepS) / 16;
    }
    short3s.read.add(timeS, opacityPct, periodS);
    long30s.read.add(timeS, opacityPct, periodS);
    fill(timeS, opacityPct, periodS);
    lastS = timeS;
    lastPct = opacityPct;
  }

  /** {@code values} are the test's own, by the rule. */
  Stream<Doubt> doubts(LocomotivePlan plan, List<Value> values) {
    List<Doubt> doubts = new ArrayList<>();
    for (Watched peak : List.of(short3s, long30s)) {
      Level seen = peak.read.level();
      Level possible = peak.filled.level();
      Value hidden = plan.valueOf(new Window(peak.figure, meter, possible));
      if (possible.known()
          && seen.isBelow(possible.opacityPct() - Decimals.NOISE)
          && hidden.overLimit()) {
        doubts.add(
            Doubt.of(
                GAPS,
                "a gap in the readings near %s s could hold a %s over the limit; mend the meter's link, and test again"
                    .formatted(Decimals.text(possible.startS(), 0), hidden.limit().label())));
      }
    }
    Level highest = short3s.read.level();
    Value anywhere = plan.valueOf(new Window(Figure.PEAK_3S, meter, highest));
    if (anywhere.overLimit() && values.stream().noneMatch(Value::overLimit)) {
      String message =
          "the rule takes the 3 s around the highest reading, but at %s s the %s; see whether that reading was a glitch"
              .formatted(Decimals.text(highest.startS(), 0), anywhere.excess());
      doubts.add(Doubt.of(SPIKE, message).unless(LocomotivePlan.SPIKE_CONFIRMED));
    }
    return doubts.stream().map(doubt -> doubt.about(meter.number()));
  }

  private void fill(double timeS, double opacityPct, double periodS) {
    short3s.filled.add(timeS, opacityPct, periodS);
    long30s.filled.add(timeS, opacityPct, periodS);
  }
}
