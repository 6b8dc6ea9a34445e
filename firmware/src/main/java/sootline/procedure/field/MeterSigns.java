package sootline.procedure.field;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import sootline.procedure.key.Key;
import sootline.procedure.meter.MeterKeys;
import sootline.procedure.meter.SheetMeter;
import sootline.procedure.rule.Doubt;
import sootline.procedure.rule.Limit;
import sootline.procedure.witness.Testimony;
import sootline.smoke.Decimals;

/**
 * The doubts that one meter's puffs raise: a probe out of the pipe, or a meter that cannot follow.
 */
record MeterSigns(SheetMeter meter, Limit limit, List<Appraisal> all, Selection selection) {
  private static final double LEAST_FALL_PCT = 2;
  private static final double CLIPPED_S = 0.09;
  private static final double LEVEL_S = 0.4;
  private static final double SAME_LEVEL_PCT = 0.5;

  /** In thinner smoke, noise hides how steep a flank is, and the more so the thinner it is. */
  private static final double THICK_PCT = 10;

  private static final double THICK_FALL_PER_S = 1.35;
  private static final double THICK_FLANK_PER_S = 1.25;

  /** A meter that is said to be slower than this may have flanks that are slower by as much. */
  private static final double BRISK_RESPONSE_S = 0.4;

  private static final String PROBE =
      "; make sure that the probe is in the pipe, and that the meter works";
  private static final String WIDEN = "; widen the range of the meter's output or of the logger";

  List<Doubt> doubts() {
    return Stream.of(unanswered(), fallen(), clipped(), cutOut(), held(), damped())
        .flatMap(Optional::stream)
        .map(doubt -> doubt.about(meter.number()))
        .toList();
  }

  private Puff puff(Appraisal one) {
    return one.puffs().get(meter.number() - 1);
  }

  private Stream<Puff> puffs(List<Appraisal> some) {
    return some.stream().map(this::puff);
  }

  private Optional<Doubt> unanswered() {
    boolean smoked = puffs(all).anyMatch(Puff::isPlain);
    return doubtIf(
        selection.counted().stream().anyMatch(each -> each.valid() && !puff(each).answered()),
        "the reading hardly rose with the acceleration"
            + (smoked ? ", though it did before" : "")
            + PROBE,
        smoked ? MeterKeys.FALL_CONFIRMED : MeterKeys.STEADY_CONFIRMED);
  }

  /** A purge decays towards the engine's own level. A probe that slips makes a step. */
  private Optional<Doubt> fallen() {
    if (!selection.comparable()) {
      return Optional.empty();
    }
    Appraisal lowest =
        Collections.min(
            selection.counted(), Comparator.comparingDouble(each -> puff(each).value()));
    for (int i = 0; i < all.size(); i++) {
      Appraisal high = all.get(i);
      boolean over = limit.at(puff(high).value()).overLimit();
      boolean level = i > 0 && !fell(all.get(i - 1), high, 1.1);
      if (over
          && i + 1 < all.size()
          && fell(high, all.get(i + 1), i == 0 ? 2 : level ? 1.25 : 1.6)) {
        return fall(high, all.get(i + 1));
      }
      if (fell(
          high,
          lowest,
          high.number() < Selection.PURGES ? (over ? 3 : Double.NaN) : over ? 1.6 : 2.5)) {
        return fall(high, lowest);
      }
    }
    return Optional.empty();
  }

  private boolean fell(Appraisal high, Appraisal low, double factor) {
    return puff(high).value() > factor * Math.max(0, puff(low).value())
        && puff(high).top().readingPct() - puff(low).top().readingPct() >= LEAST_FALL_PCT;
  }

  private Optional<Doubt> fall(Appraisal high, Appraisal low) {
    return doubtIf(
        true,
        "acceleration %d gave %s, but number %d only %s%s"
            .formatted(
                high.number(),
                limit.amount(puff(high).value()),
                low.number(),
                limit.amount(puff(low).value()),
                PROBE),
        puff(high).isPlain() ? MeterKeys.FALL_CONFIRMED : MeterKeys.STEADY_CONFIRMED);
  }

  /** Two peaks at the very same figure; or, behind a logger's noise, four at about the same. */
  private Optional<Doubt> clipped() {
    double highestPct =
        puffs(all).mapToDouble(each -> each.shape().highestPct()).max().orElseThrow();
    double levelPct = puffs(all).mapToDouble(each -> each.shape().levelPct()).max().orElseThrow();
    long exact =
        puffs(all)
            .filter(Puff::hasAForm)
            .map(Puff::shape)
            .filter(each -> each.highestPct() == highestPct && each.atHighestS() >= CLIPPED_S)
            .count();
    long about =
        puffs(all)
            .filter(each -> each.risePct() >= THICK_PCT)
            .map(Puff::shape)
            .filter(each -> each.levelPct() > levelPct - SAME_LEVEL_PCT && each.levelS() >= LEVEL_S)
            .count();
    return doubtIf(
        exact >= 2 || about >= 4,
        "%d peaks are cut off flat at %s %%%s"
            .formatted(Math.max(exact, about), Decimals.text(levelPct, 1), WIDEN),
        MeterKeys.RESPONSE_CONFIRMED);
  }

  /** Purges that were not read whole cannot show that the smoke fell away after them. */
  private Optional<Doubt> cutOut() {
    long gappy =
        puffs(all)
            .filter(each -> Decimals.over(each.smokyGapS(), Puff.LONGEST_SMOKY_GAP_S))
            .count();
    return doubtIf(
        gappy >= 2,
        "the reading is missing in the smoke of %d accelerations, as some meters' is when over their range%s"
            .formatted(gappy, WIDEN),
        MeterKeys.RESPONSE_CONFIRMED);
  }

  private Optional<Doubt> held() {
    List<Shape> shapes =
        puffs(selection.counted()).filter(Puff::hasAForm).map(Puff::shape).toList();
    int steps = shapes.stream().mapToInt(Shape::steps).sum();
    int held = shapes.stream().mapToInt(Shape::heldSteps).sum();
    return held >= 2 * selection.counted().size() && 2 * held > steps
        ? Optional.of(
            Doubt.of(
                Testimony.RESPONSE,
                "the reading is renewed too seldom to follow an acceleration, and is repeated in between; set the meter to a faster output"))
        : Optional.empty();
  }

  private Optional<Doubt> damped() {
    Predicate<Puff> slow = each -> each.hasAForm() && isSlow(each);
    return doubtIf(
        2 * puffs(selection.counted()).filter(slow).count() > selection.counted().size()
            || puffs(all).filter(slow.and(each -> each.risePct() >= THICK_PCT)).count()
                >= Selection.PURGES,
        "the reading rises or falls too slowly for a puff, so the meter is damped and its peaks read low; turn its damping off, or clear its hose",
        MeterKeys.RESPONSE_CONFIRMED);
  }

  private boolean isSlow(Puff puff) {
    double slack = Math.max(1, meter.entries().get(FieldTest.RESPONSE) / BRISK_RESPONSE_S);
    Shape shape = puff.shape();
    double thickness = Math.min(1, puff.risePct() / THICK_PCT);
    return slack * shape.fallPerS() < thickness * THICK_FALL_PER_S
        || (thickness == 1 && slack * shape.flankPerS() < THICK_FLANK_PER_S);
  }

  private static Optional<Doubt> doubtIf(boolean shown, String message, Key<Boolean> confirmation) {
    return shown
        ? Optional.of(Doubt.of(Testimony.RESPONSE, message).unless(confirmation))
        : Optional.empty();
  }
}
