package sootline.procedure.dynamometer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sootline.procedure.dynamometer.chart.Sample;
import sootline.procedure.dynamometer.chart.Span;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Rule;
import sootline.smoke.Decimals;

/** A phase between the first opening of the throttle and the end of the lug. */
abstract class CyclePhase implements Phase {
  final Run run;
  final Cycle cycle;
  final double startS;
  double lastOpenS;
  private final Mode mode;
  private double lowestPct = Double.NaN;

  CyclePhase(Run run, Cycle cycle, Mode mode, double startS) {
    this.run = run;
    this.cycle = cycle;
    this.mode = mode;
    this.startS = startS;
    this.lastOpenS = startS;
  }

  @Override
  public Optional<Cycle> cycle() {
    return Optional.of(cycle);
  }

  @Override
  public void end(Sample last) {
    giveUp(last, ModeRules.COMPLETE.require(false, "the trace ends before the lug does"));
  }

  Span until(Sample sample) {
    return new Span(startS, sample.timeS());
  }

  /** Follows a throttle that should stay open. */
  void watchThrottle(Sample sample) {
    if (sample.open()) {
      lastOpenS = sample.timeS();
    } else if (!(sample.throttlePct() >= lowestPct)) {
      lowestPct = sample.throttlePct();
    }
  }

  boolean eased() {
    return !Double.isNaN(lowestPct);
  }

  Criterion heldOpen(Rule rule, String where) {
    return rule.require(
        !eased(), "the throttle fell to " + Decimals.text(lowestPct, 1) + " % in " + where);
  }

  /** The seconds from the throttle's opening, which lay within a step before the first sample. */
  double secondsUntil(double endS) {
    return endS - startS + run.pen().throttleStepS() / 2;
  }

  /** When a rising speed crossed a line, between two samples. */
  static double crossingS(Sample before, Sample after, double rpm) {
    double share =
        after.speedRpm() > before.speedRpm()
            ? (rpm - before.speedRpm()) / (after.speedRpm() - before.speedRpm())
            : 1;
    return before.timeS() + Math.max(0, Math.min(1, share)) * (after.timeS() - before.timeS());
  }

  /** What is already known of an acceleration that is still running. */
  List<Criterion> inAcceleration(Sample now, double smokeFromS, Rule duration, Rule throttle) {
    List<Criterion> criteria = new ArrayList<>();
    criteria.add(ModeRules.GAP.judge(run.longestGapS(new Span(smokeFromS, now.timeS()))));
    criteria.add(heldOpen(throttle, "an acceleration"));
    criteria.addAll(Coach.overrun(duration, until(now).seconds()));
    criteria.addAll(run.judge().torque(mode, until(now)));
    return criteria;
  }

  /** Ends the cycle in this mode, as an invalid one. A gap may be the true cause. */
  Phase giveUp(Sample sample, Criterion why) {
    if (mode != Mode.DECEL && mode != Mode.HOLD) {
      cycle.addRecord(run.longestGapS(until(sample)), Double.POSITIVE_INFINITY);
    }
    cycle.addMode(mode, until(sample), List.of(why));
    run.sequence().add(cycle);
    return new AfterCycle(run, lastOpenS, /* abandoned= */ true);
  }
}
