package sootline.campaign;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import sootline.campaign.Order.Trait;

/**
 * A kind of noise, damage or breach.
 *
 * @param prepare changes the order, before the test is generated
 * @param change changes the generated trace or sheet
 */
record Kind(String name, Set<Regime> regimes, Consumer<Order> prepare, Consumer<Specimen> change) {
  static Kind of(String name, Set<Regime> regimes, Consumer<Specimen> change) {
    return new Kind(name, regimes, order -> {}, change);
  }

  /** A kind that lies in how the test is run, and edits nothing afterwards. */
  static Kind ordered(String name, Set<Regime> regimes, Consumer<Order> prepare) {
    return new Kind(name, regimes, prepare, test -> {});
  }

  static List<Kind> suiting(Regime regime, List<Kind> kinds) {
    return kinds.stream().filter(kind -> kind.regimes.contains(regime)).toList();
  }

  Kind needing(Trait trait) {
    return preparing(order -> order.add(trait));
  }

  Kind preparing(Consumer<Order> more) {
    return new Kind(name, regimes, prepare.andThen(more), change);
  }
}
