package sootline.tracefile.table;

import sootline.tracefile.cells.Cells;

/** The rows of a plain table. A usual row passes four comparisons; any other is looked into. */
final class TableRows implements Rows {
  private final Cells cells;
  private final long firstLine;
  private final Timeline timeline;
  private final CellReader[] readers;
  private final Widths widths;
  private final Summary summary;
  private double seconds = Double.NEGATIVE_INFINITY;

  TableRows(
      Cells cells,
      long firstLine,
      Timeline timeline,
      CellReader[] readers,
      Widths widths,
      Summary summary) {
    this.cells = cells;
    this.firstLine = firstLine;
    this.timeline = timeline;
    this.readers = readers;
    this.widths = widths;
    this.summary = summary;
  }

  @Override
  public boolean next() {
    while (cells.next()) {
      if (cells.line() < firstLine || Markers.isComment(cells)) {
        continue;
      }
      double time = timeline.seconds(cells);
      if ((time > seconds && widths.isUsual(cells) && !summary.mayHold(cells)) || isRow(time)) {
        seconds = time;
        return true;
      }
    }
    summary.finish(seconds > Double.NEGATIVE_INFINITY);
    widths.finish();
    timeline.finish();
    return false;
  }

  @Override
  public double seconds() {
    return seconds;
  }

  @Override
  public double value(int column) {
    return readers[column].read(cells, column);
  }

  @Override
  public String text(int column) {
    return cells.isEmpty(column) ? "" : cells.text(column);
  }

  @Override
  public long line() {
    return cells.line();
  }

  @Override
  public void close() {
    cells.close();
  }

  private boolean isRow(double time) {
    if (cells.width() == 0 || widths.isCutOff(cells) || summary.takes(cells, time, seconds)) {
      return false;
    }
    widths.check(cells);
    if (time < seconds) {
      throw summary.backwards(cells, seconds - time);
    }
    return true;
  }
}
