package sootline.procedure.dynamometer;

import static sootline.procedure.dynamometer.ModeRules.ACCEL3_DURATION;
import static sootline.procedure.dynamometer.ModeRules.ACCEL3_THROTTLE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import sootline.procedure.Advice;
import sootline.procedure.dynamometer.chart.Sample;
import sootline.procedure.rule.Criterion;
import sootline.smoke.Decimals;

/** Full throttle from intermediate speed up to 95 % of rated speed. */
final class ThirdAcceleration extends CyclePhase {
  private final Criterion startSpeed;
  private final double startRpm;
  private Sample previous;

  ThirdAcceleration(Run run, Cycle cycle, Criterion startSpeed, Sample first) {
    super(run, cycle, Mode.ACCEL3, first.timeS());
    this.startSpeed = startSpeed;
    startRpm = first.speedRpm();
    previous = first;
  }

  @Override
  public Phase next(Sample sample) {
    if (Decimals.atLeast(sample.speedRpm(), run.engine().holdRpm())) {
      return reach(sample);
    }
    previous = sample;
    watchThrottle(sample);
    if (run.unloaded(sample)) {
      return giveUp(
          sample,
          startSpeed.failed()
              ? startSpeed
              : ACCEL3_THROTTLE.require(false, "the throttle closed before 95 % of rated speed"));
    }
    return this;
  }

  @Override
  public Advice coach(Sample now) {
    double seconds = until(now).seconds();
    double endRpm = run.engine().holdRpm();
    return Coach.in(
            Mode.ACCEL3, seconds, "Keep full throttle; reach " + Coach.rpm(endRpm) + " in 10 s")
        .lasting(ACCEL3_DURATION.band())
        .atSpeed(Coach.ramp(startRpm, endRpm, ACCEL3_DURATION, seconds), 100);
  }

  @Override
  public List<Criterion> foresee(Sample now) {
    return Stream.concat(
            Stream.of(startSpeed),
            inAcceleration(now, startS, ACCEL3_DURATION, ACCEL3_THROTTLE).stream())
        .toList();
  }

  private Phase reach(Sample sample) {
    ModeJudge judge = run.judge();
    double seconds = secondsUntil(crossingS(previous, sample, run.engine().holdRpm()));
    double blurS =
        judge.blurS(cycle.noiseRpm(), 0.5, (run.engine().holdRpm() - startRpm) / seconds);
    Criterion duration = judge.duration(ACCEL3_DURATION, seconds, blurS);
    List<Criterion> criteria =
        new ArrayList<>(List.of(startSpeed, heldOpen(ACCEL3_THROTTLE, "the third acceleration")));
    criteria.addAll(judge.torque(Mode.ACCEL3, until(sample)));
    criteria.add(startSpeed.failed() ? duration.following(startSpeed) : duration);
    run.readSmoke(cycle, until(sample), /* lugging= */ false);
    cycle.addMode(Mode.ACCEL3, until(sample), criteria);
    return new HoldAndLug(run, cycle, sample, blurS).next(sample);
  }
}
