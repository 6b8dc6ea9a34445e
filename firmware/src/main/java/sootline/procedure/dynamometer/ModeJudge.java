package sootline.procedure.dynamometer;

import static sootline.procedure.dynamometer.ModeRules.ACCEL1_DURATION;
import static sootline.procedure.dynamometer.ModeRules.ACCEL1_SPEED_RISE;
import static sootline.procedure.dynamometer.ModeRules.ACCEL2_DURATION;
import static sootline.procedure.dynamometer.ModeRules.ACCEL2_LINEARITY;
import static sootline.procedure.dynamometer.ModeRules.ACCEL2_THROTTLE;
import static sootline.procedure.dynamometer.ModeRules.ACCEL3_DURATION;
import static sootline.procedure.dynamometer.ModeRules.ACCEL3_START_SPEED;
import static sootline.procedure.dynamometer.ModeRules.ACCEL3_THROTTLE;
import static sootline.procedure.dynamometer.ModeRules.DECEL_DURATION;
import static sootline.procedure.dynamometer.ModeRules.DECEL_THROTTLE;
import static sootline.procedure.dynamometer.ModeRules.HOLD_DURATION;
import static sootline.procedure.dynamometer.ModeRules.HOLD_POWER;
import static sootline.procedure.dynamometer.ModeRules.HOLD_SPEED;
import static sootline.procedure.dynamometer.ModeRules.IDLE_DURATION;
import static sootline.procedure.dynamometer.ModeRules.LUG_DURATION;
import static sootline.procedure.dynamometer.ModeRules.LUG_END_SPEED;
import static sootline.procedure.dynamometer.ModeRules.LUG_LINEARITY;

import java.util.ArrayList;
import java.util.List;
import sootline.procedure.Criterion;
import sootline.procedure.Rule;
import sootline.smoke.Decimals;
import sootline.smoke.Units;

/** Applies 86.884-13(b) and (c) to a mode that has just ended. */
record ModeJudge(CyclePlan plan, Recorder recorder) {
  static final double IDLE_JUDGED_S = 240;
  static final double HOLD_JUDGED_S = 10;
  private static final double LONGEST_IDLE_GAP_S = 30;
  private static final double LONGEST_TORQUE_GAP_S = 2.5;
  private static final double THROTTLE_TRAVEL_S = 0.5;
  private static final double TORQUE_GRACE_S = 0.5;
  private static final double TORQUE_GRACE_NM = -10 * Units.NM_PER_LB_FT;

  List<Criterion> idle(Span idle) {
    return List.of(IDLE_DURATION.judge(idle.seconds()), idleSpeed(idle.last(IDLE_JUDGED_S)));
  }

  Criterion idleSpeed(Span span) {
    double over = recorder.speed.max(span.startS(), span.endS()) - plan.engine().curbIdleRpm();
    double under = recorder.speed.min(span.startS(), span.endS()) - plan.engine().curbIdleRpm();
    Rule rule = ModeRules.idleSpeed(plan.engine());
    Criterion found = rule.judge(over > -under ? over : under);
    boolean silent = recorder.speed.longestGapS(span.startS(), span.endS()) > LONGEST_IDLE_GAP_S;
    return silent && !found.failed()
        ? rule.lacking("speed is missing for part of the idle")
        : found;
  }

  List<Criterion> accel1(Span span, double measuredIdleRpm) {
    double riseRpm = recorder.speed.at(span.endS() - 4 * Decimals.NOISE) - measuredIdleRpm;
    double highestRpm = recorder.speed.max(span.startS(), span.endS()) - measuredIdleRpm;
    boolean overshot =
        plan.rules().capsFirstAcceleration()
            && Decimals.over(highestRpm, ACCEL1_SPEED_RISE.band().high());
    return withTorque(
        Mode.ACCEL1,
        span,
        ACCEL1_DURATION.judge(span.seconds()),
        ACCEL1_SPEED_RISE.judge(overshot ? highestRpm : riseRpm));
  }

  List<Criterion> accel2(Span span) {
    return withTorque(
        Mode.ACCEL2,
        span,
        ACCEL2_DURATION.judge(span.seconds()),
        ACCEL2_LINEARITY.judge(recorder.speed.largestDeflection(span.startS(), span.endS())),
        heldOpen(ACCEL2_THROTTLE, span));
  }

  /** {@code closedS} is when the throttle first closed; NaN if it never did. */
  List<Criterion> decel(Span span, double closedS) {
    Criterion throttle =
        Double.isNaN(closedS)
            ? DECEL_THROTTLE.require(false, "the throttle did not close in the deceleration")
            : heldClosed(new Span(closedS, span.endS()));
    return plan.timesDeceleration()
        ? List.of(throttle, DECEL_DURATION.judge(span.seconds()))
        : List.of(throttle);
  }

  /** The throttle may be on its way open in the span's last half second. */
  Criterion heldClosed(Span span) {
    double highestPct = recorder.throttle.max(span.startS(), span.endS() - THROTTLE_TRAVEL_S);
    return DECEL_THROTTLE.require(
        Double.isNaN(highestPct) || plan.dynamometer().isClosed(highestPct),
        "the throttle rose to " + Decimals.text(highestPct, 1) + " % in the deceleration");
  }

  Criterion accel3Start(double speedRpm) {
    return ACCEL3_START_SPEED.judge(speedRpm - plan.engine().intermediateRpm());
  }

  List<Criterion> accel3(Span span) {
    return withTorque(
        Mode.ACCEL3, span, ACCEL3_DURATION.judge(span.seconds()), heldOpen(ACCEL3_THROTTLE, span));
  }

  List<Criterion> hold(Span span, double referenceKw) {
    Span end = span.last(HOLD_JUDGED_S);
    double powerPct = 100 * recorder.mean(recorder.powerKw, end) / referenceKw;
    boolean silent = recorder.powerKw.longestGapS(end.startS(), end.endS()) > LONGEST_TORQUE_GAP_S;
    String missing =
        silent || referenceKw > 0
            ? "the trace has no torque (torque_nm) for the hold's last 10 s"
            : "engine.preconditioning_power_hp is missing, and the trace does not show it";
    return List.of(
        HOLD_DURATION.judge(span.seconds()),
        HOLD_SPEED.judge(recorder.mean(recorder.speed, end) - plan.engine().ratedRpm()),
        HOLD_POWER.judge(referenceKw > 0 && !silent ? powerPct : Double.NaN, missing));
  }

  List<Criterion> lug(Span span) {
    return List.of(
        LUG_DURATION.judge(span.seconds()),
        LUG_LINEARITY.judge(recorder.speed.largestDeflection(span.startS(), span.endS())),
        LUG_END_SPEED.judge(recorder.speed.at(span.endS()) - plan.engine().intermediateRpm()));
  }

  Criterion heldOpen(Rule rule, Span span) {
    double lowestPct = recorder.throttle.min(span.startS(), span.endS());
    return rule.require(
        Double.isNaN(lowestPct) || plan.dynamometer().isOpen(lowestPct),
        "the throttle fell to " + Decimals.text(lowestPct, 1) + " % in an acceleration");
  }

  /** The criteria of an acceleration, and its torque where the dynamometer motors. */
  List<Criterion> withTorque(Mode acceleration, Span span, Criterion... others) {
    List<Criterion> criteria = new ArrayList<>(List.of(others));
    if (plan.dynamometer().motoring()) {
      criteria.add(torque(ModeRules.torque(acceleration), span));
    }
    return criteria;
  }

  private Criterion torque(Rule rule, Span span) {
    double graceEndS = Math.min(span.endS(), span.startS() + TORQUE_GRACE_S);
    double earlyNm = recorder.torque.min(span.startS(), graceEndS);
    double laterNm = recorder.torque.min(graceEndS, span.endS());
    boolean early = Decimals.under(earlyNm, TORQUE_GRACE_NM);
    if (early || Decimals.under(laterNm, 0)) {
      double lowestNm = early ? earlyNm : laterNm;
      return rule.fail(
          lowestNm, "torque fell to " + Decimals.text(lowestNm, 2) + " N·m in an acceleration");
    }
    return recorder.torque.longestGapS(span.startS(), span.endS()) > LONGEST_TORQUE_GAP_S
        ? rule.lacking("the trace has no torque (torque_nm) for an acceleration")
        : rule.pass();
  }
}
