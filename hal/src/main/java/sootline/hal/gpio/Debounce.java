package sootline.hal.gpio;

import sootline.input.Setting;
import sootline.input.Table;

/** A contact's state, which changes only once the new level has held for a set time. */
final class Debounce {
  static final Setting HOLD =
      Setting.number("debounce_ms", "Debounce", 0, 500).unit("ms").usually(20);
  static final Setting ACTIVE_LOW =
      Setting.flag("active_low", "A switch connects its pin to ground").usually(true);

  private static final long LONGEST_CHATTER_NANOS = 1_000_000_000;

  private final long holdNanos;
  private boolean begun;
  private boolean level;
  private long levelSinceNanos;
  private long steadyNanos;
  private boolean settled;
  private boolean on;

  Debounce(long holdNanos) {
    this.holdNanos = holdNanos;
  }

  static long holdNanos(Table settings) {
    return Math.round(1e6 * HOLD.numberIn(settings));
  }

  void sample(long nanos, boolean now) {
    if (!begun || now != level) {
      begun = true;
      level = now;
      levelSinceNanos = nanos;
    }
    if (nanos - levelSinceNanos >= holdNanos) {
      on = level;
      settled = true;
      steadyNanos = nanos;
    } else if (nanos - steadyNanos > holdNanos + LONGEST_CHATTER_NANOS) {
      settled = false;
    }
  }

  /** False at first, and while a contact that never stops chattering makes the state a guess. */
  boolean settled() {
    return settled;
  }

  boolean on() {
    return on;
  }
}
