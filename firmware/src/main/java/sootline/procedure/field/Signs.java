package sootline.procedure.field;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import sootline.procedure.key.Group;
import sootline.procedure.key.Key;
import sootline.procedure.meter.MeterKeys;
import sootline.procedure.rule.Doubt;
import sootline.procedure.rule.Limit;
import sootline.procedure.rule.Rule;
import sootline.procedure.rule.Value;
import sootline.procedure.witness.Testimony;
import sootline.procedure.witness.Witness;
import sootline.smoke.Decimals;

/**
 * The doubts that only a row of accelerations can raise: a probe out of the pipe, a meter too slow
 * for a puff, and a driver who holds back every time.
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
  private static final double LOWEST_GOVERNED_IDLES = 2.2;
  private static final double BRISK_RISE_S = 2.5;
  private static final double SLOWEST_FALL_PER_S = 0.9;
  private static final double CLIPPED_S = 0.09;
  private static final double LEAST_FALL_PCT = 2;
  private static final double SHAPELY_PCT = 3;
  private static final String PROBE =
      "; make sure that the probe is in the pipe, and that the meter works";

  static boolean isPlain(Puff puff) {
    return puff.answered() && puff.risePct() >= Witness.PLAIN_SMOKE_PCT;
  }

  /** {@code stray} is the most smoke outside any acceleration, since the first that counts. */
  List<Doubt> doubts(int meters, Optional<Value> stray) {
    List<Doubt> doubts = new ArrayList<>();
    for (int place = 0; place < meters && !selection.counted().isEmpty(); place++) {
      int number = place + 1;
      List<Puff> counted = puffs(selection.counted(), place);
      Stream.of(unanswered(place), fallen(place), clipped(place), cutOut(place), held(counted), damped(counted))
          .flatMap(Optional::stream)
          .forEach(doubt -> doubts.add(doubt.about(number)));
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

  private static List<Puff> puffs(List<Appraisal> some, int place) {
    return some.stream().map(each -> each.puffs().get(place)).toList();
  }

  private Optional<Doubt> unanswered(int place) {
    boolean silent =
        selection.counted().stream()
            .anyMatch(each -> each.valid() && !each.puffs().get(place).answered());
    boolean smoked = puffs(all, place).stream().anyMatch(Signs::isPlain);
    return silent
        ? Optional.of(
            response(
                    "the reading did not rise with the acceleration"
                        + (smoked ? ", as it did before" : "")
                        + PROBE)
                .unless(smoked ? MeterKeys.FALL_CONFIRMED : MeterKeys.STEADY_CONFIRMED))
        : Optional.empty();
  }

  /** A purge is smokier than what follows, and the first of them may be far smokier. */
  private Optional<Doubt> fallen(int place) {
    if (!selection.comparable()) {
      return Optional.empty();
    }
    Limit limit = plan.method().limit();
    Appraisal low =
        Collections.min(
            selection.counted(),
            Comparator.comparingDouble(each -> each.puffs().get(place).value()));
    Puff least = low.puffs().get(place);
    for (Appraisal other : all) {
      Puff puff = other.puffs().get(place);
      boolean over = limit.at(puff.value()).overLimit();
      double ratio = other.number() == 1 ? (over ? 3 : Double.POSITIVE_INFINITY) : over ? 1.6 : 2.5;
      if (puff.value() > ratio * Math.max(0, least.value())
          && puff.top().readingPct() - least.top().readingPct() >= LEAST_FALL_PCT) {
        return Optional.of(
            response(
                    "acceleration %d gave %s, but number %d only %s%s"
                        .formatted(
                            other.number(),
                            limit.amount(puff.value()),
                            low.number(),
                            limit.amount(least.value()),
                            PROBE))
                .unless(isPlain(puff) ? MeterKeys.FALL_CONFIRMED : MeterKeys.STEADY_CONFIRMED));
      }
    }
    return Optional.empty();
  }

  private Optional<Doubt> clipped(int place) {
    List<Puff> puffs = puffs(all, place);
    double ceilingPct = puffs.stream()
            .mapToDouble(each -> each.shape().highestPct())
            .max()
            .orElseThrow();
    long flat =
        puffs.stream()
            .filter(
                each ->
                    each.risePct() >= SHAPELY_PCT
                        && each.shape().highestPct() == ceilingPct
                        && each.shape().atHighestS() >= CLIPPED_S)
            .count();
    return flat >= 2
        ? Optional.of(
            response(
                    "%d peaks are cut off flat at %s %%; widen the range of the meter's output or of the logger"
                        .formatted(flat, Decimals.text(ceilingPct, 2)))
                .unless(MeterKeys.RESPONSE_CONFIRMED))
        : Optional.empty();
  }

  /** Purges that were not read whole cannot show that the smoke fell away after them. */
  private Optional<Doubt> cutOut(int place) {
    long gappy = puffs(all, place).stream().filter(each -> Decimals.over(each.smokyGapS(), Puff.LONGEST_SMOKY_GAP_S)).count();
    return gappy >= 2
        ? Optional.of(
            response(
                    "the reading is missing in the smoke of %d accelerations, as some meters' is when over their range; widen the range of the meter's output or of the logger"
                        .formatted(gappy))
                .unless(MeterKeys.RESPONSE_CONFIRMED))
        : Optional.empty();
  }

  private static Optional<Doubt> held(List<Puff> counted) {
    List<Shape> shapes = shapes(counted);
    int steps = shapes.stream().mapToInt(Shape::steps).sum();
    int held = shapes.stream().mapToInt(Shape::heldSteps).sum();
    return held >= 2 * counted.size() && 2 * held > steps
        ? Optional.of(
            response(
                "the reading is renewed too seldom to follow an acceleration, and is repeated in between; set the meter to a faster output"))
        : Optional.empty();
  }

  private static Optional<Doubt> damped(List<Puff> counted) {
    List<Shape> shapes = shapes(counted);
    long slow = shapes.stream().filter(each -> each.fallPerS() < SLOWEST_FALL_PER_S).count();
    return 2 * slow > counted.size()
        ? Optional.of(
            response(
                    "the reading takes seconds to fall after each puff, so the meter is damped and its peaks read low; turn its damping off, or clear its hose")
                .unless(MeterKeys.RESPONSE_CONFIRMED))
        : Optional.empty();
  }

  /** Those that are large enough to have a form. */
  private static List<Shape> shapes(List<Puff> puffs) {
    return puffs.stream()
        .filter(each -> each.answered() && each.risePct() >= SHAPELY_PCT)
        .map(Puff::shape)
        .toList();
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
            : shapes(one.puffs()).stream().mapToDouble(Shape::riseS).min().orElse(0);
    return Decimals.over(riseS, BRISK_RISE_S)
        ? Optional.of(
            "the %s took %s s to rise"
                .formatted(run.measured() ? "speed" : "smoke", Decimals.text(riseS, 1)))
        : Optional.empty();
  }

  private static Doubt response(String message) {
    return Doubt.of(Testimony.RESPONSE, message);
  }
}
