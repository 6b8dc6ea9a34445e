package sootline.demo;

import java.time.Instant;
import java.util.concurrent.atomic.AtomicLong;
import sootline.acquisition.WallClock;
import sootline.hal.Clock;

/** A demo's monotonic and wall time, which move when told to. */
final class SimulatedTime implements Clock, WallClock {
  private final Instant start;
  private final AtomicLong nanos = new AtomicLong();

  SimulatedTime(Instant start) {
    this.start = start;
  }

  void pass(long byNanos) {
    nanos.addAndGet(byNanos);
  }

  @Override
  public long nanos() {
    return nanos.get();
  }

  @Override
  public Instant now() {
    return start.plusNanos(nanos());
  }

  @Override
  public boolean synchronised() {
    return true;
  }
}
