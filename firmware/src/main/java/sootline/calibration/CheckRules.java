package sootline.calibration;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import sootline.calibration.Finding.Outcome;
import sootline.procedure.meter.MeterRules;
import sootline.procedure.rule.Band;
import sootline.procedure.rule.Criterion;

/** Judges a steady reading: first whether it is plausible at all, then its deviation. */
final class CheckRules {
  /** The most soiling that a zero may take up. */
  static final double ZERO_LIMIT_PCT = 10;

  /** The most that a zero may take up when it does not follow from the last one. */
  private static final double SUDDEN_ZERO_PCT = 5;

  private static final double SPAN_LIMIT_PCT = 10;
  private static final double WRONG_FILTER_PCT = 5;

  /** A zero that is this much too high is enough to fail a filter. */
  static final double SMOKY_ZERO_PCT = MeterRules.FILTER_BEFORE.high();

  private CheckRules() {}

  /**
   * Judges one check.
   *
   * @param driftLimitPct the tolerance of a scheduled check
   */
  static Finding judge(Order order, double raw, Correction correction, double driftLimitPct) {
    Target target = order.target();
    Stage stage = order.stage();
    BigDecimal shown = hundredths(correction.apply(raw));
    double reading = shown.doubleValue();
    if (stage == Stage.DAILY || stage == Stage.AUDIT) {
      return RoutineRules.judge(order, raw, reading);
    }
    double deviation = shown.subtract(BigDecimal.valueOf(target.expectedPct())).doubleValue();
    Optional<String> doubt =
        switch (target.subject()) {
          case ZERO -> doubtZero(stage, raw, reading);
          case SPAN -> doubtSpan(stage, raw, reading);
          case FILTER -> doubtFilter(target, reading, deviation);
        };
    if (doubt.isPresent()) {
      return new Finding(Outcome.REFUSED, raw, reading, Double.NaN, doubt.get());
    }
    Optional<Criterion> ruled =
        order.rules().map(rules -> rules.judgeLater(target.subject(), Math.abs(deviation), ""));
    Band allowed =
        ruled
            .map(criterion -> criterion.rule().band())
            .orElse(
                stage == Stage.SCHEDULED
                    ? Band.atMost(driftLimitPct)
                    : target.filter() == null ? Band.described("") : MeterRules.FILTER_BEFORE);
    double tolerance = allowed.high();
    if (ruled.filter(Criterion::lacksEvidence).isPresent()) {
      return new Finding(Outcome.FAILED, raw, reading, tolerance, ruled.get().message());
    }
    if (!Double.isNaN(tolerance) && !allowed.holds(Math.abs(deviation))) {
      boolean smokyZero = stage == Stage.BEFORE && zeroExplains(target, raw, correction);
      String reason =
          "The "
              + target.name()
              + " check read "
              + shown
              + " %, which is "
              + hundredths(Math.abs(deviation))
              + " points off where "
              + allowed.words()
              + " is allowed; "
              + (smokyZero
                  ? "most likely the zero was set with exhaust in the beam. Take the meter into clean air, and start again from zero"
                  : cure(target, stage));
      return new Finding(Outcome.FAILED, raw, reading, tolerance, reason, smokyZero);
    }
    boolean risen = stage == Stage.BEFORE && target.equals(Target.ZERO) && reading > SMOKY_ZERO_PCT;
    return new Finding(Outcome.PASSED, raw, reading, tolerance, null, risen);
  }

  private static String cure(Target target, Stage stage) {
    return "clean the optics"
        + (target.filter() == null ? "" : " and the filter")
        + ", set zero and span again"
        + (stage == Stage.RECHECK || stage == Stage.AFTER ? ", and repeat the test" : "");
  }

  /**
   * Whether the filter would read true under a lower zero that a clean meter could have. Soot dims
   * a filter as it does clean air, so a zero takes it up; smoke that has gone again does not.
   */
  private static boolean zeroExplains(Target target, double raw, Correction correction) {
    double share = target.expectedPct() / 100;
    double fittingZero = (raw - share * correction.span()) / (1 - share);
    return fittingZero < correction.zero() && fittingZero >= -SMOKY_ZERO_PCT / 2;
  }

  private static Optional<String> doubtZero(Stage stage, double raw, double reading) {
    // A meter that has come to read low flatters the engine: measure that, however large.
    boolean plausible =
        stage == Stage.BEFORE
            ? Math.abs(raw)
                <= (Math.abs(reading) <= MeterRules.USUAL_DRIFT_PCT
                    ? ZERO_LIMIT_PCT
                    : SUDDEN_ZERO_PCT)
            : reading <= ZERO_LIMIT_PCT
                && (stage != Stage.SCHEDULED || Math.abs(raw) <= ZERO_LIMIT_PCT);
    if (plausible) {
      return Optional.empty();
    }
    if (raw > 0 && reading <= MeterRules.USUAL_DRIFT_PCT) {
      return Optional.of(
          "The optics are dirtier than a zero may take up; clean them, and try again");
    }
    String cleaning =
        stage == Stage.RECHECK || stage == Stage.AFTER
            ? ". If it is clear, the meter has drifted: end the test before you clean it"
            : ", or clean them";
    return Optional.of(
        "The meter read "
            + hundredths(reading)
            + " % where clean air was expected; "
            + (raw > 0
                ? "there is smoke or an object in the beam, or the optics are dirty. Clear the beam"
                    + cleaning
                : "that is far below zero. Check the meter's lamp, and its own zero"));
  }

  private static Optional<String> doubtSpan(Stage stage, double raw, double reading) {
    boolean plausible =
        (stage == Stage.RECHECK || stage == Stage.AFTER)
            ? reading >= 100 - 2 * SPAN_LIMIT_PCT
            : Math.abs(raw - 100) <= SPAN_LIMIT_PCT;
    if (plausible) {
      return Optional.empty();
    }
    return Optional.of(
        "The meter read "
            + hundredths(reading)
            + " % where a blocked beam was expected; "
            + (raw < 100
                ? "cover the beam fully with something opaque"
                : "check the meter's own span and the source's scale"));
  }

  private static Optional<String> doubtFilter(Target target, double reading, double deviation) {
    if (Math.abs(deviation) <= WRONG_FILTER_PCT) {
      return Optional.empty();
    }
    return Optional.of(
        "The meter read "
            + hundredths(reading)
            + " % where "
            + target.expectedPct()
            + " % was expected; this looks like the wrong filter, or none. Insert "
            + target.name());
  }

  private static BigDecimal hundredths(double value) {
    return BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_EVEN);
  }
}
