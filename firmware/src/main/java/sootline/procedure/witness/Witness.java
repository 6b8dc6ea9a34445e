package sootline.procedure.witness;

import sootline.procedure.meter.MeterKeys;
import sootline.procedure.meter.MeterRules;
import sootline.procedure.meter.SheetMeter;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Doubt;
import sootline.smoke.Cadence;
import sootline.smoke.Decimals;

/**
 * Watches one meter's readings beside the engine's load, in bounded memory, and notes the marks of
 * a meter that sends numbers without measuring. {@link Testimony} weighs them.
 */
public final class Witness {
  private static final double RATE_TOLERANCE = 0.01;
  private static final double LOWEST_TRUE_READING_PCT = -5;
  private static final double CLEAN_AIR_PCT = 0.4;
  private static final int LEVEL_S = 5;
  private static final int LONGEST_DIP_S = 15;
  private static final double THIN_PCT = 2;

  /** How far a mean may lie below the meter's own zero. */
  static final double BELOW_ZERO_PCT = 1;

  /** An engine that once read this much under load has no working particulate filter. */
  public static final double PLAIN_SMOKE_PCT = 5;

  final Flats flats = new Flats();
  final Steps steps = new Steps();
  final Calms calms = new Calms();
  final Marks impossible = new Marks();
  final Marks belowZero = new Marks();
  final Marks cleanAir = new Marks();
  final Marks unreadUnderLoad = new Marks();
  final LoadAnswers answers;
  final Falls falls;

  final Load load;
  private final double zeroPct;
  private final Cadence cadence = new Cadence();
  private final Seconds smoke = new Seconds();
  private final Seconds loads = new Seconds();
  private double highestPct = Double.NEGATIVE_INFINITY;
  private double highestLoadedPct = Double.NEGATIVE_INFINITY;
  private double secondS;
  private double sum;
  private int count;
  private double loadNow = Double.NaN;
  private int loadedS;
  private int cleanS;

  public Witness(SheetMeter meter, Load load) {
    this.load = load;
    zeroPct = Double.isNaN(meter.before().zero()) ? 0 : meter.before().zero();
    answers = new LoadAnswers(load, loads, smoke);
    falls = new Falls(load, zeroPct + CLEAN_AIR_PCT, loads, smoke);
  }

  /** Takes rows whose times count from the trace's first. */
  public void accept(double[] times, double[] readings, double[] loadReadings, int size) {
    for (int i = 0; i < size; i++) {
      if (times[i] >= secondS + 1) {
        reach(times[i]);
      }
      double reading = readings[i];
      loadNow = Double.isNaN(loadReadings[i]) ? loadNow : loadReadings[i];
      if (reading < LOWEST_TRUE_READING_PCT) {
        impossible.add(secondS, secondS + 1, reading);
      } else if (!Double.isNaN(reading)) {
        cadence.add(times[i]);
        boolean loaded = loadNow >= load.loadedFrom();
        flats.add(times[i], reading, loaded);
        steps.add(times[i], reading, flats.digit());
        calms.add(times[i], reading, loaded);
        falls.add(times[i], reading, loaded);
        sum += reading;
        count++;
      }
    }
  }

  /** Ends the trace, so that its last changes of load are looked at too. */
  public void finish() {
    reach(secondS + LoadAnswers.delayS());
  }

  /** A meter with no readings is judged by the rows: it fails elsewhere, for its gaps. */
  public Criterion judgeRate(MeterRules rules, double rowPeriodS) {
    double periodS = cadence.medianS();
    double rateHz = 1 / (Double.isNaN(periodS) ? rowPeriodS : periodS);
    boolean nominal =
        Math.abs(rateHz / rules.minimumRateHz() - 1) < RATE_TOLERANCE - Decimals.NOISE;
    return rules
        .rate()
        .judge(nominal ? rules.minimumRateHz() : rateHz, "the trace has fewer than two rows");
  }

  /** The highest mean of a few seconds. */
  double highestPct() {
    return highestPct;
  }

  boolean showedPlainSmoke() {
    return highestLoadedPct - zeroPct >= PLAIN_SMOKE_PCT;
  }

  /** The word that a clean engine needs does not cover one that has shown plain smoke. */
  Doubt faint(Doubt doubt) {
    return doubt.unless(showedPlainSmoke() ? MeterKeys.FALL_CONFIRMED : MeterKeys.STEADY_CONFIRMED);
  }

  private void reach(double timeS) {
    double nextS = Math.floor(timeS);
    endSecond(true);
    for (int skipped = 0; secondS < nextS && skipped < 2 * LoadAnswers.delayS(); skipped++) {
      endSecond(false);
    }
    secondS = nextS;
  }

  private void endSecond(boolean hasRows) {
    boolean loaded = loadNow >= load.loadedFrom();
    smoke.add(sum / count);
    loads.add(hasRows ? loadNow : Double.NaN);
    answers.follow(secondS);
    falls.follow(secondS);
    secondS++;
    loadedS = loaded ? loadedS + 1 : 0;
    if (count == 0 && loaded) {
      unreadUnderLoad.add(secondS - 1, secondS, Double.NaN);
    } else if (count > 0) {
      noteLevel(smoke.mean(0, LEVEL_S));
    }
    sum = 0;
    count = 0;
  }

  private void noteLevel(double levelPct) {
    highestPct = Math.max(highestPct, levelPct);
    if (levelPct < zeroPct - BELOW_ZERO_PCT) {
      belowZero.add(secondS - LEVEL_S, secondS, smoke.mean(0, 2 * LEVEL_S));
    }
    cleanS = loadedS >= LEVEL_S && levelPct < zeroPct + CLEAN_AIR_PCT ? cleanS + 1 : 0;
    if (loadedS >= LEVEL_S) {
      highestLoadedPct = Math.max(highestLoadedPct, levelPct);
    }
    if (cleanS > 0 && !mayBeNoise()) {
      cleanAir.add(secondS - LEVEL_S - cleanS + 1, secondS, levelPct);
    }
  }

  /** Thin smoke at a settled load dips to clean air now and then, and hides nothing by that. */
  private boolean mayBeNoise() {
    return cleanS < LONGEST_DIP_S
        && falls.settledS() > LONGEST_DIP_S + cleanS
        && smoke.range(0, LONGEST_DIP_S + cleanS).getMax() < zeroPct + THIN_PCT;
  }

  /** Whether the engine has been under load for long enough to show some smoke. */
  boolean sawLoad() {
    return highestLoadedPct > Double.NEGATIVE_INFINITY;
  }
}
