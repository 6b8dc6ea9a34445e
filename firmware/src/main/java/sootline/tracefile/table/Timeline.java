package sootline.tracefile.table;

import java.util.function.Predicate;
import sootline.tracefile.cells.Cells;

/** Gives the time of each row in turn, during one reading of a file. */
public interface Timeline {
  /** In seconds from any origin; NaN if the row has no time. */
  double seconds(Cells row);

  /** What has been taken off the file's own times, once a row has been read. */
  default double originS() {
    return 0;
  }

  /** Raises a doubt that only the rest of the file could have settled. */
  default void finish() {}

  default Timeline laterBy(double offsetS) {
    Timeline own = this;
    return new Timeline() {
      @Override
      public double seconds(Cells row) {
        return Math.rint((own.seconds(row) + offsetS) * 1e6) / 1e6;
      }

      @Override
      public void finish() {
        own.finish();
      }
    };
  }

  /** For rows that come at a steady rate, and have no time. */
  static Timeline counting(double rateHz, Predicate<Cells> isRow) {
    return new Timeline() {
      private long rows;

      @Override
      public double seconds(Cells row) {
        return isRow.test(row) ? rows++ / rateHz : Double.NaN;
      }
    };
  }
}
