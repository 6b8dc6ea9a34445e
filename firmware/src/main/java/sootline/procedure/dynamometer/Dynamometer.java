package sootline.procedure.dynamometer;

import sootline.input.Table;
import sootline.procedure.Information;
import sootline.smoke.Decimals;

/**
 * How the test cell drives the engine and records it.
 *
 * @param motoring an electric dynamometer motors in speed mode
 * @param lowPass the 10 Hz filter is applied to the opacity readings
 */
record Dynamometer(double openPct, double closedPct, boolean motoring, boolean lowPass) {
  static Dynamometer of(Information.Group items) {
    Table table = items.table();
    double openPct = table.number("throttle_open_pct", 1, 100).orElse(95);
    double closedPct = table.number("throttle_closed_pct", 0, 99).orElse(5);
    if (closedPct >= openPct) {
      throw table.error("throttle_closed_pct", "is not below throttle_open_pct; lower it");
    }
    items.note("Throttle open from", Decimals.text(openPct, 2) + " %");
    items.note("Throttle closed up to", Decimals.text(closedPct, 2) + " %");
    return new Dynamometer(
        openPct,
        closedPct,
        items.flag("motoring_speed_mode", "Motoring in speed mode"),
        items.flag("low_pass_10hz", "10 Hz low-pass filter"));
  }

  boolean isOpen(double throttlePct) {
    return Decimals.atLeast(throttlePct, openPct);
  }

  boolean isClosed(double throttlePct) {
    return Decimals.atMost(throttlePct, closedPct);
  }
}
