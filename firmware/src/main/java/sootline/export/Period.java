package sootline.export;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.Optional;
import sootline.input.BadInput;

/** A range of wall time in milliseconds, which holds its start but not its end. */
public record Period(long fromMs, long toMs) {
  private static final long FAR_MS = Long.MAX_VALUE / 2;

  /** From two optional times. A bare date as the end includes that whole day. */
  public static Period of(Optional<String> from, Optional<String> to) {
    return of(from, to, "--");
  }

  /** Errors name the two as "from" and "to" after this prefix. */
  public static Period of(Optional<String> from, Optional<String> to, String prefix) {
    return of(from, to, prefix, ZoneOffset.UTC);
  }

  /** A time with no offset is in this zone. */
  public static Period of(Optional<String> from, Optional<String> to, String prefix, ZoneId zone) {
    Period period =
        new Period(
            from.map(text -> parse(prefix + "from", text, 0, zone)).orElse(-FAR_MS),
            to.map(text -> parse(prefix + "to", text, 1, zone)).orElse(FAR_MS));
    if (period.fromMs > period.toMs) {
      throw new BadInput(prefix + "from is after " + prefix + "to; swap them");
    }
    return period;
  }

  private static long parse(String flag, String given, int daysLater, ZoneId zone) {
    String text = given.strip().toUpperCase(Locale.ROOT).replace(' ', 'T');
    try {
      if (!text.contains("T")) {
        return LocalDate.parse(text)
            .plusDays(daysLater)
            .atStartOfDay(zone)
            .toInstant()
            .toEpochMilli();
      }
      TemporalAccessor time =
          DateTimeFormatter.ISO_DATE_TIME.parseBest(
              text, OffsetDateTime::from, LocalDateTime::from);
      return Instant.from(time instanceof LocalDateTime local ? local.atZone(zone) : time)
          .toEpochMilli();
    } catch (DateTimeException | ArithmeticException e) {
      throw new BadInput(
          flag
              + " is \""
              + given
              + "\"; give 2026-03-31, 2026-03-31T09:30 ("
              + (zone.equals(ZoneOffset.UTC) ? "UTC" : zone)
              + ") or 2026-03-31T09:30-07:00",
          e);
    }
  }

  public boolean hasStart() {
    return fromMs != -FAR_MS;
  }

  public boolean hasEnd() {
    return toMs != FAR_MS;
  }

  public boolean holds(Instant time) {
    return time.toEpochMilli() >= fromMs && time.toEpochMilli() < toMs;
  }
}
