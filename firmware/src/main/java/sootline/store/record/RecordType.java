package sootline.store.record;

import java.util.Locale;

/** The kinds of durable record. Each one's word is its {@code type} and the end of its topic. */
public enum RecordType {
  TELEMETRY,
  TRACE,
  CHECK,
  RESULT,
  ALARM;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
