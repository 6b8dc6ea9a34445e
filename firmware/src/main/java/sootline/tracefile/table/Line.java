package sootline.tracefile.table;

import java.util.ArrayList;
import java.util.List;
import sootline.tracefile.bytes.ByteSource;
import sootline.tracefile.cells.Cells;
import sootline.tracefile.cells.Decimal;
import sootline.tracefile.cells.Dialect;
import sootline.tracefile.cells.NumberText;
import sootline.tracefile.cells.TimeText;
import sootline.tracefile.cells.Words;
import sootline.tracefile.columns.ColumnUnit;
import sootline.tracefile.columns.Content;
import sootline.tracefile.columns.Missing;

/**
 * One of the first lines of a file, held while its layout is worked out.
 *
 * @param width the number of cells up to the last that is not empty
 * @param values how many cells are numbers, dates or times
 */
public record Line(
    long number, String text, boolean comment, List<Cell> cells, int width, int values, int words) {

  private static final int MOST_BYTES = 1 << 20;
  private static final int MOST_CELLS = 40_000;

  /**
   * A cell and what it looks like.
   *
   * @param proven the decimal mark that it shows
   * @param unit what follows its number
   */
  public record Cell(String text, Content content, Decimal proven, String unit) {
    static final Cell EMPTY = new Cell("", Content.EMPTY, Decimal.UNKNOWN, "");
  }

  /** The lines that are not empty among the first so many. */
  public static List<Line> first(int count, ByteSource source, Dialect dialect) {
    List<Line> lines = new ArrayList<>();
    NumberText numbers = new NumberText();
    TimeText stamp = new TimeText();
    long bytes = 0;
    long held = 0;
    try (Cells cells = new Cells(source, dialect)) {
      while (bytes < MOST_BYTES && held < MOST_CELLS && cells.line() < count && cells.next()) {
        bytes += cells.lineEnd() - cells.lineStart();
        if (cells.width() > 0) {
          lines.add(of(cells, numbers, stamp));
          held += lines.get(lines.size() - 1).cells.size();
        }
      }
    }
    return lines;
  }

  public Cell cell(int index) {
    return index < cells.size() ? cells.get(index) : Cell.EMPTY;
  }

  public List<String> texts() {
    return cells.stream().map(Cell::text).toList();
  }

  Line without(Missing missing) {
    List<Cell> kept =
        cells.stream()
            .map(cell -> cell.content == Content.TEXT && missing.has(cell.text) ? Cell.EMPTY : cell)
            .toList();
    return new Line(number, text, comment, kept, width, values, words);
  }

  /** Whether a cell holds several numbers, as one does that was split at the wrong mark. */
  boolean isMisSplit() {
    return cells.stream()
        .anyMatch(
            cell ->
                cell.content == Content.TEXT
                    && cell.text.matches("[-+\\d.eE:]++([ ;|]++[-+\\d.eE:]++)++"));
  }

  /** A row of units may hold a 1, for a pure number. */
  public boolean isData() {
    if (comment || values == 0) {
      return false;
    }
    return words <= values
        || cells.stream().anyMatch(cell -> cell.content.isValue() && !cell.text.equals("1"))
        || cells.stream().noneMatch(cell -> ColumnUnit.of(cell.text).isPresent());
  }

  private static Line of(Cells cells, NumberText numbers, TimeText stamp) {
    List<Cell> found = new ArrayList<>();
    int values = 0;
    int words = 0;
    for (String text : cells.texts()) {
      Cell cell = text.isEmpty() ? Cell.EMPTY : cell(text, cells, found.size(), numbers, stamp);
      values += cell.content.isValue() ? 1 : 0;
      words += cell.content == Content.TEXT ? 1 : 0;
      found.add(cell);
    }
    String text = Words.of(cells.bytes(), cells.lineStart(), cells.lineEnd());
    return new Line(
        cells.line(), text, Markers.isComment(cells), found, cells.width(), values, words);
  }

  private static Cell cell(
      String text, Cells cells, int index, NumberText numbers, TimeText stamp) {
    byte[] bytes = cells.bytes();
    int from = cells.start(index);
    int to = cells.end(index);
    if (!Double.isNaN(numbers.parse(bytes, from, to, Decimal.POINT))) {
      String unit = numbers.end() == to ? "" : Words.of(bytes, numbers.end(), to);
      if (unit.isEmpty() || Markers.isUnitAfterNumber(unit)) {
        return new Cell(text, Content.NUMBER, numbers.proven(), unit);
      }
    }
    Content content = Markers.isNoReading(bytes, from, to) ? Content.EMPTY : Content.TEXT;
    if (stamp.parse(bytes, from, to)) {
      content =
          !stamp.hasDate()
              ? Content.CLOCK
              : stamp.hasClock() ? Content.DATE_AND_CLOCK : Content.DATE;
    }
    return new Cell(text, content, Decimal.UNKNOWN, "");
  }
}
