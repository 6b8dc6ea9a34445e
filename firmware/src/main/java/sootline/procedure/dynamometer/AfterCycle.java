package sootline.procedure.dynamometer;

import java.util.Optional;
import sootline.procedure.Advice;
import sootline.procedure.dynamometer.chart.Sample;

/**
 * Waits for the load to come off, so that what is left of a cycle starts no new one. An abandoned
 * cycle may be driven on to its end, with the throttle closed for a while on the way.
 */
final class AfterCycle implements Phase {
  private static final double LONGEST_PAUSE_S = 30;

  private final Run run;
  private final boolean abandoned;
  private double openSinceS;
  private double lastOpenS;
  private boolean wasOpen = true;

  AfterCycle(Run run, double lastOpenS, boolean abandoned) {
    this.run = run;
    this.abandoned = abandoned;
    this.openSinceS = lastOpenS;
    this.lastOpenS = lastOpenS;
  }

  @Override
  public Phase next(Sample sample) {
    if (sample.open()) {
      openSinceS = wasOpen ? openSinceS : sample.timeS();
      lastOpenS = sample.timeS();
      if (lastOpenS - openSinceS > Preconditioning.LONGEST_CYCLE_S) {
        return new Preconditioning(run, openSinceS, lastOpenS, Optional.empty());
      }
    }
    wasOpen = sample.open();
    return run.unloaded(sample) && (!abandoned || sample.timeS() - lastOpenS > LONGEST_PAUSE_S)
        ? new Idle(run, lastOpenS)
        : this;
  }

  @Override
  public Advice coach(Sample now) {
    return Coach.in(
        Mode.UNLOADING,
        now.timeS() - lastOpenS,
        abandoned
            ? "Close the throttle, and idle for the next cycle"
            : "Close the throttle and unload");
  }

  @Override
  public void end(Sample last) {
    // The cycle has been counted.
  }
}
