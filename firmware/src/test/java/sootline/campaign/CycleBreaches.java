package sootline.campaign;

import static sootline.campaign.Regime.DYNAMOMETER;
import static sootline.smoke.Channels.SPEED;
import static sootline.smoke.Channels.THROTTLE;
import static sootline.smoke.Channels.TORQUE;

import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import sootline.campaign.Order.Trait;

/** A real breach of each criterion of a dynamometer cycle, clear of the noise, named by its id. */
final class CycleBreaches {
  private static final Set<Regime> PART_1065 = Set.of(Regime.NONROAD);
  private static final Set<Regime> OLDER = Set.of(Regime.FEDERAL, Regime.CALIFORNIA);

  static final List<Kind> KINDS =
      List.of(
          driven("idle.duration", OLDER, (lap, dice) -> lap.idleS = dice.either(294, 335)),
          // Under part 1065 the first minute after a lug need not count as idle.
          driven("idle.duration", PART_1065, (lap, dice) -> idleFor(lap, dice.either(294, 395))),
          Kind.of("idle.speed", DYNAMOMETER, t -> addRpm(t, inIdle(t), t.dice().either(-80, 80))),
          Kind.of("idle.throttle", DYNAMOMETER, CycleBreaches::openInIdle),
          Kind.of("idle.load", DYNAMOMETER, CycleBreaches::loadInIdle),
          driven("accel1.duration", (lap, dice) -> lap.accel1S = dice.between(4.5, 6)),
          driven("accel1.speed_rise", (lap, dice) -> lap.riseRpm = dice.either(80, 330)),
          driven("accel2.duration", (lap, dice) -> lap.accel2S = dice.either(2, 8)),
          driven("accel2.linearity", (lap, dice) -> lap.accel2BowRpm = bow(dice)),
          easing("accel2"),
          Kind.of("decel.throttle", DYNAMOMETER, CycleBreaches::neverClose),
          Kind.of("decel.throttle", DYNAMOMETER, CycleBreaches::reopenEarly)
              .preparing(order -> order.lapChange = CycleBreaches::longDecel),
          driven("decel.duration", OLDER, (lap, dice) -> lap.decelS = 5.5).needing(Trait.MOTORING),
          driven("decel.duration", PART_1065, (lap, dice) -> lap.decelS = 5.5),
          driven("accel3.start_speed", (lap, dice) -> lap.startErrorRpm = dice.either(-130, 130))
              .needing(Trait.WIDE_LUG),
          driven("accel3.duration", (lap, dice) -> lap.accel3S = dice.either(6.5, 13.5)),
          easing("accel3"),
          driven("hold.duration", (lap, dice) -> lap.holdS = dice.either(46, 64)),
          driven("hold.speed", (lap, dice) -> lap.holdErrorRpm = dice.between(100, 130)),
          Kind.of("hold.speed", PART_1065, test -> addRpm(test, lateInHold(test), 110)),
          Kind.of("hold.power", DYNAMOMETER, test -> sag(test, test.mode("hold"))),
          Kind.of("hold.power", PART_1065, test -> sag(test, lateInHold(test))),
          easing("hold"),
          driven("lug.duration", (lap, dice) -> lap.lugS = dice.either(26, 44)),
          driven("lug.linearity", (lap, dice) -> lap.lugBowRpm = bow(dice)).needing(Trait.WIDE_LUG),
          driven("lug.end_speed", (lap, dice) -> lap.lugEndErrorRpm = dice.between(130, 170))
              .needing(Trait.WIDE_LUG),
          easing("lug"),
          motoring("accel1", DYNAMOMETER).needing(Trait.MOTORING),
          motoring("accel2", DYNAMOMETER).needing(Trait.MOTORING),
          motoring("accel3", DYNAMOMETER).needing(Trait.MOTORING),
          motoring("accel2", PART_1065).needing(Trait.NO_MOTORING),
          Kind.of("trace.gap", DYNAMOMETER, CycleBreaches::gap),
          // Steps of 0.6 s are under 2 Hz, and still too short to be gaps.
          Kind.of("trace.rate", OLDER, test -> slowDown(test, 0.6))
              .preparing(order -> order.rateHz = Math.max(20, order.rateHz)),
          Kind.of("trace.rate", PART_1065, test -> slowDown(test, test.dice().between(0.2, 0.4))),
          Kind.of("cycle.complete", DYNAMOMETER, CycleBreaches::cut)
              .preparing(order -> order.cycle = 2));

  private CycleBreaches() {}

  private static Kind driven(String id, BiConsumer<Lap, Dice> change) {
    return driven(id, DYNAMOMETER, change);
  }

  private static Kind driven(String id, Set<Regime> regimes, BiConsumer<Lap, Dice> change) {
    return Kind.ordered(id, regimes, o -> o.lapChange = lap -> change.accept(lap, o.dice));
  }

  /** The throttle is eased for a second, or a little more. */
  private static Kind easing(String mode) {
    return Kind.of(
        mode + ".throttle",
        DYNAMOMETER,
        test ->
            test.trace()
                .set(
                    THROTTLE,
                    amid(test, mode, test.dice().between(1, 1.3)),
                    Math.rint(test.dice().between(50, 80))));
  }

  private static Kind motoring(String mode, Set<Regime> regimes) {
    return Kind.of(
        mode + ".torque",
        regimes,
        test -> test.trace().set(TORQUE, amid(test, mode, 1.2), -40 - test.dice().below(40)));
  }

  private static Stretch amid(Specimen test, String mode, double seconds) {
    return Stretch.lasting(test.mode(mode).at(test.dice().between(0.25, 0.45)), seconds);
  }

  private static Stretch inIdle(Specimen test) {
    Stretch idle = test.mode("idle");
    return new Stretch(idle.to() - 230, idle.to() - 10).part(test.dice(), 20);
  }

  /** Too short to move the mean of the last 10 s out of its band. */
  private static Stretch lateInHold(Specimen test) {
    return Stretch.lasting(test.mode("hold").to() - 8, 2.5);
  }

  private static double bow(Dice dice) {
    return dice.either(-1, 1) * dice.between(155, 185);
  }

  private static void idleFor(Lap lap, double seconds) {
    lap.coolDownS = 0;
    lap.idleS = seconds;
  }

  private static void addRpm(Specimen test, Stretch when, double more) {
    test.trace().edit(SPEED, when, (time, rpm) -> rpm + more);
  }

  private static void sag(Specimen test, Stretch when) {
    test.trace().edit(TORQUE, when, (time, nm) -> Recording.round(0.86 * nm, 0.1));
  }

  static void openInIdle(Specimen test) {
    test.trace().set(THROTTLE, inIdle(test), Math.rint(test.dice().between(20, 45)));
  }

  /** A third or more of rated torque, which no transmission draws at curb idle. */
  static void loadInIdle(Specimen test) {
    Recording trace = test.trace();
    double fullNm = trace.column(TORQUE)[trace.rowAt(test.mode("accel3").to() + 5)];
    double load = Math.rint(fullNm * test.dice().between(0.35, 0.6));
    trace.edit(TORQUE, inIdle(test), (time, nm) -> nm + load);
  }

  private static void neverClose(Specimen test) {
    test.trace().edit(THROTTLE, test.mode("decel"), (time, pct) -> Math.max(pct, 35));
  }

  static void longDecel(Lap lap) {
    lap.closesAfterS = Math.min(lap.closesAfterS, 0.2);
    lap.decelS = 2.9;
  }

  /** Closed for about half a second, and then at part throttle for two. */
  static void reopenEarly(Specimen test) {
    Stretch decel = test.mode("decel");
    Stretch rest = new Stretch(decel.from() + 0.9, decel.to());
    test.trace().edit(THROTTLE, rest, (time, pct) -> Math.max(pct, 45));
  }

  private static void gap(Specimen test) {
    Dice dice = test.dice();
    test.trace()
        .lose(
            dice.oneOf(List.of(test.opacity(), SPEED, THROTTLE, Recording.ROWS)),
            amid(test, dice.oneOf(List.of("accel2", "accel3", "lug")), dice.between(1.5, 2)));
  }

  private static void slowDown(Specimen test, double stepS) {
    test.trace().thin(new Stretch(test.mode("accel1").from(), test.mode("lug").to()), stepS);
  }

  private static void cut(Specimen test) {
    String mode = test.dice().oneOf(List.of("accel3", "hold", "lug"));
    test.trace().lose(Recording.ROWS, amid(test, mode, 0).onwards());
  }
}
