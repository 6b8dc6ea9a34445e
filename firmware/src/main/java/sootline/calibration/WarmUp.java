package sootline.calibration;

import sootline.procedure.meter.MeterRules;

/**
 * How long a meter has been powered, as far as the unit can tell: since its first reading, or the
 * first after a silence long enough for its lamp to cool.
 */
final class WarmUp {
  private static final double NEEDED_S = MeterRules.WARM_UP_MIN * 60;
  private static final long SHORTEST_COOLING_NANOS = 30_000_000_000L;

  private boolean powered;
  private long sinceNanos;
  private long lastNanos;

  /** Notes whether the meter is alive, and says whether its warm-up has just been lost. */
  boolean observe(long now, boolean alive, boolean saysWarmingUp, long staleNanos) {
    long coolingNanos = Math.max(SHORTEST_COOLING_NANOS, 2 * staleNanos);
    boolean lost = powered && (saysWarmingUp || (!alive && now - lastNanos > coolingNanos));
    if (lost) {
      powered = false;
    } else if (alive && !saysWarmingUp) {
      sinceNanos = powered ? sinceNanos : now;
      lastNanos = now;
      powered = true;
    }
    return lost;
  }

  double poweredS(long now) {
    return powered ? Math.max(0, (now - sinceNanos) / 1e9) : 0;
  }

  double leftS(long now) {
    return Math.max(0, NEEDED_S - poweredS(now));
  }

  boolean powered() {
    return powered;
  }
}
