package sootline.tracefile.table;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Optional;
import java.util.OptionalInt;
import sootline.input.BadInput;
import sootline.tracefile.cells.Cells;
import sootline.tracefile.cells.TimeText;
import sootline.tracefile.cells.Words;
import sootline.tracefile.columns.Column;
import sootline.tracefile.columns.ColumnUnit;
import sootline.tracefile.columns.Dating;
import sootline.tracefile.columns.Mapping;
import sootline.tracefile.columns.Use;

/** Time as seconds from 1970, from timestamps, from such a count, or from a spreadsheet's days. */
final class DatedTime implements Timeline {
  private static final double DAY_S = 86_400;
  private static final double SPREADSHEET_DAY_OF_1970 = 25_569;

  /** From 1990 to 2100. A smaller number counts from a logger's start. */
  private static final double EARLIEST_S = 6.3e8;

  private static final double LATEST_S = 4.1e9;

  private final Use time;
  private final Optional<Column> date;
  private final CellReader numbers;
  private final Dating dating;
  private final TimeText stamp = new TimeText();
  private double lastS = Double.NEGATIVE_INFINITY;

  DatedTime(Use time, Optional<Column> date, CellReader numbers, Dating dating) {
    this.time = time;
    this.date = date;
    this.numbers = numbers;
    this.dating = dating;
  }

  @Override
  public double seconds(Cells row) {
    double seconds = time.column().content().isStamp() ? stamped(row) : counted(row);
    lastS = Double.isNaN(seconds) ? lastS : seconds;
    return seconds;
  }

  private double counted(Cells row) {
    double seconds = time.toStandard(numbers.number(row, time.column().index()));
    boolean days = time.unit() == ColumnUnit.DAY;
    seconds = days ? Math.rint((seconds - SPREADSHEET_DAY_OF_1970 * DAY_S) * 10) / 10 : seconds;
    if (seconds < EARLIEST_S || seconds > LATEST_S) {
      throw noDates(row);
    }
    return days && !Double.isNaN(seconds) ? fromLocal(seconds) : seconds;
  }

  private double stamped(Cells row) {
    if (!parse(row, time.column())) {
      return Double.NaN;
    }
    double ofDayS = (double) stamp.micros() / TimeText.MICROS_PER_S;
    OptionalInt offsetS = stamp.offsetS();
    if ((date.isPresent() && !parse(row, date.get())) || !stamp.hasDate()) {
      throw noDates(row);
    }
    double seconds = (double) day(row, date.orElse(time.column())) * DAY_S + ofDayS;
    offsetS.ifPresent(dating::noteOffset);
    return offsetS.isPresent() ? seconds : fromLocal(seconds);
  }

  private long day(Cells row, Column column) {
    long dayFirst = stamp.epochDay(true);
    long monthFirst = stamp.epochDay(false);
    if (dating.order().isEmpty() && dayFirst != monthFirst) {
      throw new Dating.OrderOpen(
          row.error(
              "%s holds %s, which could have the day or the month first; give --date-order day-first or month-first"
                  .formatted(column.mention(), Words.quoted(row.text(column.index())))));
    }
    long day =
        dating.order().equals(Optional.of(Mapping.DateOrder.MONTH_FIRST)) ? monthFirst : dayFirst;
    if (day == TimeText.NO_DAY) {
      throw row.error(
          "%s holds %s, which is no date; correct it, or the order of day and month"
              .formatted(column.mention(), Words.quoted(row.text(column.index()))));
    }
    return day;
  }

  /** A time that comes twice is the first, until the file has gone past that. */
  private double fromLocal(double localS) {
    dating.noteNoOffset();
    ZoneRules rules = dating.zone().getRules();
    LocalDateTime local = LocalDateTime.ofEpochSecond((long) Math.floor(localS), 0, ZoneOffset.UTC);
    double seconds = localS - rules.getOffset(local).getTotalSeconds();
    ZoneOffsetTransition change = seconds < lastS ? rules.getTransition(local) : null;
    return change != null && change.isOverlap()
        ? localS - change.getOffsetAfter().getTotalSeconds()
        : seconds;
  }

  private boolean parse(Cells row, Column column) {
    int cell = column.index();
    return !row.isEmpty(cell) && stamp.parse(row.bytes(), row.start(cell), row.end(cell));
  }

  private BadInput noDates(Cells row) {
    return row.error(
        "%s holds %s, which has no date, and a stack's periods go by the calendar; log timestamps such as 2026-03-31T09:30:00-07:00"
            .formatted(time.column().mention(), Words.quoted(row.text(time.column().index()))));
  }
}
