package sootline.rig;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicLong;
import sootline.acquisition.WallClock;
import sootline.hal.Clock;

/** Monotonic and wall time that move only when told to. */
public final class SteppedTime implements Clock, WallClock {
  public static final Instant START = Instant.parse("2026-03-02T08:00:00Z");

  private final AtomicLong nanos = new AtomicLong();
  private volatile Instant wallAtZero = START;
  private volatile boolean synchronised = true;

  public void pass(Duration time) {
    nanos.addAndGet(time.toNanos());
  }

  /** Sets the wall clock, as a person or a time service would. */
  public void step(Duration by, boolean nowSynchronised) {
    wallAtZero = now().plus(by).minusNanos(nanos());
    synchronised = nowSynchronised;
  }

  @Override
  public long nanos() {
    return nanos.get();
  }

  @Override
  public Instant now() {
    return wallAtZero.plusNanos(nanos());
  }

  @Override
  public boolean synchronised() {
    return synchronised;
  }
}
