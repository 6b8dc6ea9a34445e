package sootline.procedure.dynamometer;

import static sootline.procedure.dynamometer.ModeRules.ACCEL1_SPEED_RISE;
import static sootline.procedure.dynamometer.ModeRules.HOLD_POWER;
import static sootline.procedure.dynamometer.ModeRules.HOLD_SPEED;
import static sootline.procedure.dynamometer.ModeRules.IDLE_LOAD;
import static sootline.procedure.dynamometer.ModeRules.IDLE_THROTTLE;

import java.util.List;
import sootline.procedure.dynamometer.cell.CycleText;
import sootline.procedure.dynamometer.chart.Pen;
import sootline.procedure.dynamometer.chart.Series;
import sootline.procedure.dynamometer.chart.Span;
import sootline.procedure.meter.Recheck;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Rule;
import sootline.smoke.Decimals;
import sootline.smoke.Recent;

/**
 * Applies 86.884-13(b) and (c) to a mode that has just ended. A breach must stand out of the noise:
 * each figure is an estimate, and is given the benefit of its uncertainty, which is 0 on a clean,
 * fast trace.
 */
record ModeJudge(CyclePlan plan, Pen pen, List<Recheck> rechecks) {
  static final double IDLE_JUDGED_S = 240;
  static final double HOLD_JUDGED_S = 10;

  /** Standard deviations that noise does not reach in the hundreds of readings of a whole mode. */
  static final double SIGMAS_IN_A_MODE = 4;

  /** For one estimate. A well-driven mode has its tolerance to spare as well. */
  static final double SIGMAS = 1.5;

  private static final double[] IDLE_WIDTHS_S = {1, 3, 10, IDLE_JUDGED_S};
  private static final double[] BOW_WIDTHS_S = {0.5, 2, 5};
  private static final double LONGEST_IDLE_GAP_S = 30;
  private static final double LONGEST_TORQUE_GAP_S = 2.5;
  private static final double LONGEST_HOLD_GAP_S = 2.5;
  private static final double TORQUE_GRACE_S = 0.5;
  private static final double TORQUE_GRACE_NM = -13.6;

  /** An end of a mode is read off a line through enough readings to leave this much noise. */
  private static final double STEADY_RPM = 5;

  Criterion idleSpeed(Span span) {
    double curbRpm = plan.engine().curbIdleRpm();
    double error =
        span.of(pen.speed())
            .map((timeS, rpm) -> rpm - curbRpm)
            .farthest(SIGMAS_IN_A_MODE * pen.noiseRpm(span), IDLE_WIDTHS_S);
    Rule rule = ModeRules.idleSpeed(plan.engine());
    Criterion found = rule.judge(error);
    return unlessUnread(found, "speed", pen.speed(), span, LONGEST_IDLE_GAP_S);
  }

  Criterion holdThrottle(Criterion found, Span hold) {
    return unlessUnread(found, "the throttle", pen.throttle(), hold, LONGEST_HOLD_GAP_S);
  }

  /** Both texts let the recorder stop for a recheck in the idle. */
  private Criterion unlessUnread(
      Criterion found, String name, Recent channel, Span span, double longestS) {
    double gapS = 0;
    double fromS = span.startS();
    for (Recheck recheck : rechecks) {
      if (recheck.endS() > fromS && recheck.startS() < span.endS()) {
        gapS =
            Math.max(
                gapS, recheck.startS() > fromS ? channel.longestGapS(fromS, recheck.startS()) : 0);
        fromS = recheck.endS();
      }
    }
    gapS = Math.max(gapS, fromS < span.endS() ? channel.longestGapS(fromS, span.endS()) : 0);
    return gapS > longestS && !found.failed()
        ? found
            .rule()
            .lacking(
                "%s is unread for %.0f s between %.0f and %.0f s; record it throughout, but for a [[meter.recheck]] in the idle"
                    .formatted(name, gapS, span.startS(), span.endS()))
        : found;
  }

  Criterion idleThrottle(Span span) {
    double highestPct = span.of(pen.throttle()).highest(0, 2);
    Criterion found =
        IDLE_THROTTLE.require(
            !Decimals.over(highestPct, pen.closedPct()),
            "the throttle was " + Decimals.text(highestPct, 1) + " % open in the idle");
    return unlessUnread(
        found, "the throttle", pen.throttle(), span.last(IDLE_JUDGED_S), LONGEST_IDLE_GAP_S);
  }

  Criterion idleLoad(Span span) {
    double pct = 100 * span.of(pen.torque()).highest(0, 5) / plan.engine().ratedNm();
    return Double.isNaN(pct)
        ? IDLE_LOAD.notRecorded("the trace has no torque for the idle")
        : IDLE_LOAD.judge(pct);
  }

  /** The throttle opened between two samples, and the speed may have been moving meanwhile. */
  Criterion speedRise(Span span, double idleRpm, double noiseRpm) {
    double stepS = pen.stepS();
    double lastS = span.endS() - stepS / 2;
    Series end = new Span(lastS - Math.max(stepS, 0.3), lastS).of(pen.speed());
    double riseRpm =
        (end.size() == 0
                ? pen.speed().at(lastS)
                : end.size() < 3 ? end.mean() : end.lineAt(span.endS() - stepS))
            - idleRpm;
    double earlierRpm = pen.speed().at(lastS - stepS) - idleRpm;
    boolean opening = Math.abs(pen.throttle().at(lastS) - pen.throttle().at(lastS - stepS)) > 10;
    boolean low = riseRpm < ACCEL1_SPEED_RISE.band().low();
    double movingRpm =
        stepS > 0.2 && (low || opening) && riseRpm > earlierRpm ? riseRpm - earlierRpm : 0;
    double uncertaintyRpm = (low ? movingRpm / 2 : movingRpm) + SIGMAS * noiseRpm;
    double highestRpm =
        new Span(span.startS(), lastS - (opening ? stepS : 0))
                .of(pen.speed())
                .highest(SIGMAS_IN_A_MODE * noiseRpm, 0.5)
            - idleRpm;
    // California's 7(a)(2)(i) caps the speed at every point of the mode.
    return plan.text() == CycleText.CALIFORNIA
            && Decimals.over(highestRpm, ACCEL1_SPEED_RISE.band().high())
        ? ACCEL1_SPEED_RISE.judge(highestRpm)
        : ACCEL1_SPEED_RISE.judgeEstimate(riseRpm, uncertaintyRpm);
  }

  /** Judges a mode whose ends are each known to half a step, and to so many seconds more. */
  Criterion duration(Rule rule, double seconds, double blurS) {
    return rule.judgeEstimate(seconds, pen.throttleStepS() / 2 + blurS);
  }

  /** How long a speed that changes at this slope may seem to cross a line early or late. */
  double blurS(double noiseRpm, double widthS, double rpmPerS) {
    return Math.min(
        1, SIGMAS * noiseRpm / Math.sqrt(Math.max(1, widthS / pen.stepS())) / Math.abs(rpmPerS));
  }

  /** The largest distance from the straight line between the speeds at a span's two ends. */
  Criterion linearity(Rule rule, Span span, double noiseRpm) {
    double fitS =
        Math.min(span.seconds() / 3, Math.pow(noiseRpm / STEADY_RPM, 2) * pen.stepS())
            + Math.min(pen.stepS() / 2, span.seconds());
    double start =
        new Span(span.startS(), span.startS() + fitS).of(pen.speed()).lineAt(span.startS());
    double end = endSpeed(span, fitS);
    double slope = span.seconds() > 0 ? (end - start) / span.seconds() : 0;
    return rule.judge(
        Math.abs(
            span.of(pen.speed())
                .map((timeS, rpm) -> rpm - start - slope * (timeS - span.startS()))
                .farthest(SIGMAS * noiseRpm, BOW_WIDTHS_S)));
  }

  /** The speed at a span's end, from the line through its last so many seconds. */
  double endSpeed(Span span, double fitS) {
    double rpm =
        new Span(span.endS() - fitS, span.endS() + 2 * Decimals.NOISE)
            .of(pen.speed())
            .lineAt(span.endS());
    return Double.isNaN(rpm) ? pen.speed().at(span.endS()) : rpm;
  }

  /** 86.884 judges the means of the last 10 s; 1065.1127(d)(5)(i) every moment of them. */
  List<Criterion> holdEnd(Span hold, double referenceKw) {
    Span end = hold.last(HOLD_JUDGED_S);
    Series speed = end.of(pen.speed()).map((timeS, rpm) -> rpm - plan.engine().ratedRpm());
    Series power = pen.powerKw(end).map((timeS, kw) -> 100 * kw / referenceKw);
    boolean silent = pen.torque().longestGapS(end.startS(), end.endS()) > LONGEST_TORQUE_GAP_S;
    String missing =
        silent || referenceKw > 0
            ? "the trace has no torque (torque_nm) for the hold's last 10 s"
            : "engine.preconditioning_power_hp is missing, and the trace does not show it";
    double powerPct =
        plan.part1065()
            ? power.lowest(SIGMAS_IN_A_MODE * power.noise(), 1, 3, HOLD_JUDGED_S)
            : power.mean();
    // The hold ends where it falls 50 rpm, so only a rise is left to find at a moment.
    double speedRpm =
        plan.part1065() ? speed.highest(SIGMAS_IN_A_MODE * pen.noiseRpm(end), 1, 3) : speed.mean();
    return List.of(
        HOLD_SPEED.judge(
            HOLD_SPEED.band().holds(speed.mean()) && speedRpm > 0 ? speedRpm : speed.mean()),
        HOLD_POWER.judge(referenceKw > 0 && !silent ? powerPct : Double.NaN, missing));
  }

  /** Negative torque in an acceleration, where the text limits it. */
  List<Criterion> torque(Mode acceleration, Span span) {
    if (!plan.guardsMotoring()) {
      return List.of();
    }
    // 1065.1127(c)(5) allows no assist in the third; its first moment is the engine's own lag.
    boolean assisted = !plan.part1065() || acceleration != Mode.ACCEL3;
    Rule rule = ModeRules.torque(acceleration, assisted);
    double margin =
        SIGMAS_IN_A_MODE * new Span(span.startS() - 30, span.endS()).of(pen.torque()).noise();
    double graceEndS =
        Math.min(span.endS(), span.startS() + (assisted ? TORQUE_GRACE_S : TORQUE_GRACE_S / 2));
    double earlyNm =
        assisted ? new Span(span.startS(), graceEndS).of(pen.torque()).lowest(margin, 0.25) : 0;
    double laterNm = new Span(graceEndS, span.endS()).of(pen.torque()).lowest(margin, 0.25, 1);
    boolean early = Decimals.under(earlyNm, TORQUE_GRACE_NM);
    if (early || Decimals.under(laterNm, 0)) {
      double lowestNm = early ? earlyNm : laterNm;
      return List.of(
          rule.fail(
              lowestNm,
              "torque fell to " + Decimals.text(lowestNm, 2) + " N·m in an acceleration"));
    }
    return List.of(
        pen.torque().longestGapS(span.startS(), span.endS()) > LONGEST_TORQUE_GAP_S
            ? rule.lacking("the trace has no torque (torque_nm) for an acceleration")
            : rule.pass());
  }
}
