package sootline.procedure.dynamometer;

import sootline.smoke.Decimals;

/** What every phase of a test works with: the sheet, the recent readings and the cycles so far. */
record Run(
    CyclePlan plan, Recorder recorder, ModeJudge judge, Sequence sequence, Unloading unloading) {
  /** The top of the first acceleration; above it an engine is not idling. */
  private static final double IDLE_REGION_RPM = 250;

  Engine engine() {
    return plan.engine();
  }

  /** Whether the load is off, so that the next opening of the throttle starts something new. */
  boolean unloaded(Sample sample) {
    return sample.closed()
        || (!sample.open()
            && Decimals.atMost(sample.speedRpm(), engine().curbIdleRpm() + IDLE_REGION_RPM));
  }

  /** Takes the half-second readings of a span that counts as smoke. */
  void readSmoke(Cycle cycle, Span span, boolean lugging) {
    cycle.addSmoke(recorder.readings(span, lugging), recorder.longestGapS(span));
  }
}
