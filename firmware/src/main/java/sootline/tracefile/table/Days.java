package sootline.tracefile.table;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sootline.input.BadInput;
import sootline.tracefile.cells.Cells;
import sootline.tracefile.cells.TimeText;
import sootline.tracefile.cells.Words;
import sootline.tracefile.columns.Column;
import sootline.tracefile.columns.Mapping.DateOrder;

/**
 * Counts days from a file's first date. Whether day or month comes first matters only once the date
 * changes. Both orders are followed until a date rules one out; if none does, the user must say.
 */
final class Days {
  private final Column column;
  private final Order dayFirst;
  private final Order monthFirst;
  private int key = -1;
  private long count;
  private @Nullable Order taken;
  private @Nullable BadInput doubt;

  /** One way to read the dates. */
  private static final class Order {
    private final boolean dayFirst;
    private boolean possible;
    private long first = TimeText.NO_DAY;
    private long count;

    Order(boolean dayFirst, boolean possible) {
      this.dayFirst = dayFirst;
      this.possible = possible;
    }

    boolean reads(TimeText stamp) {
      return possible && stamp.epochDay(dayFirst) != TimeText.NO_DAY;
    }

    void follow(TimeText stamp) {
      possible = reads(stamp);
      if (possible) {
        first = first == TimeText.NO_DAY ? stamp.epochDay(dayFirst) : first;
        count = stamp.epochDay(dayFirst) - first;
      }
    }
  }

  Days(Column column, Optional<DateOrder> given) {
    this.column = column;
    dayFirst = new Order(true, !given.equals(Optional.of(DateOrder.MONTH_FIRST)));
    monthFirst = new Order(false, !given.equals(Optional.of(DateOrder.DAY_FIRST)));
  }

  /** Days since the first date; {@link TimeText#NO_DAY} for a date that does not exist. */
  long of(TimeText stamp, Cells row) {
    if (stamp.dateKey() == key) {
      return count;
    }
    if (!dayFirst.reads(stamp) && !monthFirst.reads(stamp)) {
      return TimeText.NO_DAY;
    }
    key = stamp.dateKey();
    dayFirst.follow(stamp);
    monthFirst.follow(stamp);
    if (dayFirst.possible && monthFirst.possible && dayFirst.count != monthFirst.count) {
      dayFirst.possible = dayFirst.count >= count || monthFirst.count < count;
      monthFirst.possible = monthFirst.count >= count;
      if (dayFirst.possible && monthFirst.possible && doubt == null) {
        taken = dayFirst.count < monthFirst.count ? dayFirst : monthFirst;
        doubt =
            row.error(
                "%s changes its date to %s, which could have the day or the month first; set"
                        .formatted(column.mention(), Words.quoted(row.text(column.index())))
                    + " date_order = \"day-first\" or \"month-first\" in the sheet's [trace] table");
      }
    }
    if (taken != null && doubt != null && !taken.possible) {
      throw doubt;
    }
    count = (taken != null ? taken : dayFirst.possible ? dayFirst : monthFirst).count;
    return count;
  }

  /** The first date, in days from 1970; 0 before there is one. */
  long first() {
    long first = (dayFirst.possible ? dayFirst : monthFirst).first;
    return first == TimeText.NO_DAY ? 0 : first;
  }

  void requireSettled() {
    if (doubt != null && dayFirst.possible && monthFirst.possible) {
      throw doubt;
    }
  }
}
