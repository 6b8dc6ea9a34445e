package sootline.stack;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;

/** Periods, hours and days as a site's clock shows them. Times are seconds from 1970. */
public record SiteClock(ZoneId zone) {
  public static final int HOUR_S = 3600;

  /** A period is a tenth of a clock hour (40 CFR 60.2). */
  public long periodStart(long timeS) {
    return floor(timeS, Slots.PERIOD_S);
  }

  /** The hour that comes twice when daylight saving ends is two hours. */
  public long hourStart(long timeS) {
    return floor(timeS, HOUR_S);
  }

  private long floor(long timeS, int stepS) {
    int offsetS = zone.getRules().getOffset(Instant.ofEpochSecond(timeS)).getTotalSeconds();
    // Before standard time, offsets had seconds.
    return timeS - Math.floorMod(timeS + offsetS / 60 * 60L, stepS);
  }

  public OffsetDateTime at(long timeS) {
    return OffsetDateTime.ofInstant(Instant.ofEpochSecond(timeS), zone);
  }

  public LocalDate day(long timeS) {
    return at(timeS).toLocalDate();
  }

  /** ISO 8601 with the site's offset. */
  public String text(long timeS) {
    return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(at(timeS));
  }

  /** Reads an ISO 8601 time that has an offset. */
  public static long seconds(String text) {
    return OffsetDateTime.parse(text).toEpochSecond();
  }
}
