package sootline.tracefile.table;

import java.util.Optional;
import sootline.tracefile.cells.Cells;
import sootline.tracefile.cells.TimeText;
import sootline.tracefile.columns.Column;

/** Time as a timestamp, a date column with a time column, or a time of day that passes midnight. */
final class StampTime implements Timeline {
  private static final long NONE = Long.MIN_VALUE;

  private final int cell;
  private final int dateCell;
  private final boolean minutesAndSeconds;
  private final Days days;
  private final TimeText stamp = new TimeText();
  private long origin = NONE;
  private long last;
  private long wrapped;
  private long day = NONE;

  /** With {@code minutesAndSeconds}, 12:30 is twelve and a half minutes. */
  StampTime(Column time, Optional<Column> date, boolean minutesAndSeconds, Days days) {
    this.cell = time.index();
    this.dateCell = date.map(Column::index).orElse(-1);
    this.minutesAndSeconds = minutesAndSeconds;
    this.days = days;
  }

  @Override
  public double seconds(Cells row) {
    if (!parse(row, cell)) {
      return Double.NaN;
    }
    boolean inHour = minutesAndSeconds && stamp.isShortClock();
    long micros = inHour ? stamp.micros() / 60 : stamp.micros();
    if (dateCell >= 0 && !row.isEmpty(dateCell)) {
      if (!parse(row, dateCell) || !stamp.hasDate()) {
        return Double.NaN;
      }
      // A time cell that has a date too has it from a spreadsheet's day 0.
      micros = micros >= TimeText.MICROS_PER_DAY * 2 ? micros % TimeText.MICROS_PER_DAY : micros;
    }
    if (stamp.hasDate()) {
      long today = days.of(stamp, row);
      if (today == TimeText.NO_DAY) {
        return Double.NaN;
      }
      wrapped = 0;
      day = today;
    }
    micros += wrapped + (day == NONE ? 0 : day * TimeText.MICROS_PER_DAY);
    long turn = inHour ? TimeText.MICROS_PER_HOUR : TimeText.MICROS_PER_DAY;
    if (origin == NONE) {
      origin = micros;
    } else if (!stamp.hasDate() && last - micros > turn / 2) {
      wrapped += turn;
      micros += turn;
    }
    last = micros;
    return (micros - origin) / (double) TimeText.MICROS_PER_S;
  }

  @Override
  public double originS() {
    return origin == NONE
        ? 0
        : (double) origin / TimeText.MICROS_PER_S + 86_400.0 * (double) days.first();
  }

  @Override
  public void finish() {
    days.requireSettled();
  }

  private boolean parse(Cells row, int index) {
    return !row.isEmpty(index) && stamp.parse(row.bytes(), row.start(index), row.end(index));
  }
}
