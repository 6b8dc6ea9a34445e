package sootline.tracefile.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sootline.input.BadInput;
import sootline.tracefile.bytes.Limits;
import sootline.tracefile.cells.Cells;
import sootline.tracefile.columns.Assignment;
import sootline.tracefile.columns.Column;
import sootline.tracefile.columns.Content;
import sootline.tracefile.columns.Remarks;

/** Watches the number of cells in a row: one too many or too few puts readings in wrong columns. */
final class Widths {
  /** A program that leaves off empty cells does so often. Fewer short rows than this are damage. */
  private static final int HABIT = 3;

  private final Remarks remarks;
  private final boolean addressed;
  private final boolean spaced;
  private final int columns;
  private final int usual;
  private final int needed;
  private final boolean textLast;
  private long shortRows;
  private long firstShortLine;
  private @Nullable BadInput firstShort;

  /** In an {@code addressed} file, a workbook, cells cannot slip. */
  Widths(Heading heading, Assignment assignment, boolean addressed, Remarks remarks) {
    List<Column> all = assignment.columns();
    this.remarks = remarks;
    this.addressed = addressed;
    spaced = heading.dialect().runs();
    columns = all.size();
    textLast = all.get(columns - 1).content() == Content.TEXT;
    int lastUsed =
        assignment.uses().stream().mapToInt(use -> use.column().index()).max().orElse(-1);
    needed = spaced ? columns - (textLast ? 1 : 0) : lastUsed + 1;
    Line first = heading.sample().get(0);
    int cells = first.cells().size();
    usual = cells >= columns && first.width() <= columns ? cells : columns;
  }

  boolean isUsual(Cells row) {
    return row.count() == usual;
  }

  /** Whether the file ends in the middle of this row, as after a power cut. */
  boolean isCutOff(Cells row) {
    boolean cut =
        row.lacksLineEnd() && row.count() < needed && shortRows == 0 && row.startsWithDigit(0);
    if (cut) {
      remarks.note("line " + row.line() + ", the last, is cut short and is left out");
    }
    return cut;
  }

  void check(Cells row) {
    if (row.width() > Limits.COLUMNS) {
      throw Limits.tooManyColumns(row.file(), row.line());
    }
    if (addressed || isUsual(row)) {
      return;
    }
    if (row.width() > columns && !(spaced && textLast)) {
      throw row.error(
          "has %d cells under a header of %d; remove the extra ones, and put quotes around a number"
                  .formatted(row.width(), columns)
              + " that holds a comma");
    }
    if (row.count() < needed && shortRows++ == 0) {
      firstShortLine = row.line();
      firstShort =
          row.error(
              "has %d cells under a header of %d, so it is not clear which is missing; %s"
                  .formatted(
                      row.count(),
                      columns,
                      spaced
                          ? "write NaN for no reading, and no spaces in a name"
                          : "keep the separator of an empty cell"));
      if (spaced) {
        throw firstShort;
      }
    }
  }

  void finish() {
    if (firstShort != null && shortRows < HABIT) {
      throw firstShort;
    }
    if (shortRows > 0) {
      remarks.note(
          "%d rows, from line %d on, end early; their last channels count as no reading"
              .formatted(shortRows, firstShortLine));
    }
  }
}
