package sootline.campaign;

import java.util.ArrayList;
import java.util.List;
import sootline.campaign.Order.Trait;
import sootline.campaign.Specimen.Mode;

/** Speed, throttle and torque of an engine that is driven through dynamometer cycles. */
final class CycleDrive {
  private static final double PART_THROTTLE_PCT = 25;

  final List<Mode> modes = new ArrayList<>();
  private final Diesel engine;
  private final Dice dice;
  private final double pedalS;
  private final Profile speed;
  private final Profile throttle = new Profile(0);
  private final List<Bow> bows = new ArrayList<>();
  private double now;

  private record Bow(Stretch when, double rpm) {}

  CycleDrive(Order order, Diesel engine) {
    this.engine = engine;
    dice = order.dice;
    pedalS = order.has(Trait.SLOW_THROTTLE) ? 0.3 : dice.between(0.02, 0.15);
    speed = new Profile(engine.idleRpm());
  }

  void precondition(double seconds) {
    now = dice.between(10, 20);
    throttle.move(now, pedalS, 100);
    speed.move(now, 8, engine.ratedRpm());
    now += seconds;
  }

  /** Runs one cycle, from the end of whatever came before. */
  void run(Lap lap, int cycle) {
    idle(lap, cycle);
    accelerate(lap, cycle);
    holdAndLug(lap, cycle);
  }

  /** Unloads the engine, and gives the length of the whole drive. */
  double finish() {
    unload();
    return now + dice.between(8, 30);
  }

  private void unload() {
    throttle.move(now, pedalS, 0);
    speed.move(now, dice.between(3, 6), engine.idleRpm());
  }

  private void idle(Lap lap, int cycle) {
    if (lap.coolDownS > 0 && cycle > 0) {
      throttle.move(now, pedalS, PART_THROTTLE_PCT);
      speed.move(now, 4, engine.idleRpm() + 400);
      now += lap.coolDownS;
    }
    unload();
    mode("idle", cycle, lap.idleS);
  }

  private void accelerate(Lap lap, int cycle) {
    double raised = engine.idleRpm() + lap.riseRpm;
    throttle.move(now, pedalS, PART_THROTTLE_PCT);
    speed.move(now, Math.min(1.3, 0.55 * lap.accel1S), raised);
    mode("accel1", cycle, lap.accel1S);
    throttle.move(now - pedalS, pedalS, 100);

    double top = lap.accel2Top * engine.ratedRpm();
    double overrunS = lap.closesAfterS + pedalS / 2;
    speed.move(now, lap.accel2S + overrunS, top + overrunS * (top - raised) / lap.accel2S);
    bows.add(new Bow(mode("accel2", cycle, lap.accel2S), lap.accel2BowRpm));
    throttle.move(now + lap.closesAfterS, pedalS, 0);

    double start = engine.intermediateRpm() + lap.startErrorRpm;
    mode("decel", cycle, lap.decelS);
    speed.to(now - pedalS, start);
    throttle.move(now - pedalS, pedalS, 100);
    speed.move(now, lap.accel3S, 0.95 * engine.ratedRpm());
    mode("accel3", cycle, lap.accel3S);
  }

  private void holdAndLug(Lap lap, int cycle) {
    double lugTop = engine.ratedRpm() - 50;
    double lugEnd = engine.intermediateRpm() + lap.lugEndErrorRpm;
    double rpmPerS = (lugTop - lugEnd) / lap.lugS;
    speed.to(now + dice.between(1.2, 2.5), engine.ratedRpm() + lap.holdErrorRpm);
    mode("hold", cycle, lap.holdS);
    double leaveS = lap.holdErrorRpm > 50 ? 1 : (50 + lap.holdErrorRpm) / rpmPerS;
    speed.move(now - leaveS, leaveS, lugTop);
    bows.add(new Bow(mode("lug", cycle, lap.lugS), lap.lugBowRpm));
    double overrunS = dice.between(0.5, 1.2);
    now += overrunS;
    speed.to(now, lugEnd - overrunS * rpmPerS);
  }

  private Stretch mode(String name, int cycle, double seconds) {
    Stretch time = Stretch.lasting(now, seconds);
    modes.add(new Mode(name, cycle, time));
    now = time.to();
    return time;
  }

  double rpm(double time) {
    double rpm = speed.at(time);
    for (Bow bow : bows) {
      if (bow.when.holds(time)) {
        rpm += bow.rpm * Math.pow(Math.sin(Math.PI * bow.when.shareAt(time)), 2);
      }
    }
    return rpm;
  }

  double throttlePct(double time) {
    return throttle.at(time);
  }

  /** With the throttle closed above idle, the dynamometer turns the engine. */
  double torqueNm(double time) {
    double rpm = rpm(time);
    double load = throttlePct(time) / 100;
    double friction = 0.1 * engine.ratedNm() * (rpm - engine.idleRpm()) / engine.ratedRpm();
    return load * engine.fullLoadNm(rpm) - (1 - load) * friction;
  }
}
