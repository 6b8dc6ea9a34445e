package sootline.campaign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import sootline.campaign.Order.Trait;
import sootline.campaign.Specimen.Mode;
import sootline.campaign.Specimen.Smoky;
import sootline.smoke.Channels;

/**
 * Generates a test of 86.884, of California or of 1065.1127. It has three cycles and no spare: a
 * spare would rightly stand in for a damaged one.
 */
final class CycleGenerator {
  private static final int CYCLES = 3;
  private static final int BOTCHED = -1;

  private enum Figure {
    ACCELERATION(20),
    LUGGING(15),
    PEAK(50);

    final double limitPct;

    Figure(double limitPct) {
      this.limitPct = limitPct;
    }
  }

  private final Order order;
  private final Dice dice;
  private final boolean part1065;
  private final Diesel engine;
  private final CycleDrive drive;
  private final SheetText sheet;
  private final List<Plume> plumes = new ArrayList<>();
  private final List<Smoky> smoky = new ArrayList<>();

  CycleGenerator(Order order) {
    this.order = order;
    dice = order.dice;
    part1065 = order.regime == Regime.NONROAD;
    engine = Diesel.draw(dice, order.has(Trait.WIDE_LUG) ? 0.62 : 0.78);
    drive = new CycleDrive(order, engine);
    sheet = new SheetText(order.regime);
  }

  Specimen generate() {
    describeEngine();
    double seconds = runCycles();
    for (int stacks = dice.chance(0.2) ? 2 : 1; stacks > 0; stacks--) {
      plumes.add(plume(seconds));
    }
    Plume.makePass(plumes, dice, this::worstShare);
    int meter = dice.below(plumes.size());
    if (order.failing) {
      fail(part1065 ? List.of(plumes.get(meter)) : plumes);
    }
    Recording trace = new Recording(order.periodS(), seconds);
    Opacimeter.measure(order, plumes, trace, sheet);
    double health = dice.between(0.99, 1.02);
    double torqueSigma = Math.min(2, 0.003 * engine.ratedNm());
    trace.record(Channels.SPEED, 1, time -> drive.rpm(time) + dice.gaussian(2));
    trace.record(Channels.THROTTLE, 0.1, drive::throttlePct);
    trace.record(
        Channels.TORQUE, 0.1, time -> health * drive.torqueNm(time) + dice.gaussian(torqueSigma));
    double lowestLimit = plumes.get(meter).asRead(Figure.LUGGING.limitPct);
    return new Specimen(order, trace, sheet, drive.modes, smoky, meter, lowestLimit);
  }

  private void describeEngine() {
    sheet
        .put("engine.rated_power_kw", engine.ratedKw())
        .put("engine.rated_speed_rpm", engine.ratedRpm())
        .put("engine.peak_torque_speed_rpm", engine.peakTorqueRpm())
        .put("engine.idle_speed_rpm", engine.idleRpm());
    if (order.has(Trait.MOTORING) || (!order.has(Trait.NO_MOTORING) && dice.chance(0.2))) {
      sheet.put("dynamometer.motoring_speed_mode", true);
    }
  }

  private double runCycles() {
    if (order.has(Trait.SHORT_PRECONDITIONING)) {
      drive.precondition(dice.between(300, 580));
    } else if (dice.chance(0.5)) {
      drive.precondition(dice.between(615, 660));
    } else {
      sheet.put(
          part1065 ? "engine.max_mapped_power_kw" : "engine.preconditioning_power_kw",
          engine.ratedKw());
    }
    if (order.has(Trait.BOTCHED_CYCLE)) {
      Lap botched = new Lap(order);
      botched.accel2Top = 0.75;
      botched.closesAfterS = 0;
      drive.run(botched, BOTCHED);
    }
    for (int cycle = 0; cycle < CYCLES; cycle++) {
      Lap lap = new Lap(order);
      if (cycle == order.cycle) {
        order.lapChange.accept(lap);
      }
      drive.run(lap, cycle);
    }
    return drive.finish();
  }

  /** Smoke that grows with load and as speed falls, and puffs when the throttle opens. */
  private Plume plume(double seconds) {
    double standardM = standardPathM();
    double pathM = dice.either(standardM, Math.max(0.038, standardM * dice.between(0.6, 1.6)));
    double idle = dice.between(0.05, 0.3);
    double lugging = dice.between(0.3, 2);
    Plume plume =
        new Plume(
            order,
            seconds,
            Recording.round(pathM, 1e-3),
            standardM,
            time -> {
              double slowness = 1 - drive.rpm(time) / engine.ratedRpm();
              return idle + drive.throttlePct(time) / 100 * (1 + lugging * slowness);
            });
    double height = dice.between(0.5, 3);
    for (Mode mode : drive.modes) {
      if (mode.name().equals("accel2") || mode.name().equals("accel3")) {
        plume.puff(mode.time().from(), height * dice.between(0.7, 1.2), dice.between(0.5, 1.2));
      }
    }
    return plume;
  }

  private double standardPathM() {
    double power = part1065 ? engine.ratedKw() : engine.ratedKw() / Diesel.KW_PER_HP;
    int[] from = part1065 ? new int[] {40, 75, 150, 225, 375} : new int[] {50, 100, 200, 300, 500};
    int step = (int) Arrays.stream(from).filter(least -> power >= least).count();
    return part1065
        ? new double[] {0.038, 0.05, 0.076, 0.102, 0.127, 0.152}[step]
        : 0.0254 * (step == 0 ? 1.5 : step + 1);
  }

  private void fail(List<Plume> judged) {
    Figure figure = dice.oneOf(List.of(Figure.values()));
    boolean oneCycle = figure != Figure.PEAK && dice.chance(0.3);
    List<String> names =
        switch (figure) {
          case ACCELERATION ->
              oneCycle || dice.chance(0.5) ? List.of("accel2", "accel3") : List.of("accel3");
          case LUGGING -> List.of("lug");
          case PEAK -> List.of(dice.oneOf(List.of("accel2", "accel3", "lug")));
        };
    int only = dice.below(CYCLES);
    for (Mode mode : drive.modes) {
      if (names.contains(mode.name()) && (oneCycle ? mode.cycle() == only : mode.cycle() >= 0)) {
        Stretch inside = mode.time().widened(mode.name().equals("lug") ? -3 : -0.5);
        double seconds =
            switch (figure) {
              case ACCELERATION -> inside.seconds() * dice.between(0.75, 1);
              case LUGGING -> dice.between(3, 20);
              case PEAK -> dice.between(1.8, 3);
            };
        Stretch smoke = inside.part(dice, seconds);
        judged.forEach(plume -> plume.exceed(smoke));
        smoky.add(new Smoky(smoke, mode.time()));
      }
    }
    Plume.makeFail(judged, dice, () -> share(figure, judged));
  }

  /** By each meter alone, which also bounds the meters pooled. */
  private double worstShare() {
    return Arrays.stream(Figure.values())
        .flatMapToDouble(f -> plumes.stream().mapToDouble(plume -> share(f, List.of(plume))))
        .max()
        .orElseThrow();
  }

  /** A, B or C of 86.884-14, over its limit. */
  private double share(Figure figure, List<Plume> pooled) {
    return pooled.stream()
            .flatMapToDouble(
                plume ->
                    IntStream.range(0, CYCLES)
                        .boxed()
                        .flatMapToDouble(cycle -> readings(figure, plume, cycle)))
            .average()
            .orElseThrow()
        / figure.limitPct;
  }

  private DoubleStream readings(Figure figure, Plume plume, int cycle) {
    return switch (figure) {
      case ACCELERATION -> highest(15, plume, cycle, "accel.");
      case LUGGING -> highest(5, plume, cycle, "lug");
      case PEAK -> highest(3, plume, cycle, "accel.|lug");
    };
  }

  private DoubleStream highest(int count, Plume plume, int cycle, String modes) {
    double[] halves =
        drive.modes.stream()
            .filter(mode -> mode.cycle() == cycle && mode.name().matches(modes))
            .flatMapToDouble(mode -> Arrays.stream(plume.means(mode.time(), 0.5)))
            .sorted()
            .toArray();
    return Arrays.stream(halves, halves.length - count, halves.length).map(plume::standard);
  }
}
