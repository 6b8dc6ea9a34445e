package sootline.procedure.dynamometer;

import java.util.Optional;
import sootline.procedure.Advice;
import sootline.procedure.dynamometer.chart.Sample;
import sootline.procedure.dynamometer.chart.Span;
import sootline.procedure.rule.Criterion;

/**
 * Full throttle before the cycles. Time at part throttle does not count, nor does it end it. A run
 * that is too short may instead be a cycle in which the throttle was never closed.
 */
final class Preconditioning implements Phase {
  /** No cycle keeps its throttle open for longer. */
  static final double LONGEST_CYCLE_S = 150;

  private static final double POWER_JUDGED_S = 60;

  private final Run run;
  private final double startS;
  private final Optional<Cycle> otherwise;
  private boolean whole = true;
  private double lastS;
  private double lastOpenS;
  private double partThrottleS;
  private double powerKw = Double.NaN;

  /** {@code otherwise} is the void cycle that this is, if it proves too short. */
  Preconditioning(Run run, double startS, double nowS, Optional<Cycle> otherwise) {
    this.run = run;
    this.startS = startS;
    this.otherwise = otherwise;
    this.lastS = nowS;
    this.lastOpenS = nowS;
  }

  /** One that was running when the trace began. */
  static Preconditioning underWay(Run run, double nowS) {
    Preconditioning phase = new Preconditioning(run, nowS, nowS, Optional.empty());
    phase.whole = false;
    return phase;
  }

  @Override
  public Phase next(Sample sample) {
    boolean wasOpen = lastS == lastOpenS;
    lastS = sample.timeS();
    if (sample.open()) {
      partThrottleS += wasOpen ? 0 : lastS - lastOpenS;
      lastOpenS = lastS;
      return this;
    }
    if (wasOpen) {
      powerKw = run.pen().powerKw(new Span(startS, lastOpenS).last(POWER_JUDGED_S)).mean();
    }
    if (!run.unloaded(sample)) {
      return this;
    }
    end(sample);
    return new Idle(run, lastOpenS);
  }

  @Override
  public Advice coach(Sample now) {
    String next =
        ModeRules.PRECONDITIONING.band().holds(seconds())
            ? "Close the throttle and let the engine idle"
            : "Hold full power at rated speed for 10 minutes, then close the throttle";
    return Coach.in(Mode.PRECONDITIONING, seconds(), next)
        .lasting(ModeRules.PRECONDITIONING.band())
        .atSpeed(run.engine().ratedRpm(), 50);
  }

  @Override
  public void end(Sample last) {
    // Its first and last open samples each lie up to a step inside it.
    Criterion duration =
        ModeRules.PRECONDITIONING.judgeEstimate(seconds(), 2 * run.pen().throttleStepS());
    boolean afterAnIdle =
        otherwise
            .flatMap(cycle -> cycle.span(Mode.IDLE, Mode.IDLE))
            .filter(idle -> idle.seconds() >= ModeJudge.IDLE_JUDGED_S)
            .isPresent();
    if (duration.failed()
        && whole
        && (run.sequence().begun() || (afterAnIdle && seconds() < LONGEST_CYCLE_S))) {
      otherwise.ifPresent(run.sequence()::add);
    } else {
      run.sequence().preconditioned(duration, whole, powerKw);
    }
  }

  private double seconds() {
    return lastOpenS - startS - partThrottleS;
  }
}
