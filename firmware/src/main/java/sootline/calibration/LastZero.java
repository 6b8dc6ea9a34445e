package sootline.calibration;

import java.time.Duration;
import java.time.Instant;

/** When a meter's zero check last passed, by the wall clock and by the unit's own. */
record LastZero(Instant time, long nanos) {
  /** Across a restart only the wall clock can tell, and a board with no battery may be behind. */
  static LastZero restored(Instant time, Instant wallNow, long now) {
    long ageS =
        Math.min(Math.max(0, Duration.between(time, wallNow).toSeconds()), Integer.MAX_VALUE);
    return new LastZero(time, now - ageS * 1_000_000_000);
  }

  double ageH(long now) {
    return (now - nanos) / 3.6e12;
  }
}
