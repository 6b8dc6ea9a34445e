package sootline.procedure.dynamometer;

import static sootline.procedure.dynamometer.ModeRules.HOLD_DURATION;
import static sootline.procedure.dynamometer.ModeRules.LUG_DURATION;
import static sootline.procedure.dynamometer.ModeRules.LUG_END_SPEED;
import static sootline.procedure.dynamometer.ModeRules.LUG_LINEARITY;

import java.util.ArrayList;
import java.util.List;
import sootline.procedure.Criterion;
import sootline.procedure.Progress;
import sootline.smoke.Decimals;

/**
 * The hold at rated speed and the lug. The lug starts at the last sample within 50 rpm of rated
 * speed, so the boundary keeps moving until the lug has ended.
 */
final class HoldAndLug extends CyclePhase {
  private final Engine engine;
  private Sample lugStart;
  private boolean reachedRated;
  private double lastOpenS;

  // The slopes, in rpm/s, of the lines from the lug's start that a valid lug could still follow.
  private double steepest;
  private double gentlest;

  HoldAndLug(Run run, Cycle cycle, Sample first) {
    super(run, cycle, Mode.HOLD, first.timeS());
    this.engine = run.engine();
    this.lugStart = first;
    this.lastOpenS = first.timeS();
  }

  @Override
  public Phase next(Sample sample) {
    if (!sample.open()) {
      return endLug(/* cutShort= */ true).next(sample);
    }
    lastOpenS = sample.timeS();
    boolean rated = Decimals.atLeast(sample.speedRpm(), engine.lugRpm());
    reachedRated |= rated;
    // A hold that never comes within 50 rpm of rated speed ends where it leaves 95 %.
    if (rated || (!reachedRated && Decimals.atLeast(sample.speedRpm(), engine.holdRpm()))) {
      startLug(sample);
    } else {
      narrowSlopes(sample);
    }
    return Decimals.atMost(sample.speedRpm(), engine.intermediateRpm())
        ? endLug(/* cutShort= */ false)
        : this;
  }

  @Override
  public Progress coach(Sample now) {
    double heldS = lugStart.timeS() - startS;
    double lugS = now.timeS() - lugStart.timeS();
    String slow = "low evenly to " + Coach.rpm(engine.intermediateRpm()) + " in 35 s";
    boolean due = Decimals.atLeast(heldS, HOLD_DURATION.band().low());
    if (lugS > 0 && (due || now.speedRpm() < engine.lugRpm() - 100)) {
      return Coach.in(Mode.LUG, lugS, "S" + slow)
          .lasting(LUG_DURATION.band())
          .atSpeed(
              Coach.ramp(lugStart.speedRpm(), engine.intermediateRpm(), LUG_DURATION, lugS), 100);
    }
    return Coach.in(Mode.HOLD, until(now).seconds(), (due ? "Now s" : "At 50 s, s") + slow)
        .lasting(HOLD_DURATION.band())
        .atSpeed(engine.ratedRpm(), 50);
  }

  @Override
  public List<Criterion> foresee(Sample now) {
    Span hold = new Span(startS, lugStart.timeS());
    Span lug = new Span(lugStart.timeS(), now.timeS());
    // Until the hold's time is up, the speed may yet come back and start the lug afresh.
    if (lug.seconds() == 0 || Decimals.atMost(until(now).seconds(), HOLD_DURATION.band().high())) {
      return Coach.overrun(HOLD_DURATION, hold.seconds());
    }
    List<Criterion> criteria =
        new ArrayList<>(run.judge().hold(hold, run.sequence().holdReferenceKw()));
    List<Criterion> overrun = Coach.overrun(LUG_DURATION, lug.seconds());
    criteria.addAll(overrun);
    criteria.add(ModeRules.GAP.judge(run.recorder().longestGapS(lug)));
    criteria.add(
        LUG_LINEARITY.require(
            !overrun.isEmpty() || Decimals.atMost(steepest, gentlest),
            "the lug is over 100 rpm from any straight line of 30 to 40 s"));
    return criteria;
  }

  @Override
  public void end(Sample last) {
    // A trace may stop at the very end of a lug that is within its tolerance.
    if (LUG_END_SPEED.band().holds(last.speedRpm() - engine.intermediateRpm())) {
      endLug(/* cutShort= */ true);
    } else {
      super.end(last);
    }
  }

  private void startLug(Sample sample) {
    lugStart = sample;
    double dropRpm = sample.speedRpm() - engine.intermediateRpm();
    steepest = -(dropRpm + LUG_END_SPEED.band().high()) / LUG_DURATION.band().low();
    gentlest = -(dropRpm + LUG_END_SPEED.band().low()) / LUG_DURATION.band().high();
  }

  private void narrowSlopes(Sample sample) {
    double seconds = sample.timeS() - lugStart.timeS();
    double changeRpm = sample.speedRpm() - lugStart.speedRpm();
    double bowRpm = LUG_LINEARITY.band().high();
    steepest = Math.max(steepest, (changeRpm - bowRpm) / seconds);
    gentlest = Math.min(gentlest, (changeRpm + bowRpm) / seconds);
  }

  private Phase endLug(boolean cutShort) {
    Span hold = new Span(startS, lugStart.timeS());
    Span lug = new Span(lugStart.timeS(), lastOpenS);
    Recorder recorder = run.recorder();
    Span steady = hold.last(ModeJudge.HOLD_JUDGED_S);
    cycle.addMode(Mode.HOLD, hold, run.judge().hold(hold, run.sequence().holdReferenceKw()));
    cycle.observe("hold_speed_rpm", recorder.mean(recorder.speed, steady));
    cycle.observe("hold_torque_nm", recorder.mean(recorder.torque, steady));
    cycle.observe("hold_power_kw", recorder.mean(recorder.powerKw, steady));
    cycle.addMode(Mode.LUG, lug, run.judge().lug(lug));
    run.readSmoke(cycle, lug, /* lugging= */ true);
    run.sequence().add(cycle);
    run.unloading().begin(cycle.number(), lastOpenS);
    return new AfterLug(run, lastOpenS, cutShort);
  }
}
