package sootline.hal.source;

import sootline.hal.Clock;

/** Paces a polling loop. A late turn is not made up for with a burst. */
public final class Pacer {
  private final Clock clock;
  private final long periodNanos;
  private long dueNanos;

  public Pacer(Clock clock, long periodNanos) {
    this.clock = clock;
    this.periodNanos = periodNanos;
    this.dueNanos = clock.nanos();
  }

  /** A step that waits for its turn first, and is left out if the source closes meanwhile. */
  public Device.Step pace(Device.Step step) {
    return () -> {
      if (await()) {
        step.run();
      }
    };
  }

  private boolean await() {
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
