package sootline.campaign;

import static sootline.campaign.Regime.DYNAMOMETER;
import static sootline.campaign.Regime.RAIL;
import static sootline.campaign.Regime.ROAD;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import sootline.campaign.NotchGenerator.Step;
import sootline.campaign.Order.Trait;

/** A real breach of each criterion that voids a whole test, named by its id. */
final class WholeBreaches {
  private static final Set<Regime> PART_1033 = Set.of(Regime.LOCOMOTIVE_1033);
  private static final Set<Regime> LIMITING_DRIFT =
      Set.of(Regime.FEDERAL, Regime.CALIFORNIA, Regime.NTE);

  static final List<Kind> KINDS =
      List.of(
          stepped("mode.sequence", RAIL, (steps, at) -> steps.remove(at)),
          stepped("mode.sequence", PART_1033, (steps, at) -> Collections.swap(steps, at, at - 1)),
          stepped("mode.duration", RAIL, (steps, at) -> shorten(steps, at, 176))
              .needing(Trait.DISCRETE_MODES),
          // Shorter than in either cycle of 1033.520, but long enough for a steady-state value.
          stepped("mode.duration", PART_1033, (steps, at) -> shorten(steps, at, 90))
              .needing(Trait.RAMPED_MODAL),
          Kind.of("trace.gap", RAIL, WholeBreaches::gap),
          Kind.of("trace.rate", ROAD, test -> test.trace().thin(Stretch.ALL, 2)),
          Kind.ordered(
              "preconditioning.duration", DYNAMOMETER, o -> o.add(Trait.SHORT_PRECONDITIONING)),
          read(
              "meter.linearity_before",
              Regime.anyBut(ROAD),
              "before.filters",
              SheetText.filters(1, 1.6)),
          read("meter.linearity_after", DYNAMOMETER, "after.filters", SheetText.filters(1, 2.8)),
          read("meter.zero_drift", LIMITING_DRIFT, "after.zero", 2.8),
          read("meter.zero_drift", Regime.YARD, "after.zero", 2.8),
          read("meter.span_drift", LIMITING_DRIFT, "after.span", 97.0));

  private WholeBreaches() {}

  /** A change to one of notches 2 to 7. */
  private static Kind stepped(String id, Set<Regime> regimes, ObjIntConsumer<List<Step>> change) {
    return Kind.ordered(
        id,
        regimes,
        o -> o.stepsChange = steps -> change.accept(steps, steps.size() - 2 - o.dice.below(6)));
  }

  private static void shorten(List<Step> steps, int at, double seconds) {
    steps.set(at, new Step(steps.get(at).notch(), seconds));
  }

  private static Kind read(String id, Set<Regime> regimes, String key, Object reading) {
    return Kind.of(id, regimes, test -> test.sheet().meter(test.meter()).put(key, reading));
  }

  private static void gap(Specimen test) {
    Dice dice = test.dice();
    Stretch mode = dice.oneOf(test.modes()).time().widened(-10);
    test.trace()
        .lose(
            dice.oneOf(List.of(test.opacity(), Recording.ROWS)),
            mode.part(dice, dice.between(4, 10)));
  }
}
