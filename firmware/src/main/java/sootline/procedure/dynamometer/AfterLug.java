package sootline.procedure.dynamometer;

import sootline.procedure.Progress;

/** Waits for the load to come off, so that a throttle that is still open starts no new cycle. */
final class AfterLug implements Phase {
  private final Run run;
  private final double lugEndS;
  private final boolean cutShort;
  private double lastOpenS;

  /** {@code cutShort} says that the throttle, and not the speed, ended the lug. */
  AfterLug(Run run, double lugEndS, boolean cutShort) {
    this.run = run;
    this.lugEndS = lugEndS;
    this.cutShort = cutShort;
    this.lastOpenS = lugEndS;
  }

  @Override
  public Phase next(Sample sample) {
    if (sample.open()) {
      lastOpenS = sample.timeS();
      if (ModeRules.PRECONDITIONING.band().holds(lastOpenS - lugEndS)) {
        return new Preconditioning(run, lugEndS, lastOpenS, /* whole= */ true);
      }
    }
    return run.unloaded(sample) ? new Idle(run, cutShort ? lastOpenS : lugEndS) : this;
  }

  @Override
  public Progress coach(Sample now) {
    return Coach.in(Mode.UNLOADING, now.timeS() - lugEndS, "Close the throttle and unload")
        .lasting(Unloading.THROTTLE.band());
  }

  @Override
  public void end(Sample last) {
    // The cycle was counted when its lug ended.
  }
}
