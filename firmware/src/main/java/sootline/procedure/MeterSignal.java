package sootline.procedure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import sootline.smoke.Cadence;
import sootline.smoke.Decimals;

/**
 * Watches one meter's readings for their rate, and for the marks of a meter that has died and still
 * sends numbers. No regulation lists those marks, so they never void a test: a clear one withholds
 * the verdict, and a doubtful one warns.
 */
final class MeterSignal {
  private static final double RATE_TOLERANCE = 0.01;
  private static final double LOWEST_TRUE_READING_PCT = -5;
  private static final double SHORTEST_FREEZE_S = 30;
  private static final int MOST_FREEZES_KEPT = 256;

  /** Noise turns a reading round this often; the ramps of a computed trace do not. */
  private static final int REVERSALS_OF_NOISE = 30;

  private static final Rule RESPONSE =
      Rule.that("meter.response", "Meter response", "follows the engine", "Sootline");

  private record Freeze(double startS, double endS, double readingPct) {
    long count(List<Double> momentsS) {
      return momentsS.stream().filter(timeS -> timeS > startS && timeS <= endS).count();
    }

    String words() {
      return "the reading stayed at exactly %s %% from %s to %s s"
          .formatted(
              Decimals.text(readingPct, 4), Decimals.text(startS, 1), Decimals.text(endS, 1));
    }
  }

  private final Cadence cadence = new Cadence();
  private final List<Freeze> freezes = new ArrayList<>();
  private double reading = Double.NaN;
  private double sinceS = Double.NaN;
  private double lastS = Double.NaN;
  private double lowest = Double.POSITIVE_INFINITY;
  private boolean changed;
  private boolean rising;
  private int reversals;

  void accept(double[] times, double[] readings, int size) {
    for (int i = 0; i < size; i++) {
      double next = readings[i];
      if (!Double.isNaN(next)) {
        cadence.add(times[i]);
        if (next != reading) {
          change(times[i], next);
        }
        lastS = times[i];
      }
    }
  }

  /** A meter with no readings is judged by the rows: it fails elsewhere, for its gaps. */
  Criterion judgeRate(MeterRules rules, double rowPeriodS) {
    double periodS = cadence.medianS();
    double rateHz = 1 / (Double.isNaN(periodS) ? rowPeriodS : periodS);
    double neededHz = rules.minimumRateHz();
    boolean nominal = Math.abs(rateHz / neededHz - 1) < RATE_TOLERANCE - Decimals.NOISE;
    return Rule.atLeast("trace.rate", "Sampling rate", neededHz, "Hz", rules.equipment())
        .judge(nominal ? neededHz : rateHz, "the trace has fewer than two rows");
  }

  Criterion judgeResponse(SheetMeter meter, List<Double> loadChangesS, List<String> warnings) {
    if (Double.isNaN(reading)) {
      return RESPONSE.lacking("the meter gave no reading; check its power and cable");
    }
    if (lowest < LOWEST_TRUE_READING_PCT) {
      return RESPONSE.lacking(
          "the meter read %s %%, which no exhaust gives; repair it, or empty the cells of a fault code"
              .formatted(Decimals.text(lowest, 2)));
    }
    boolean noisyElsewhere = reversals >= REVERSALS_OF_NOISE;
    List<Freeze> all = new ArrayList<>(freezes);
    if (lastS - sinceS >= SHORTEST_FREEZE_S) {
      all.add(new Freeze(sinceS, lastS, reading));
    }
    Optional<Freeze> worst =
        all.stream().max(Comparator.comparingLong(freeze -> doubt(freeze, loadChangesS)));
    long doubt = worst.map(freeze -> doubt(freeze, loadChangesS)).orElse(0L);
    if (doubt == 0) {
      return RESPONSE.pass();
    }
    boolean dead = doubt > 1 && (changed ? noisyElsewhere : reading <= 0);
    String finding = worst.orElseThrow().words();
    if (dead && !meter.steadyReadingConfirmed()) {
      return RESPONSE.lacking(
          finding
              + " while the load changed; repair the meter, or if that is true set steady_reading_confirmed = true");
    }
    if (noisyElsewhere || !changed) {
      warnings.add(finding + "; make sure that the meter was working");
    }
    return RESPONSE.pass();
  }

  /** Each change of load that a freeze ignores counts against it, and so does never ending. */
  private long doubt(Freeze freeze, List<Double> loadChangesS) {
    return freeze.count(loadChangesS) + (freeze.endS == lastS ? 1 : 0);
  }

  private void change(double timeS, double next) {
    if (lastS - sinceS >= SHORTEST_FREEZE_S) {
      keep(new Freeze(sinceS, lastS, reading));
    }
    if (reversals < REVERSALS_OF_NOISE && !Double.isNaN(reading)) {
      changed = true;
      boolean rises = next > reading;
      reversals += rises == rising ? 0 : 1;
      rising = rises;
    }
    if (next < lowest) {
      lowest = next;
    }
    reading = next;
    sinceS = timeS;
  }

  private void keep(Freeze freeze) {
    freezes.add(freeze);
    if (freezes.size() > MOST_FREEZES_KEPT) {
      freezes.sort(Comparator.comparingDouble(kept -> kept.startS - kept.endS));
      freezes.remove(MOST_FREEZES_KEPT);
    }
  }
}
