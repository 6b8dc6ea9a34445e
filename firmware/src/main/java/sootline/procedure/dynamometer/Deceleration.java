package sootline.procedure.dynamometer;

import static sootline.procedure.dynamometer.ModeRules.ACCEL3_THROTTLE;
import static sootline.procedure.dynamometer.ModeRules.DECEL_DURATION;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import sootline.procedure.Criterion;
import sootline.procedure.Progress;
import sootline.smoke.Decimals;

/** The throttle is closed until the engine has slowed to intermediate speed. */
final class Deceleration extends CyclePhase {
  /** After this the engine is idling, and the next opening belongs to another cycle. */
  private static final double LONGEST_RELEASE_S = 30;

  private final double firstOpenS;
  private double lastOpenS;
  private double closedS = Double.NaN;
  private boolean released;

  Deceleration(Run run, Cycle cycle, double firstOpenS, double lastOpenS, Sample first) {
    super(run, cycle, Mode.DECEL, first.timeS());
    this.firstOpenS = firstOpenS;
    this.lastOpenS = lastOpenS;
  }

  @Override
  public Phase next(Sample sample) {
    if (sample.open() && released) {
      cycle.addMode(Mode.DECEL, until(sample), run.judge().decel(until(sample), closedS));
      cycle.criteria().add(run.judge().accel3Start(sample.speedRpm()));
      return new ThirdAcceleration(run, cycle, sample).next(sample);
    }
    if (sample.open()) {
      lastOpenS = sample.timeS();
      return Decimals.over(lastOpenS - firstOpenS, SecondAcceleration.LONGEST_OPEN_S)
          ? new Preconditioning(run, firstOpenS, lastOpenS, /* whole= */ true)
          : this;
    }
    released = true;
    if (sample.closed() && Double.isNaN(closedS)) {
      closedS = sample.timeS();
    }
    if (Decimals.over(sample.timeS() - lastOpenS, LONGEST_RELEASE_S)) {
      giveUp(sample, ACCEL3_THROTTLE.require(false, "the throttle did not open again"));
      return new Idle(run, lastOpenS);
    }
    return this;
  }

  @Override
  public OptionalDouble runUpFromS() {
    return released ? OptionalDouble.empty() : OptionalDouble.of(firstOpenS);
  }

  @Override
  public Progress coach(Sample now) {
    double targetRpm = run.engine().intermediateRpm();
    String next = (now.closed() ? "Open it" : "Close the throttle, then open it") + " fully at ";
    Progress progress =
        Coach.in(Mode.DECEL, until(now).seconds(), next + Coach.rpm(targetRpm))
            .atSpeed(targetRpm, 50);
    return run.plan().timesDeceleration() ? progress.lasting(DECEL_DURATION.band()) : progress;
  }

  @Override
  public List<Criterion> foresee(Sample now) {
    List<Criterion> criteria = new ArrayList<>();
    if (run.plan().timesDeceleration()) {
      criteria.addAll(Coach.overrun(DECEL_DURATION, until(now).seconds()));
    }
    if (!Double.isNaN(closedS)) {
      criteria.add(run.judge().heldClosed(new Span(closedS, now.timeS())));
    }
    // With the throttle closed, only a motoring dynamometer can bring the speed back up.
    if (now.speedRpm() < run.engine().intermediateRpm() - 100
        && !run.plan().dynamometer().motoring()
        && now.closed()) {
      criteria.add(run.judge().accel3Start(now.speedRpm()));
    }
    return criteria;
  }
}
