package sootline.procedure.dynamometer;

import static sootline.procedure.dynamometer.ModeRules.ACCEL2_DURATION;
import static sootline.procedure.dynamometer.ModeRules.ACCEL2_THROTTLE;

import java.util.List;
import java.util.OptionalDouble;
import sootline.procedure.Criterion;
import sootline.procedure.Progress;
import sootline.smoke.Decimals;

/** Full throttle up to 85 % of rated speed. A run-up that stays open turns out not to be one. */
final class SecondAcceleration extends CyclePhase {
  /** A throttle that stays open for longer is preconditioning the engine. */
  static final double LONGEST_OPEN_S = 30;

  private final double smokeFromS;
  private final double startRpm;
  private double lastOpenS;

  SecondAcceleration(Run run, Cycle cycle, double smokeFromS, Sample first) {
    super(run, cycle, Mode.ACCEL2, first.timeS());
    this.smokeFromS = smokeFromS;
    this.startRpm = first.speedRpm();
  }

  @Override
  public Phase next(Sample sample) {
    if (sample.open()) {
      lastOpenS = sample.timeS();
      if (Decimals.over(lastOpenS - startS, LONGEST_OPEN_S)) {
        return new Preconditioning(run, startS, lastOpenS, /* whole= */ true);
      }
    }
    if (Decimals.atLeast(sample.speedRpm(), run.engine().releaseRpm())) {
      cycle.addMode(Mode.ACCEL2, until(sample), run.judge().accel2(until(sample)));
      run.readSmoke(cycle, new Span(smokeFromS, sample.timeS()), /* lugging= */ false);
      return new Deceleration(run, cycle, startS, lastOpenS, sample).next(sample);
    }
    if (sample.closed() || sample.timeS() - lastOpenS > LONGEST_OPEN_S) {
      giveUp(
          sample, ACCEL2_THROTTLE.require(false, "the throttle closed before 85 % of rated speed"));
      return new Idle(run, lastOpenS);
    }
    return this;
  }

  @Override
  public OptionalDouble runUpFromS() {
    return OptionalDouble.of(startS);
  }

  @Override
  public Progress coach(Sample now) {
    double seconds = until(now).seconds();
    double endRpm = run.engine().releaseRpm();
    return Coach.in(Mode.ACCEL2, seconds, "Close the throttle at " + Coach.rpm(endRpm))
        .lasting(ACCEL2_DURATION.band())
        .atSpeed(Coach.ramp(startRpm, endRpm, ACCEL2_DURATION, seconds), 100);
  }

  @Override
  public List<Criterion> foresee(Sample now) {
    return Coach.inAcceleration(
        run, Mode.ACCEL2, until(now), smokeFromS, ACCEL2_DURATION, ACCEL2_THROTTLE);
  }
}
