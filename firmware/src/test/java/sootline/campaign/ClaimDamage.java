package sootline.campaign;

import static sootline.campaign.Regime.ANY;
import static sootline.campaign.Regime.DYNAMOMETER;
import static sootline.campaign.Regime.ROAD;
import static sootline.smoke.Channels.COOLANT_TEMP;
import static sootline.smoke.Channels.MANIFOLD_TEMP;
import static sootline.smoke.Channels.STARTING;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import sootline.campaign.Order.Trait;

/** What a test wrongly claims: in its sheet, in its exclusions, or of how it was driven. */
final class ClaimDamage {
  static final List<Kind> KINDS =
      List.of(
          Kind.of("path-in-inches", ANY, ClaimDamage::inches).needing(Trait.FAILS_BY_OPACITY),
          Kind.of("rated-power-low", DYNAMOMETER, test -> rate(test, 0.1, 0.45)),
          Kind.of("rated-power-high", DYNAMOMETER, test -> rate(test, 2.2, 5)),
          Kind.of("lug-curve-low", ROAD, test -> scaleCurve(test, 0.2, 0.45)),
          Kind.of("lug-curve-high", ROAD, test -> scaleCurve(test, 2, 10)),
          Kind.of("replicate-below-zero", ROAD, ClaimDamage::replicate)
              .needing(Trait.FAILS_BY_OPACITY),
          Kind.of("recheck-without-readings", ANY, test -> recheck(test, Map.of())),
          Kind.of("recheck-under-load", ANY, test -> recheck(test, Map.of("zero", 0.1))),
          Kind.of("sensor-jumps-cold", ROAD, ClaimDamage::chill).needing(Trait.EGR),
          Kind.of("starting-for-minutes", ROAD, ClaimDamage::start),
          eased("throttle-open-in-idle", CycleBreaches::openInIdle),
          eased("loaded-idle", CycleBreaches::loadInIdle),
          eased("throttle-closes-for-a-moment", CycleBreaches::reopenEarly)
              .preparing(order -> order.lapChange = CycleBreaches::longDecel));

  private ClaimDamage() {}

  /** Whether two kinds scale one figure down and up again, which may leave it right. */
  static boolean cancel(Kind first, Kind second) {
    return first.name().endsWith("-low")
        && second.name().equals(first.name().replace("-low", "-high"));
  }

  /** Driving that keeps the turbocharger spinning, so that the engine smokes less. */
  private static Kind eased(String name, Consumer<Specimen> driving) {
    return Kind.of(
        name,
        DYNAMOMETER,
        driving.andThen(test -> MeterDamage.change(test, Stretch.ALL, pct -> 0.4 * pct)));
  }

  private static void inches(Specimen test) {
    test.sheet()
        .meter(test.meter())
        .computeIfPresent("path_length_m", (key, m) -> Recording.round((double) m / 0.0254, 0.1));
  }

  /** The sign: a factor of two at the least. Horsepower typed as kilowatts is not "far". */
  private static void rate(Specimen test, double least, double most) {
    String key = "engine.rated_power_kw";
    test.sheet().put(key, (double) test.sheet().get(key) * test.dice().between(least, most));
  }

  private static void scaleCurve(Specimen test, double least, double most) {
    double factor = test.dice().between(least, most);
    List<?> curve = (List<?>) test.sheet().get("engine.lug_curve");
    test.sheet()
        .put(
            "engine.lug_curve",
            curve.stream()
                .map(point -> (List<?>) point)
                .map(point -> List.of(point.get(0), factor * (double) point.get(1)))
                .toList());
  }

  private static void replicate(Specimen test) {
    test.sheet()
        .put(
            "replicate",
            Stream.of(5.4, -test.dice().between(4, 40), 5.6)
                .map(pct -> Map.of("transient", pct, "steady_state", pct))
                .toList());
  }

  private static void recheck(Specimen test, Map<String, Double> readings) {
    List<Map<String, Double>> rechecks =
        test.smoke().stream()
            .map(
                smoke -> {
                  Map<String, Double> recheck = new HashMap<>(readings);
                  recheck.put("start_s", smoke.from() - 0.5);
                  recheck.put("end_s", smoke.to() + 1);
                  return recheck;
                })
            .toList();
    test.sheet().meter(test.meter()).put("recheck", rechecks);
  }

  /** The sign: a warm engine's sensor falls to the end of its range between two rows. */
  private static void chill(Specimen test) {
    Stretch smoke = test.smoke().get(0).widened(1);
    String sensor = test.dice().chance(0.7) ? COOLANT_TEMP : MANIFOLD_TEMP;
    test.trace().set(sensor, test.dice().chance(0.5) ? smoke : smoke.onwards(), -40);
  }

  /** The sign: two minutes at the least, with a whole pull inside. */
  private static void start(Specimen test) {
    Stretch pull = test.smokyModes().get(0);
    double from = test.dice().either(0, pull.from() - 5);
    Stretch starting = new Stretch(from, Math.max(pull.to() + 5, from + 120));
    if (test.dice().chance(0.5)) {
      test.trace().record(STARTING, 1, time -> starting.holds(time) ? 1 : 0);
    } else {
      test.sheet().put("nte.starting_s", List.of(List.of(starting.from(), starting.to())));
    }
  }
}
