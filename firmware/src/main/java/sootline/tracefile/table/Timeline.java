package sootline.tracefile.table;

import sootline.tracefile.cells.Cells;

/** Gives the time of each row in turn, during one reading of a file. */
public interface Timeline {
  /** In seconds from any origin; NaN if the row has no time. */
  double seconds(Cells row);

  /** Raises a doubt that only the rest of the file could have settled. */
  default void finish() {}
}
