package sootline.tracefile.table;

import sootline.tracefile.cells.Cells;
import sootline.tracefile.columns.Use;

/** Time as a number: elapsed, counted from 1970, or a spreadsheet's days. */
final class ElapsedTime implements Timeline {
  /** From here on a double cannot hold microseconds exactly, so the first time is taken off. */
  private static final double FAR_S = 1e8;

  private final Use use;
  private final CellReader reader;
  private final int cell;
  private final boolean asWritten;
  private double origin = Double.NaN;
  private double ticksPerS;

  ElapsedTime(Use use, CellReader reader) {
    this.use = use;
    this.reader = reader;
    this.cell = use.column().index();
    this.asWritten = use.isAsWritten();
  }

  @Override
  public double seconds(Cells row) {
    double number = reader.number(row, cell);
    if (asWritten && origin == 0) {
      return number;
    }
    if (Double.isNaN(origin) && !Double.isNaN(number)) {
      boolean far = Math.abs(use.toStandard(number)) >= FAR_S;
      origin = far ? number : 0;
      // Minutes and days are cut-off decimals; rounding restores the even steps.
      ticksPerS = use.unit().toStandard(1) > 1 ? 1e4 : far ? 1e6 : 1e9;
      return seconds(row);
    }
    return Math.rint(use.toStandard(number - origin) * ticksPerS) / ticksPerS;
  }

  @Override
  public double originS() {
    return Double.isNaN(origin) || origin == 0 ? 0 : use.toStandard(origin);
  }
}
