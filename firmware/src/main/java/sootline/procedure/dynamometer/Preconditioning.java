package sootline.procedure.dynamometer;

import sootline.procedure.Progress;

/** Full throttle before the cycles. Time at part throttle does not count, nor does it end it. */
final class Preconditioning implements Phase {
  private static final double POWER_JUDGED_S = 60;

  private final Run run;
  private final double startS;
  private final boolean whole;
  private double lastS;
  private double lastOpenS;
  private double partThrottleS;
  private double powerKw = Double.NaN;

  /** {@code whole} says that the trace holds its start. */
  Preconditioning(Run run, double startS, double nowS, boolean whole) {
    this.run = run;
    this.startS = startS;
    this.whole = whole;
    this.lastS = nowS;
    this.lastOpenS = nowS;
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
      Span lastMinute = new Span(startS, lastOpenS).last(POWER_JUDGED_S);
      powerKw = run.recorder().mean(run.recorder().powerKw, lastMinute);
    }
    if (!run.unloaded(sample)) {
      return this;
    }
    end(sample);
    return new Idle(run, lastOpenS);
  }

  @Override
  public Progress coach(Sample now) {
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
    run.sequence().preconditioned(seconds(), whole, powerKw);
  }

  private double seconds() {
    return lastOpenS - startS - partThrottleS;
  }
}
