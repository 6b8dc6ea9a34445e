package sootline.procedure.dynamometer;

import static sootline.procedure.dynamometer.ModeRules.ACCEL3_DURATION;
import static sootline.procedure.dynamometer.ModeRules.ACCEL3_THROTTLE;

import java.util.List;
import sootline.procedure.Criterion;
import sootline.procedure.Progress;
import sootline.smoke.Decimals;

/** Full throttle from intermediate speed up to 95 % of rated speed. */
final class ThirdAcceleration extends CyclePhase {
  private final double startRpm;
  private double lastOpenS;

  ThirdAcceleration(Run run, Cycle cycle, Sample first) {
    super(run, cycle, Mode.ACCEL3, first.timeS());
    this.startRpm = first.speedRpm();
  }

  @Override
  public Phase next(Sample sample) {
    if (Decimals.atLeast(sample.speedRpm(), run.engine().holdRpm())) {
      cycle.addMode(Mode.ACCEL3, until(sample), run.judge().accel3(until(sample)));
      run.readSmoke(cycle, until(sample), /* lugging= */ false);
      return new HoldAndLug(run, cycle, sample).next(sample);
    }
    if (sample.open()) {
      lastOpenS = sample.timeS();
    } else if (run.unloaded(sample)) {
      giveUp(
          sample, ACCEL3_THROTTLE.require(false, "the throttle closed before 95 % of rated speed"));
      return new Idle(run, lastOpenS);
    }
    return this;
  }

  @Override
  public Progress coach(Sample now) {
    double seconds = until(now).seconds();
    double endRpm = run.engine().holdRpm();
    return Coach.in(
            Mode.ACCEL3, seconds, "Keep full throttle; reach " + Coach.rpm(endRpm) + " in 10 s")
        .lasting(ACCEL3_DURATION.band())
        .atSpeed(Coach.ramp(startRpm, endRpm, ACCEL3_DURATION, seconds), 100);
  }

  @Override
  public List<Criterion> foresee(Sample now) {
    return Coach.inAcceleration(
        run, Mode.ACCEL3, until(now), startS, ACCEL3_DURATION, ACCEL3_THROTTLE);
  }
}
