package sootline.campaign;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The damage and the breaches that only an acceleration in neutral can suffer. */
final class YardKinds {
  private static final Set<Regime> SNAP = Set.of(Regime.SNAP);

  static final List<Kind> DAMAGE =
      List.of(
          Kind.of("damped", Regime.YARD, YardKinds::damp),
          Kind.of("renewed-slowly", Regime.YARD, YardKinds::hold),
          Kind.of(
              "peaks-cut-off",
              Regime.YARD,
              test ->
                  MeterDamage.change(
                      test,
                      Stretch.ALL,
                      pct -> Math.min(pct, Math.rint(0.9 * test.lowestLimitPct())))),
          Kind.of(
              "probe-half-out",
              Regime.YARD,
              test ->
                  MeterDamage.change(
                      test, test.smokyModes().get(0).widened(3).onwards(), pct -> 0.45 * pct)));

  /** Driving that makes a smoky engine look clean. */
  static final List<Kind> HOLDING_BACK =
      List.of(
          eased("short-of-governed-speed", foot -> foot.topShare = 0.2),
          eased("slow-pedal", foot -> foot.slowness = 5));

  static final List<Kind> BREACHES =
      List.of(
          driven("acceleration.speed", Regime.YARD, foot -> foot.topShare = 0.75),
          driven("acceleration.rise", Regime.YARD, foot -> foot.slowness = 3),
          driven("acceleration.hold", SNAP, foot -> foot.holdS = 0.2),
          driven("acceleration.hold", SNAP, foot -> foot.holdS = 5),
          driven("acceleration.idle", Regime.YARD, foot -> foot.idleS = 1.5),
          driven("acceleration.idle", SNAP, foot -> foot.idleS = 47),
          driven("acceleration.count", Regime.YARD, foot -> foot.count = 5),
          driven("snap.spread", SNAP, foot -> foot.smoke = 2.2));

  private YardKinds() {}

  private static Kind driven(
      String name, Set<Regime> regimes, Consumer<YardGenerator.Foot> change) {
    return Kind.ordered(
        name,
        regimes,
        order -> {
          order.foot.needsSpeed = true;
          change.accept(order.foot);
        });
  }

  private static Kind eased(String name, Consumer<YardGenerator.Foot> change) {
    return driven(
        name,
        Regime.YARD,
        change.andThen(foot -> foot.everyTime = true).andThen(foot -> foot.smoke = 0.4));
  }

  private static void damp(Specimen test) {
    double memory = Math.exp(-test.order().periodS() / test.dice().between(0.8, 4));
    double[] shown = {Double.NaN};
    MeterDamage.change(
        test,
        Stretch.ALL,
        pct -> shown[0] = Double.isNaN(shown[0]) ? pct : pct + (shown[0] - pct) * memory);
  }

  private static void hold(Specimen test) {
    double everyS = test.dice().between(0.3, 2);
    double[] shown = {0, -1};
    test.trace()
        .edit(
            test.opacity(),
            Stretch.ALL,
            (time, pct) -> {
              shown[0] = Math.floor(time / everyS) > shown[1] ? pct : shown[0];
              shown[1] = Math.floor(time / everyS);
              return shown[0];
            });
  }
}
