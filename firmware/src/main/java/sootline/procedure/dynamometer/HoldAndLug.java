package sootline.procedure.dynamometer;

import static sootline.procedure.dynamometer.ModeRules.GAP;
import static sootline.procedure.dynamometer.ModeRules.HOLD_DURATION;
import static sootline.procedure.dynamometer.ModeRules.HOLD_THROTTLE;
import static sootline.procedure.dynamometer.ModeRules.LUG_DURATION;
import static sootline.procedure.dynamometer.ModeRules.LUG_END_SPEED;
import static sootline.procedure.dynamometer.ModeRules.LUG_LINEARITY;
import static sootline.procedure.dynamometer.ModeRules.LUG_THROTTLE;

import java.util.ArrayList;
import java.util.List;
import sootline.procedure.Advice;
import sootline.procedure.dynamometer.cell.Engine;
import sootline.procedure.dynamometer.chart.Pen;
import sootline.procedure.dynamometer.chart.Sample;
import sootline.procedure.dynamometer.chart.Series;
import sootline.procedure.dynamometer.chart.Span;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Rule;
import sootline.smoke.Decimals;

/** The hold at rated speed and the lug. Their boundary may move until the lug has ended. */
final class HoldAndLug extends CyclePhase {
  /** A throttle that has left its stop for so long is not coming back. */
  private static final double LONGEST_EASING_S = 4;

  private final Engine engine;
  private final LugStart lugStart;
  private final double startBlurS;
  private double easedS = Double.NaN;
  private boolean reopened;

  HoldAndLug(Run run, Cycle cycle, Sample first, double startBlurS) {
    super(run, cycle, Mode.HOLD, first.timeS());
    this.startBlurS = startBlurS;
    engine = run.engine();
    lugStart = new LugStart(run, first.timeS(), cycle.noiseRpm());
  }

  @Override
  public Phase next(Sample sample) {
    if (!sample.open() && !endSpeed().failed()) {
      return endLug().next(sample);
    }
    watchThrottle(sample);
    if (!sample.open()) {
      easedS = Double.isNaN(easedS) ? sample.timeS() : easedS;
      return sample.timeS() - lastOpenS > LONGEST_EASING_S ? breakOff(sample) : this;
    }
    reopened = eased();
    lugStart.add(sample);
    boolean near = sample.speedRpm() < engine.intermediateRpm() + LUG_LINEARITY.band().high();
    return near && Decimals.atMost(endRpm(), engine.intermediateRpm()) ? endLug() : this;
  }

  @Override
  public Advice coach(Sample now) {
    double lugS = now.timeS() - lugStart.timeS();
    String slow = "low evenly to " + Coach.rpm(engine.intermediateRpm()) + " in 35 s";
    boolean due = Decimals.atLeast(now.timeS() - startS, HOLD_DURATION.band().low());
    if (lugging() && (due || now.speedRpm() < engine.lugRpm() - 100)) {
      return Coach.in(Mode.LUG, lugS, "S" + slow)
          .lasting(LUG_DURATION.band())
          .atSpeed(Coach.ramp(engine.lugRpm(), engine.intermediateRpm(), LUG_DURATION, lugS), 100);
    }
    return Coach.in(Mode.HOLD, until(now).seconds(), (due ? "Now s" : "At 50 s, s") + slow)
        .lasting(HOLD_DURATION.band())
        .atSpeed(engine.ratedRpm(), 50);
  }

  @Override
  public List<Criterion> foresee(Sample now) {
    List<Criterion> criteria =
        new ArrayList<>(List.of(throttle(HOLD_THROTTLE, true), throttle(LUG_THROTTLE, false)));
    // Until the hold's time is up, the speed may yet come back and start the lug afresh.
    if (!lugging()
        || (!lugStart.fixed()
            && Decimals.atMost(lugStart.seenS() - startS, HOLD_DURATION.band().high()))) {
      criteria.addAll(Coach.overrun(HOLD_DURATION, lugStart.timeS() - startS));
      return criteria;
    }
    Span lug = new Span(lugStart.timeS(), now.timeS());
    criteria.addAll(hold());
    criteria.add(GAP.judge(run.longestGapS(lug)));
    criteria.addAll(Coach.overrun(LUG_DURATION, lug.seconds()));
    criteria.add(
        LUG_LINEARITY.require(
            mayYetBeStraight(lug), "the lug is over 100 rpm from any straight line of 30 to 40 s"));
    return criteria;
  }

  @Override
  public void end(Sample last) {
    // A trace may stop at the very end of a lug that is within its tolerance.
    if (!endSpeed().failed()) {
      endLug();
    } else if (!last.open()) {
      breakOff(last);
    } else {
      super.end(last);
    }
  }

  private boolean lugging() {
    return lugStart.seenS() > lugStart.timeS();
  }

  /** Whether the speed is still between the steepest and the gentlest lug that would be valid. */
  private boolean mayYetBeStraight(Span lug) {
    double dropRpm = engine.lugRpm() - engine.intermediateRpm();
    double steepest = (dropRpm + LUG_END_SPEED.band().high()) / (LUG_DURATION.band().low() - 1);
    double gentlest = (dropRpm + LUG_END_SPEED.band().low()) / (LUG_DURATION.band().high() + 1);
    double margin = ModeJudge.SIGMAS_IN_A_MODE * cycle.noiseRpm();
    Series fallen = lug.of(run.pen().speed()).map((timeS, rpm) -> engine.lugRpm() - rpm);
    double ahead =
        fallen.map((timeS, rpm) -> rpm - steepest * (timeS - lug.startS())).highest(margin, 2);
    double behind =
        fallen.map((timeS, rpm) -> gentlest * (timeS - lug.startS()) - rpm).highest(margin, 2);
    return !(Math.max(ahead, behind) > LUG_LINEARITY.band().high());
  }

  private double endRpm() {
    return run.judge().endSpeed(new Span(startS, lastOpenS), lugStart.widthS());
  }

  private Criterion endSpeed() {
    double uncertaintyRpm =
        ModeJudge.SIGMAS
            * cycle.noiseRpm()
            * Math.min(1, 2 * Math.sqrt(run.pen().stepS() / lugStart.widthS()));
    double errorRpm = endRpm() - engine.intermediateRpm();
    // The lug ends where it reaches intermediate speed, so it cannot end below.
    return LUG_END_SPEED.judgeEstimate(
        Math.max(errorRpm, LUG_END_SPEED.band().low()), uncertaintyRpm);
  }

  /** An easing belongs to the hold if the speed was still there, or came back. */
  private Criterion throttle(Rule rule, boolean ofHold) {
    return reopened && (easedS <= lugStart.timeS() + lugStart.widthS()) == ofHold
        ? heldOpen(rule, ofHold ? "the hold" : "the lug")
        : rule.pass();
  }

  private List<Criterion> hold() {
    Span hold = new Span(startS, lugStart.timeS());
    Criterion duration =
        run.judge()
            .duration(
                HOLD_DURATION,
                hold.seconds() + run.pen().stepS() / 2,
                startBlurS + boundaryBlurS() + run.pen().stepS() / 2);
    List<Criterion> end = run.judge().holdEnd(hold, run.sequence().holdReferenceKw());
    List<Criterion> criteria =
        new ArrayList<>(
            List.of(run.judge().holdThrottle(throttle(HOLD_THROTTLE, true), hold), duration));
    criteria.addAll(end);
    return criteria;
  }

  private double boundaryBlurS() {
    return run.judge()
        .blurS(
            cycle.noiseRpm(),
            lugStart.widthS(),
            (engine.lugRpm() - engine.intermediateRpm()) / LUG_DURATION.band().high());
  }

  /** The throttle closed short of intermediate speed. */
  private Phase breakOff(Sample sample) {
    return lugging() && lastOpenS - lugStart.timeS() > LONGEST_EASING_S
        ? endLug()
        : giveUp(sample, HOLD_THROTTLE.require(false, "the throttle closed in the hold"));
  }

  private Phase endLug() {
    Pen pen = run.pen();
    Span hold = new Span(startS, lugStart.timeS());
    Span lug = new Span(lugStart.timeS(), lastOpenS);
    Span steady = hold.last(ModeJudge.HOLD_JUDGED_S);
    run.checkRate(cycle, Mode.HOLD, hold);
    // Speed that is missing at the lug's start would seem to shorten the hold.
    cycle.addRecord(pen.speed().longestGapS(lug.startS(), lug.endS()), Double.POSITIVE_INFINITY);
    cycle.addMode(Mode.HOLD, hold, hold());
    cycle.observe("hold_speed_rpm", steady.of(pen.speed()).mean());
    cycle.observe("hold_torque_nm", steady.of(pen.torque()).mean());
    cycle.observeHoldPower(pen.powerKw(steady).mean());
    run.readSmoke(cycle, lug, /* lugging= */ true);
    Criterion end = endSpeed();
    Criterion duration =
        run.judge().duration(LUG_DURATION, lug.seconds(), 2 * boundaryBlurS() + pen.stepS() / 2);
    cycle.addMode(
        Mode.LUG,
        lug,
        List.of(
            throttle(LUG_THROTTLE, false),
            end,
            end.failed() ? duration.following(end) : duration,
            run.judge().linearity(LUG_LINEARITY, lug, cycle.noiseRpm())));
    run.sequence().add(cycle);
    run.unloading().begin(cycle.number(), lastOpenS);
    return new AfterCycle(run, lastOpenS, /* abandoned= */ end.failed());
  }
}
