package sootline.hal.serial;

import sootline.hal.source.SourceSettings;
import sootline.input.Table;

/**
 * How a source asks its instrument.
 *
 * @param replyNanos the wait for each reply
 * @param pauseNanos the least time from a reply to the next request
 * @param suspects the settings to check when no sound reply comes
 */
public record Polling(long periodNanos, long replyNanos, long pauseNanos, String suspects) {

  /** Reads {@code rate_hz}, {@code timeout_s} and {@code pause_s}. */
  public static Polling of(
      Table settings, double usualHz, double fastestHz, double usualTimeoutS, String suspects) {
    return new Polling(
        SourceSettings.periodNanos(settings, usualHz, fastestHz),
        Math.round(1e9 * settings.number("timeout_s", 0.1, 10).orElse(usualTimeoutS)),
        SourceSettings.pauseNanos(settings),
        suspects);
  }

  public Polling pausingAtLeast(long nanos) {
    return new Polling(periodNanos, replyNanos, Math.max(pauseNanos, nanos), suspects);
  }

  public String silenceCure() {
    return "check the instrument's power, " + suspects + ", or raise timeout_s if it is slow";
  }

  public String onlyEcho() {
    return "only the echo of each request comes back; " + silenceCure();
  }
}
