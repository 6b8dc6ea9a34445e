package sootline.procedure.dynamometer;

import static sootline.procedure.dynamometer.ModeRules.ACCEL3_DURATION;
import static sootline.procedure.dynamometer.ModeRules.ACCEL3_START_SPEED;
import static sootline.procedure.dynamometer.ModeRules.ACCEL3_THROTTLE;
import static sootline.procedure.dynamometer.ModeRules.DECEL_DURATION;
import static sootline.procedure.dynamometer.ModeRules.DECEL_THROTTLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import sootline.procedure.Advice;
import sootline.procedure.dynamometer.chart.Sample;
import sootline.procedure.dynamometer.chart.Span;
import sootline.procedure.rule.Criterion;
import sootline.smoke.Decimals;
import sootline.smoke.Recent;

/** The throttle is closed until the engine has slowed to intermediate speed. */
final class Deceleration extends CyclePhase {
  /** After this the engine is idling, and the next opening belongs to another cycle. */
  private static final double LONGEST_RELEASE_S = 30;

  /** "Rapidly": how long the throttle may stay open at first, and travel in all. */
  private static final double LONGEST_DELAY_S = 2;

  private static final double LONGEST_TRAVEL_S = 1.25;

  private final double firstOpenS;
  private Sample previous;
  private int released;
  private int closed;
  private double travelS;
  private double liftedPct = Double.NaN;
  private boolean lifted;

  Deceleration(Run run, Cycle cycle, double firstOpenS, double lastOpenS, Sample first) {
    super(run, cycle, Mode.DECEL, first.timeS());
    this.firstOpenS = firstOpenS;
    this.lastOpenS = lastOpenS;
    previous = first;
  }

  @Override
  public Phase next(Sample sample) {
    if (sample.open() && released > 0) {
      return reopen(sample);
    }
    if (sample.open()) {
      lastOpenS = sample.timeS();
      if (Decimals.over(lastOpenS - firstOpenS, SecondAcceleration.LONGEST_OPEN_S)) {
        cycle.addMode(Mode.DECEL, until(sample), List.of(throttle(false)));
        return new Preconditioning(run, firstOpenS, lastOpenS, Optional.of(cycle));
      }
      return this;
    }
    released++;
    if (sample.closed()) {
      closed++;
      lifted = !Double.isNaN(liftedPct);
    } else {
      travelS += Math.min(run.pen().stepS(), run.pen().throttleStepS());
      liftedPct =
          closed > 0 && !(liftedPct > sample.throttlePct()) ? sample.throttlePct() : liftedPct;
    }
    previous = sample;
    if (Decimals.over(sample.timeS() - lastOpenS, LONGEST_RELEASE_S)) {
      return giveUp(sample, ACCEL3_THROTTLE.require(false, "the throttle did not open again"));
    }
    return this;
  }

  @Override
  public OptionalDouble runUpFromS() {
    return released > 0 ? OptionalDouble.empty() : OptionalDouble.of(firstOpenS);
  }

  @Override
  public Advice coach(Sample now) {
    double targetRpm = run.engine().intermediateRpm();
    String next = (now.closed() ? "Open it" : "Close the throttle, then open it") + " fully at ";
    Advice advice =
        Coach.in(Mode.DECEL, until(now).seconds(), next + Coach.rpm(targetRpm))
            .atSpeed(targetRpm, 50);
    return run.plan().guardsMotoring() ? advice.lasting(DECEL_DURATION.band()) : advice;
  }

  @Override
  public List<Criterion> foresee(Sample now) {
    List<Criterion> criteria = new ArrayList<>(List.of(throttle(false)));
    if (run.plan().guardsMotoring()) {
      criteria.addAll(Coach.overrun(DECEL_DURATION, until(now).seconds()));
    }
    // With the throttle closed, only a motoring dynamometer can bring the speed back up.
    double errorRpm = now.speedRpm() - run.engine().intermediateRpm();
    if (errorRpm < -150 && !run.plan().dynamometer().motoring() && now.closed()) {
      criteria.add(ACCEL3_START_SPEED.judge(errorRpm));
    }
    return criteria;
  }

  /** Two samples may both catch the throttle on its way; of more, a quarter must show it closed. */
  private Criterion throttle(boolean ended) {
    if (lastOpenS - startS > LONGEST_DELAY_S) {
      return DECEL_THROTTLE.require(false, "the throttle stayed open beyond 85 % of rated speed");
    }
    if (lifted) {
      return DECEL_THROTTLE.require(
          false, "the throttle rose to " + Decimals.text(liftedPct, 1) + " % in the deceleration");
    }
    boolean held =
        travelS <= LONGEST_TRAVEL_S && (!ended || released <= 2 || 4 * closed >= released);
    return DECEL_THROTTLE.require(held, "the throttle was not held closed in the deceleration");
  }

  private Phase reopen(Sample sample) {
    List<Criterion> criteria = new ArrayList<>(List.of(throttle(true)));
    if (run.plan().guardsMotoring()) {
      criteria.add(
          run.judge().duration(DECEL_DURATION, until(sample).seconds(), run.pen().stepS() / 2));
    }
    cycle.addMode(Mode.DECEL, until(sample), criteria);
    return new ThirdAcceleration(run, cycle, startSpeed(sample), sample).next(sample);
  }

  /** The speed turned round within the last step, at the lower of its ends or a little below. */
  private Criterion startSpeed(Sample sample) {
    Recent speed = run.pen().speed();
    double stepS = run.pen().stepS();
    double lowestRpm =
        stepS > 0.2
            ? Math.min(speed.at(previous.timeS()), speed.at(sample.timeS()))
            : new Span(sample.timeS(), sample.timeS() + 0.25).of(speed).lineAt(sample.timeS());
    double errorRpm =
        (Double.isNaN(lowestRpm) ? sample.speedRpm() : lowestRpm) - run.engine().intermediateRpm();
    double climbRpm =
        (run.engine().holdRpm() - run.engine().intermediateRpm())
            / ACCEL3_DURATION.band().low()
            * stepS
            / 2;
    return ACCEL3_START_SPEED.judgeEstimate(
        errorRpm, ModeJudge.SIGMAS * cycle.noiseRpm() + (errorRpm > 0 ? climbRpm : 0));
  }
}
