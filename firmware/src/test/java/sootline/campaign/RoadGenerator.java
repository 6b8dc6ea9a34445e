package sootline.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import sootline.campaign.Order.Trait;
import sootline.campaign.Specimen.Mode;
import sootline.campaign.Specimen.Smoky;
import sootline.smoke.Channels;

/**
 * Generates a drive for 86.1370. Each leg is deep inside the zone or far outside it, so the truth
 * needs no drawing of the zone's edge.
 */
final class RoadGenerator {
  private static final double LIMIT_PCT = 4;
  private static final double STANDARD_M = 0.127;
  private static final double RAMP_S = 2;

  private final Order order;
  private final Dice dice;
  private final Diesel engine;
  private final SheetText sheet;
  private final boolean steadyState;
  private final Profile speed;
  private final Profile load = new Profile(0);
  private final List<Stretch> pulls = new ArrayList<>();

  RoadGenerator(Order order) {
    this.order = order;
    dice = order.dice;
    engine = Diesel.draw(dice, 0.7);
    steadyState = dice.chance(0.3);
    speed = new Profile(engine.idleRpm());
    sheet = new SheetText(order.regime).put("nte.steady_state", steadyState);
  }

  Specimen generate() {
    sheet.put("engine.lug_curve", lugCurve());
    double seconds = drive();
    List<Plume> plumes = new ArrayList<>();
    for (int stacks = dice.chance(0.2) ? 2 : 1; stacks > 0; stacks--) {
      plumes.add(plume(seconds));
    }
    Plume.makePass(
        plumes, dice, () -> plumes.stream().mapToDouble(this::worstShare).max().orElseThrow());
    int meter = dice.below(plumes.size());
    Stretch pull = dice.oneOf(pulls.stream().filter(each -> each.seconds() > 40).toList());
    boolean filterMeter = steadyState && !order.has(Trait.FAILS_BY_OPACITY) && dice.chance(0.4);
    List<Smoky> smoky = new ArrayList<>();
    if (order.failing) {
      smoky.add(new Smoky(filterMeter ? pull : fail(plumes.get(meter), pull), pull));
    }
    Recording trace = new Recording(order.periodS(), seconds);
    Opacimeter.measure(order, plumes, trace, sheet);
    if (filterMeter) {
      measureFsn(trace, pull);
    }
    recordEngine(trace);
    List<Mode> modes = pulls.stream().map(each -> new Mode("pull", order.cycle, each)).toList();
    return new Specimen(
        order, trace, sheet, modes, smoky, meter, plumes.get(meter).asRead(LIMIT_PCT));
  }

  private List<List<Double>> lugCurve() {
    List<List<Double>> curve = new ArrayList<>();
    DoubleStream.of(engine.idleRpm(), engine.peakTorqueRpm(), engine.ratedRpm())
        .forEach(rpm -> curve.add(List.of(rpm, Math.rint(engine.fullLoadNm(rpm)))));
    curve.add(List.of(Math.rint(1.1 * engine.ratedRpm()), 0.0));
    return curve;
  }

  /** Pulls, some too short to be events, with idling or coasting between. Gives the length. */
  private double drive() {
    double now = dice.between(20, 60);
    for (int left = 5 + dice.below(8); left > 0; left--) {
      boolean brief = left > 3 && dice.chance(0.3);
      Stretch pull = Stretch.lasting(now, brief ? dice.between(8, 22) : dice.between(42, 150));
      pulls.add(pull);
      speed.move(now - RAMP_S, RAMP_S, engine.ratedRpm() * dice.between(0.7, 0.97));
      load.move(now - RAMP_S, RAMP_S, dice.between(0.55, 1));
      boolean idling = dice.chance(0.5);
      speed.move(pull.to(), 4, idling ? engine.idleRpm() : engine.ratedRpm() * 0.6);
      load.move(pull.to(), RAMP_S, idling ? 0 : dice.between(0, 0.12));
      now = pull.to() + dice.between(15, 70);
    }
    return now;
  }

  private Plume plume(double seconds) {
    double pathM = Recording.round(dice.either(STANDARD_M, dice.between(0.076, 0.2)), 1e-3);
    double idle = dice.between(0.1, 0.3);
    Plume plume = new Plume(order, seconds, pathM, STANDARD_M, time -> idle + load.at(time));
    for (Stretch pull : pulls) {
      plume.puff(pull.from() - RAMP_S, dice.between(0.3, 2), dice.between(0.6, 1.5));
    }
    return plume;
  }

  private double worstShare(Plume plume) {
    return pulls.stream()
            .mapToDouble(pull -> plume.highest(pull.widened(RAMP_S), steadyState ? 10 : 30))
            .max()
            .orElseThrow()
        / LIMIT_PCT;
  }

  private Stretch fail(Plume plume, Stretch pull) {
    boolean bySteadyState = steadyState && dice.chance(0.6);
    Stretch inside = pull.widened(-2);
    double seconds =
        bySteadyState ? dice.between(14, 22) : dice.between(15, Math.min(90, inside.seconds()));
    Stretch smoke = inside.part(dice, seconds);
    plume.exceed(smoke);
    Plume.makeFail(
        List.of(plume), dice, () -> plume.highest(inside, bySteadyState ? 10 : 30) / LIMIT_PCT);
    return smoke;
  }

  /** A filter-type meter beside the opacimeters, which a failing engine fails in one pull. */
  private void measureFsn(Recording trace, Stretch smoky) {
    Map<String, Object> meter = sheet.addMeter();
    meter.put("kind", "filter");
    meter.put("calibrated", SheetText.DATE.minusDays(30));
    double usual = dice.between(0.3, 0.7);
    double worst = order.failing ? dice.between(1.6, 2.5) : usual;
    trace.record(
        Channels.FSN,
        0.01,
        time -> (smoky.holds(time) ? worst : 0.05 + usual * load.at(time)) + dice.gaussian(0.015));
  }

  private void recordEngine(Recording trace) {
    trace.record(Channels.SPEED, 1, time -> speed.at(time) + dice.gaussian(3));
    trace.record(
        Channels.TORQUE,
        0.1,
        time ->
            load.at(time) * engine.fullLoadNm(speed.at(time))
                + dice.gaussian(0.003 * engine.ratedNm()));
    if (order.has(Trait.EGR) || dice.chance(0.3)) {
      sheet.put("engine.egr", true);
      trace.record(Channels.MANIFOLD_PRESSURE, 1, time -> 100 + 140 * load.at(time));
      trace.record(Channels.MANIFOLD_TEMP, 1, time -> 58 + 12 * load.at(time));
      trace.record(Channels.COOLANT_TEMP, 1, time -> 87 + 2 * Math.sin(time / 60));
    }
  }
}
