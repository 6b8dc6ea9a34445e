package sootline.store.record;

import java.util.Locale;

/** The kinds of durable record. Each one's word is its {@code type} and the end of its topic. */
public enum RecordType {
  TELEMETRY,
  TRACE,
  CHECK,
  RESULT,
  ALARM,
  /** Six minutes of a monitored stack. */
  PERIOD,
  /** What is said of a stack: its settings, a cause, a daily check or an audit. */
  LOGBOOK;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
