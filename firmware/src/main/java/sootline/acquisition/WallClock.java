package sootline.acquisition;

import java.time.Instant;

/** The time of day. It may step at any moment, so it labels records and measures nothing. */
public interface WallClock {
  Instant now();

  /** Whether a time service has set the clock and still keeps it. */
  boolean synchronised();

  static WallClock system() {
    return new KernelClock();
  }
}
