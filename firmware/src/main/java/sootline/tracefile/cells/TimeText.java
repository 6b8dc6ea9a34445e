package sootline.tracefile.cells;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.List;
import java.util.OptionalInt;

/** Reads a date, a time of day, or both. It keeps the last one, so each thread needs its own. */
public final class TimeText {
  public static final long NO_DAY = Long.MIN_VALUE;
  public static final long MICROS_PER_S = 1_000_000;
  public static final long MICROS_PER_HOUR = 3600 * MICROS_PER_S;
  public static final long MICROS_PER_DAY = 24 * MICROS_PER_HOUR;

  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

  private byte[] bytes = new byte[0];
  private int at;
  private int to;
  private int length;

  // A date's parts. Unless the order is open, the first is the day and the second the month.
  private int year;
  private int first;
  private int second;
  private boolean hasDate;
  private boolean orderOpen;

  private int clockParts;
  private boolean hasFraction;
  private long micros;
  private boolean hasOffset;
  private int offsetS;

  /** Tells whether the whole range is a date, a time, or a date and a time. */
  public boolean parse(byte[] text, int from, int end) {
    bytes = text;
    at = from;
    to = end;
    hasDate = false;
    clockParts = 0;
    hasFraction = false;
    hasOffset = false;
    micros = 0;
    boolean clockOnly = number() >= 0 && peek() == ':';
    at = from;
    if (!clockOnly) {
      hasDate = date();
      if (!hasDate || at == to) {
        return hasDate;
      }
      skip("T_, ");
    }
    return clock() && at == to;
  }

  public boolean hasDate() {
    return hasDate;
  }

  public boolean hasClock() {
    return clockParts > 0;
  }

  /** A time with two parts and no date, which is hours and minutes or minutes and seconds. */
  public boolean isShortClock() {
    return clockParts == 2 && !hasDate;
  }

  public boolean hasFraction() {
    return hasFraction;
  }

  /** The same for the same date. */
  public int dateKey() {
    return (year * 100 + first) * 100 + second;
  }

  /** Days from 1970, or {@link #NO_DAY}. The order counts only where the date leaves it open. */
  public long epochDay(boolean dayFirst) {
    int day = dayFirst || !orderOpen ? first : second;
    int month = dayFirst || !orderOpen ? second : first;
    boolean exists =
        month >= 1 && month <= 12 && day >= 1 && day <= Month.of(month).length(Year.isLeap(year));
    return exists ? LocalDate.of(year, month, day).toEpochDay() : NO_DAY;
  }

  /** From midnight, in UTC if a zone is given. A short clock counts as hours and minutes. */
  public long micros() {
    return micros;
  }

  /** The offset from UTC, if the time names one. */
  public OptionalInt offsetS() {
    return hasOffset ? OptionalInt.of(offsetS) : OptionalInt.empty();
  }

  private boolean date() {
    int named = month();
    int a = named > 0 ? named : number();
    boolean yearFirst = named < 0 && length == 4;
    int mark = peek();
    if (named < 0 && length == 8 && mark == 'T') {
      return dateOf(a / 10_000, a % 100, a / 100 % 100, false);
    }
    if (a < 0 || !skip("-/. ")) {
      return false;
    }
    int middleNamed = month();
    int b = middleNamed > 0 ? middleNamed : number();
    boolean anyNamed = named > 0 || middleNamed > 0;
    if (b < 0 || (!anyNamed && (mark == ' ' || peek() != mark)) || !skip("-/., ")) {
      return false;
    }
    int c = number();
    if (yearFirst) {
      return dateOf(a, c, b, false);
    }
    int fullYear = length == 2 ? 2000 + c : length == 4 ? c : -1;
    return named > 0
        ? dateOf(fullYear, b, a, false)
        : dateOf(fullYear, a, b, !anyNamed && mark != '.');
  }

  private boolean dateOf(int fullYear, int day, int month, boolean open) {
    year = fullYear;
    first = day;
    second = month;
    orderOpen = open;
    return year >= 0 && day >= 1 && day <= 31 && month >= 1 && month <= 31;
  }

  private boolean clock() {
    long hours = number();
    int minutes;
    int seconds = 0;
    if (hasDate && length == 6) {
      seconds = (int) (hours % 100);
      minutes = (int) (hours / 100 % 100);
      hours /= 10_000;
      clockParts = 3;
    } else {
      minutes = take(':') ? number() : -1;
      clockParts = take(':') ? 3 : 2;
      seconds = clockParts == 3 ? number() : seconds;
    }
    long fraction = fraction() * (clockParts == 2 ? 60 : 1);
    skip(" ");
    boolean afternoon = word("pm");
    if (afternoon || word("am")) {
      hours = hours > 12 ? -1 : hours % 12 + (afternoon ? 12 : 0);
      clockParts = 3;
    }
    micros = (hours * 3600 + minutes * 60L + seconds - zoneS()) * MICROS_PER_S + fraction;
    return hours >= 0 && minutes >= 0 && minutes < 60 && seconds >= 0 && seconds <= 60;
  }

  /** After a point or comma; some loggers put a third colon before the milliseconds. */
  private long fraction() {
    if (take(':')) {
      hasFraction = true;
      return number() * 1000L;
    }
    hasFraction = take('.') || take(',');
    long nanos = 0;
    for (long place = 100_000_000; hasFraction && Words.isDigit(peek()); place /= 10) {
      nanos += (bytes[at++] - '0') * place;
    }
    return (nanos + 500) / 1000;
  }

  private long zoneS() {
    skip(" ");
    boolean named = word("z") || word("utc") || word("gmt");
    int sign = take('+') ? 1 : take('-') ? -1 : 0;
    if (sign == 0 || (!named && !hasDate && clockParts < 3)) {
      at -= sign == 0 ? 0 : 1;
      hasOffset = named;
      offsetS = 0;
      return 0;
    }
    int figure = number();
    int minutes = length == 4 ? figure / 100 * 60 + figure % 100 : figure * 60;
    long seconds = sign * 60L * (minutes + (take(':') ? number() : 0));
    hasOffset = true;
    offsetS = (int) seconds;
    return seconds;
  }

  /** The number of the month that is named here, or -1. */
  private int month() {
    for (int month = 0; peek() >= 'A' && month < MONTHS.size(); month++) {
      if (word(MONTHS.get(month))) {
        while (peek() >= 'A') {
          at++;
        }
        return month + 1;
      }
    }
    return -1;
  }

  /** Up to eight digits, or -1 for none. */
  private int number() {
    int value = 0;
    for (length = 0; length < 8 && Words.isDigit(peek()); length++) {
      value = value * 10 + (bytes[at++] - '0');
    }
    return length == 0 ? -1 : value;
  }

  private boolean word(String word) {
    boolean found = Words.startsWith(bytes, at, to, word);
    at += found ? word.length() : 0;
    return found;
  }

  private boolean take(char mark) {
    boolean found = peek() == mark;
    at += found ? 1 : 0;
    return found;
  }

  private boolean skip(String marks) {
    int from = at;
    while (at < to && marks.indexOf(bytes[at]) >= 0) {
      at++;
    }
    return at > from;
  }

  private int peek() {
    return at < to ? bytes[at] : -1;
  }
}
