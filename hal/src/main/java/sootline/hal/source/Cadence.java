package sootline.hal.source;

import sootline.hal.Clock;

/** Paces a polling loop. A late turn is not made up for with a burst. */
public final class Cadence {
  private final Clock clock;
  private final long periodNanos;
  private long dueNanos;

  public Cadence(Clock clock, long periodNanos) {
    this.clock = clock;
    this.periodNanos = periodNanos;
    this.dueNanos = clock.nanos();
  }

  /** Waits for the next turn. False if the source is closing instead. */
  public boolean await() {
    long earlyNanos = dueNanos - clock.nanos();
    if (earlyNanos > 0) {
      clock.sleep(earlyNanos);
    } else {
      dueNanos -= earlyNanos;
    }
    dueNanos += periodNanos;
    return !Thread.currentThread().isInterrupted();
  }
}
