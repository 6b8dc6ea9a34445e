package sootline.store.record;

/** Where a time of day came from. */
public enum ClockSource {
  TIME_SERVER,
  /** A person set the clock since the board started, usually from a phone. */
  HAND,
  /** Nothing has set it. It may be far behind. */
  NONE
}
