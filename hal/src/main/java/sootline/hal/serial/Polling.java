package sootline.hal.serial;

import java.util.List;
import sootline.hal.source.SourceSettings;
import sootline.input.Setting;
import sootline.input.Table;

/**
 * How a source asks its instrument.
 *
 * @param replyNanos the wait for each reply
 * @param pauseNanos the least time from a reply to the next request
 * @param suspects the settings to check when no sound reply comes
 */
public record Polling(long periodNanos, long replyNanos, long pauseNanos, String suspects) {

  /** The keys of polling, with a protocol's usual values. */
  public record Keys(Setting rate, Setting timeout) {
    public Keys(double usualHz, double fastestHz, double usualTimeoutS) {
      this(
          SourceSettings.rate(usualHz, fastestHz),
          Setting.number("timeout_s", "Wait for a reply", 0.1, 10)
              .unit("s")
              .usually(usualTimeoutS));
    }

    public List<Setting> all() {
      return List.of(rate, timeout, SourceSettings.PAUSE);
    }

    public Polling in(Table settings, String suspects) {
      return new Polling(
          SourceSettings.periodNanos(settings, rate),
          Math.round(1e9 * timeout.numberIn(settings)),
          SourceSettings.pauseNanos(settings),
          suspects);
    }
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
