package sootline.hal.drivers;

import java.util.Set;
import sootline.hal.Setup;
import sootline.input.Table;

/** Sorts a source's keys by what a change of them undoes. An unlisted key counts as scaling. */
final class Setups {
  private static final Set<String> PLACE = Set.of("port", "host", "tcp_port", "interface");

  /** They name a chip or a unit on a line that others share. */
  private static final Set<String> PLACE_AND_SCALING =
      Set.of("driver", "unit", "bus", "address", "chip_select");

  private static final Set<String> NEITHER =
      Set.of(
          "name",
          "channels",
          "stale_after_s",
          "delay_s",
          "rate_hz",
          "timeout_s",
          "pause_s",
          "echo",
          "baud",
          "data_bits",
          "parity",
          "stop_bits",
          "kind",
          "no_value",
          "status",
          "require_state",
          "stop_on_fault");

  private Setups() {}

  static Setup of(Table source) {
    return new Setup(
        source.canonical(key -> true),
        source.canonical(key -> PLACE.contains(key) || PLACE_AND_SCALING.contains(key)),
        source.canonical(key -> !PLACE.contains(key) && !NEITHER.contains(key)));
  }
}
