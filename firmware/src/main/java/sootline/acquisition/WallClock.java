package sootline.acquisition;

import java.time.Instant;
import sootline.store.record.ClockSource;
import sootline.store.record.Stamp;

/** The time of day. It may step at any moment, so it labels records and measures nothing. */
public interface WallClock {
  Instant now();

  /** Whether a time service has set the clock and still keeps it. */
  boolean synchronised();

  default ClockSource source() {
    return synchronised() ? ClockSource.TIME_SERVER : ClockSource.NONE;
  }

  default Stamp stamp() {
    return new Stamp(now(), source());
  }

  static WallClock system() {
    return new KernelClock();
  }
}
