package sootline.campaign;

import static sootline.campaign.Regime.ANY;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import sootline.campaign.Order.Trait;

/** Ways in which the meter that faces the failing smoke was not measuring. */
final class MeterDamage {
  private static final int FEWEST_FOR_A_SIGN = 60;

  static final List<Kind> KINDS =
      List.of(
          kind("only-noise", test -> outOfPlume(test, List.of(Stretch.ALL), 0.3)),
          kind("only-noise-off-zero", test -> outOfPlume(test, List.of(Stretch.ALL), 0.7)),
          kind("stops-answering", test -> outOfPlume(test, List.of(lateOnset(test).onwards()), 0)),
          kind("out-for-a-spell", test -> outOfPlume(test, spell(test), 0)),
          kind("broken-after", MeterDamage::breakDown),
          kind("below-zero", MeterDamage::sink),
          kind("clipped", MeterDamage::clip),
          kind("stuck", MeterDamage::stick),
          kind("frozen-under-load", test -> test.smokyModes().forEach(m -> freeze(test, m))),
          kind("frozen-to-the-end", test -> freeze(test, test.smokyModes().get(0).onwards())),
          kind("frozen-with-flicker", MeterDamage::flicker),
          kind("gap-filled-with-a-line", MeterDamage::interpolate),
          kind("fraction", test -> change(test, Stretch.ALL, pct -> pct / 100)));

  private MeterDamage() {}

  private static Kind kind(String name, Consumer<Specimen> change) {
    return Kind.of(name, ANY, change).needing(Trait.FAILS_BY_OPACITY);
  }

  static void change(Specimen test, Stretch when, DoubleUnaryOperator change) {
    test.trace()
        .edit(
            test.opacity(), when, (time, pct) -> Recording.round(change.applyAsDouble(pct), 1e-4));
  }

  /**
   * Noise about a level, at most this share of the limit. In part of a test the level is that of
   * clean air: a meter that stayed at the smoke of a lighter load would look like a cleaner engine.
   */
  private static void outOfPlume(Specimen test, List<Stretch> when, double mostOfLimit) {
    Dice dice = test.dice();
    double level = dice.between(0, mostOfLimit) * test.lowestLimitPct();
    double sigma = dice.between(0.05, 0.2);
    double resolution = dice.either(0.01, 0.1);
    for (Stretch each : when) {
      change(test, each, pct -> Recording.round(level + dice.gaussian(sigma), resolution));
    }
  }

  /** On a dynamometer, the second or third cycle. Elsewhere, the smoky mode. */
  private static Stretch lateOnset(Specimen test) {
    if (!Regime.DYNAMOMETER.contains(test.order().regime)) {
      return test.smokyModes().get(0).widened(3);
    }
    int cycle = 1 + test.dice().below(2);
    List<Stretch> modes =
        test.modes().stream().filter(m -> m.cycle() == cycle).map(Specimen.Mode::time).toList();
    return new Stretch(modes.get(0).at(0.5), modes.get(modes.size() - 1).to() + 10);
  }

  /**
   * Whole modes or a whole cycle, so that the load changes while the reading does not. Clean air in
   * a locomotive's idle alone is no sign, so there the spell lasts through notch 3 at the least.
   */
  private static List<Stretch> spell(Specimen test) {
    if (Regime.RAIL.contains(test.order().regime)) {
      Stretch smoky = lateOnset(test);
      return List.of(new Stretch(smoky.from(), Math.max(smoky.to(), test.mode("3").to())));
    }
    return test.dice().chance(0.5)
        ? List.of(lateOnset(test))
        : test.smokyModes().stream().map(mode -> mode.widened(3)).toList();
  }

  /** The gain collapses. The trace alone looks sound; the checks after the test show it. */
  private static void breakDown(Specimen test) {
    double gain = test.dice().between(0.2, 0.55);
    change(test, Stretch.ALL, pct -> pct * gain);
    Map<String, Object> meter = test.sheet().meter(test.meter());
    meter.put("after.filters", SheetText.filters(gain, 0));
    meter.computeIfPresent("after.span", (key, span) -> 100 * gain);
  }

  /** The sign: the cleanest tenth of the test reads 3 points or more under the zero check. */
  private static void sink(Specimen test) {
    double[] sorted = sorted(test);
    double offset =
        sorted[sorted.length / 10] + test.dice().between(3, test.dice().either(4.5, 12));
    change(test, Stretch.ALL, pct -> pct - Recording.round(offset, 0.1));
  }

  /** The sign: the ceiling is met for 5 s in all, and by 10 readings, at the least. */
  private static void clip(Specimen test) {
    double[] sorted = sorted(test);
    double met = sorted[sorted.length - Math.max(10, 5 * test.order().rateHz)];
    double wanted = test.lowestLimitPct() * test.dice().between(0.6, 1);
    double ceiling = Math.floor(10 * Math.min(met, wanted)) / 10;
    change(test, Stretch.ALL, pct -> Math.min(pct, ceiling));
  }

  private static void stick(Specimen test) {
    double level = test.dice().either(0, test.dice().between(0.05, 0.8) * test.lowestLimitPct());
    test.trace().set(test.opacity(), Stretch.ALL, Recording.round(level, 0.1));
  }

  /** The sign: a noisy reading stands still through a change of load and the whole mode after. */
  private static void freeze(Specimen test, Stretch mode) {
    double[] held = {Double.NaN};
    change(
        test,
        mode.widened(3),
        pct -> {
          held[0] = Double.isNaN(held[0]) ? pct : held[0];
          return held[0];
        });
  }

  /**
   * The sign: the logger's own noise is a fifth of the meter's at most, and shows in its digits.
   */
  private static void flicker(Specimen test) {
    double sigma = test.dice().between(0.002, 0.014);
    for (Stretch mode : test.smokyModes()) {
      freeze(test, mode);
      if (mode.from() < 100 || mode.seconds() * test.order().rateHz < FEWEST_FOR_A_SIGN) {
        continue; // No sound idle has shown the meter's noise yet, or too few readings would.
      }
      test.trace()
          .edit(
              test.opacity(),
              mode.widened(3),
              (time, pct) -> Recording.round(pct + test.dice().gaussian(sigma), 1e-3));
    }
  }

  /** The sign: the line has more readings than a quiet meter lines up by chance. */
  private static void interpolate(Specimen test) {
    double[] times = test.trace().times();
    double[] readings = test.trace().column(test.opacity());
    for (Stretch mode : test.smokyModes()) {
      Stretch gap = mode.widened(3);
      int[] read =
          IntStream.range(0, times.length)
              .filter(i -> gap.holds(times[i]) && !Double.isNaN(readings[i]))
              .toArray();
      if (read.length < FEWEST_FOR_A_SIGN) {
        freeze(test, mode);
        continue;
      }
      for (int i = 1; i < read.length - 1; i++) {
        double first = readings[read[0]];
        double last = readings[read[read.length - 1]];
        double share = (double) (read[i] - read[0]) / (read[read.length - 1] - read[0]);
        readings[read[i]] = Recording.round(first + share * (last - first), 0.01);
      }
    }
  }

  private static double[] sorted(Specimen test) {
    return Arrays.stream(test.trace().column(test.opacity()))
        .filter(Double::isFinite)
        .sorted()
        .toArray();
  }
}
