package sootline.procedure.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import sootline.procedure.key.Group;
import sootline.procedure.key.Key;
import sootline.procedure.meter.SheetMeter;
import sootline.procedure.rule.Doubt;
import sootline.procedure.rule.Rule;
import sootline.procedure.rule.Value;
import sootline.smoke.Decimals;

/**
 * The doubts of a row of accelerations: a driver who holds back, and smoke that none of them has.
 */
record Signs(FieldPlan plan, List<Appraisal> all, Selection selection) {
  private static final Key<Boolean> FULL_CONFIRMED =
      Key.confirmation(
          Group.ENGINE,
          "full_throttle_confirmed",
          "Full throttle confirmed",
          "the pedal went to the floor at once each time, and the engine can go no faster");
  private static final Key<Boolean> STRAY_CONFIRMED =
      Key.confirmation(
          Group.ENGINE,
          "other_smoke_confirmed",
          "Smoke outside the accelerations confirmed",
          "it came from no acceleration, but from handling the meter or driving off");
  static final List<Key<?>> KEYS = List.of(FULL_CONFIRMED, STRAY_CONFIRMED);

  private static final Rule EFFORT =
      Rule.that("acceleration.effort", "Accelerations", "made in earnest", Rule.OURS);
  private static final Rule STRAY =
      Rule.that(
          "trace.other_smoke", "Smoke outside the accelerations", "within the limit", Rule.OURS);

  private static final double LOWEST_GOVERNED_RPM = 1700;
  private static final double LOWEST_GOVERNED_IDLES = 1.9;
  private static final double BRISK_RISE_S = 2.5;

  /** {@code stray} is the most smoke outside any acceleration, since the first that counts. */
  List<Doubt> doubts(List<SheetMeter> meters, Optional<Value> stray) {
    List<Doubt> doubts = new ArrayList<>();
    for (SheetMeter meter : selection.counted().isEmpty() ? List.<SheetMeter>of() : meters) {
      doubts.addAll(new MeterSigns(meter, plan.method().limit(), all, selection).doubts());
    }
    halfHearted().ifPresent(doubts::add);
    stray
        .filter(Value::overLimit)
        .map(
            smoke ->
                Doubt.of(
                        STRAY,
                        "smoke came outside the accelerations that were found, and "
                            + smoke.excess().toLowerCase(Locale.ROOT)
                            + "; check the speed signal or the times")
                    .unless(STRAY_CONFIRMED))
        .ifPresent(doubts::add);
    return doubts;
  }

  private Optional<Doubt> halfHearted() {
    return selection.counted().stream()
        .filter(Appraisal::valid)
        .flatMap(
            each ->
                lackOfEffort(each).stream()
                    .map(lack -> "in acceleration " + each.number() + " " + lack))
        .findFirst()
        .map(
            lack ->
                Doubt.of(EFFORT, lack + "; press the pedal to the floor at once")
                    .unless(FULL_CONFIRMED));
  }

  /** A throttle that was seen to open fully, and at once, leaves no doubt. */
  private Optional<String> lackOfEffort(Appraisal one) {
    Pedal run = one.run();
    if (!Double.isNaN(run.throttlePct())) {
      return Optional.empty();
    }
    if (!plan.sheet().has(Pedal.GOVERNED)
        && run.topRpm() < Math.max(LOWEST_GOVERNED_RPM, LOWEST_GOVERNED_IDLES * run.idleRpm())) {
      return Optional.of(
          "the engine reached only %s rpm, and the sheet gives no governed speed"
              .formatted(Decimals.text(run.topRpm(), 0)));
    }
    double riseS =
        run.measured()
            ? run.riseS()
            : one.puffs().stream()
                .filter(Puff::hasAForm)
                .mapToDouble(puff -> puff.shape().riseS())
                .min()
                .orElse(0);
    return Decimals.over(riseS, BRISK_RISE_S)
        ? Optional.of(
            "the %s took %s s to rise"
                .formatted(run.measured() ? "speed" : "smoke", Decimals.text(riseS, 1)))
        : Optional.empty();
  }
}
