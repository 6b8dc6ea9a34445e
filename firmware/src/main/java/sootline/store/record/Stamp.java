package sootline.store.record;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;

/** A time of day, which is only a label, and where it came from. */
public record Stamp(Instant time, ClockSource source) {
  private static final DateTimeFormatter UTC =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS'Z'").withZone(ZoneOffset.UTC);

  public boolean synchronised() {
    return source == ClockSource.TIME_SERVER;
  }

  public String text() {
    return text(time);
  }

  /** ISO 8601 in UTC, always with milliseconds, so that texts sort as their times do. */
  public static String text(Instant time) {
    return UTC.format(time);
  }
}
