package sootline.campaign;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** What a generated test is to be like. What the order leaves open is left to the dice. */
final class Order {
  /** Things that a kind of noise, damage or breach needs of the test that it is applied to. */
  enum Trait {
    SLOW_CLOCK,
    SLOW_THROTTLE,
    PROMPT_CLOSE,
    BOTCHED_CYCLE,
    MOTORING,
    NO_MOTORING,
    SHORT_PRECONDITIONING,
    WIDE_LUG,
    DISCRETE_MODES,
    RAMPED_MODAL,
    SMOKE_LATE_IN_NOTCH_8,
    SMOKE_IN_DYNAMIC_BRAKE,
    SHARP_PUFF,
    EGR,
    FAILS_BY_OPACITY
  }

  final Regime regime;
  final Dice dice;
  final boolean failing;

  /** The cycle, from 0, that {@link #lapChange} applies to. */
  int cycle;

  int rateHz;
  final YardGenerator.Foot foot = new YardGenerator.Foot();
  Consumer<Lap> lapChange = lap -> {};
  Consumer<List<NotchGenerator.Step>> stepsChange = steps -> {};
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);

  Order(Regime regime, Dice dice, boolean failing) {
    this.regime = regime;
    this.dice = dice;
    this.failing = failing;
    cycle = dice.below(3);
    rateHz = dice.oneOf(regime.ratesHz);
  }

  void add(Trait trait) {
    traits.add(trait);
  }

  boolean has(Trait trait) {
    return traits.contains(trait);
  }

  double periodS() {
    return (has(Trait.SLOW_CLOCK) ? 1.005 : 1) / rateHz;
  }

  /** Generates the test, as these kinds need it. They are still to be applied. */
  Specimen fill(List<Kind> kinds) {
    kinds.forEach(kind -> kind.prepare().accept(this));
    return switch (regime) {
      case FEDERAL, CALIFORNIA, NONROAD -> new CycleGenerator(this).generate();
      case LOCOMOTIVE, LOCOMOTIVE_1033 -> new NotchGenerator(this).generate();
      case SNAP, FREE -> new YardGenerator(this).generate();
      case NTE -> new RoadGenerator(this).generate();
    };
  }
}
