package sootline.report;

import java.time.Month;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A result's ISO dates as people write them. What is in no such form stays as it was given. */
final class Dates {
  private static final Pattern DAY =
      Pattern.compile("(\\d{4})-(0[1-9]|1[0-2])-0?(\\d{1,2})(?:[T ](.*))?");
  private static final Pattern TIME =
      Pattern.compile("(\\d\\d?:\\d\\d(?::\\d\\d)?)(?:\\.\\d+)? ?([Zz]|[+-]\\d\\d(?::?\\d\\d)?)?");

  private Dates() {}

  /** Such as "31 March 2026", for a certificate, whose day has no zone. */
  static String day(String iso) {
    Matcher date = DAY.matcher(iso);
    return date.matches() ? day(date) : iso;
  }

  /** Such as "31 March 2026, 14:05:09 UTC+02:00". It is never moved to another zone. */
  static String moment(String iso) {
    Matcher date = DAY.matcher(iso);
    if (!date.matches()) {
      return iso;
    }
    if (date.group(4) == null) {
      return day(date) + " (no time or zone given)";
    }
    Matcher time = TIME.matcher(date.group(4));
    if (!time.matches()) {
      return day(date) + ", " + date.group(4);
    }
    String zone = time.group(2);
    return day(date)
        + ", "
        + time.group(1)
        + (zone == null ? " (no zone given)" : zone.equalsIgnoreCase("Z") ? " UTC" : " UTC" + zone);
  }

  private static String day(Matcher date) {
    String month = Month.of(Integer.parseInt(date.group(2))).name().toLowerCase(Locale.ROOT);
    return date.group(3) + " " + Wording.capital(month) + " " + date.group(1);
  }
}
