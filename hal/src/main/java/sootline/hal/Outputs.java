package sootline.hal;

import java.util.Optional;
import java.util.Set;

/** The digital outputs. Each is off, its safe state, after the start and after closing. */
public interface Outputs extends AutoCloseable {
  /** A unit with nothing wired. */
  Outputs NONE =
      new Outputs() {
        @Override
        public boolean has(Line line) {
          return false;
        }

        @Override
        public Optional<String> set(Line line, boolean on) {
          return Optional.empty();
        }

        @Override
        public void close() {}
      };

  /** What an output drives. */
  enum Line {
    STATUS_LAMP,
    ALARM_RELAY,
    PURGE_AIR,
    ZERO_SHUTTER,
    SPAN_SHUTTER
  }

  boolean has(Line line);

  /** Throws BadInput, with the reason, if the pin of one of these was not to be had. */
  default void requirePins(Set<Line> lines) {}

  /**
   * Switches a line if it is wired, and returns the cause and cure if it could not. Never blocks or
   * throws.
   */
  Optional<String> set(Line line, boolean on);

  @Override
  void close();
}
