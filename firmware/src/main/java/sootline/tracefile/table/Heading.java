package sootline.tracefile.table;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import sootline.tracefile.cells.Decimal;
import sootline.tracefile.cells.Dialect;
import sootline.tracefile.cells.NumberText;
import sootline.tracefile.columns.Column;
import sootline.tracefile.columns.Content;
import sootline.tracefile.columns.Missing;
import sootline.tracefile.columns.Vocabulary;

/**
 * The top of a table: its names, its units and its first rows.
 *
 * @param line the header's, or the first row's where there is no header
 * @param lines the text of the header and of the lines under it, which a logger may repeat
 * @param top every line above the first row, but the header
 * @param sample at least one row
 */
public record Heading(
    Dialect dialect,
    long line,
    List<String> names,
    List<String> units,
    List<String> lines,
    List<Line> top,
    List<Line> sample) {

  /** A column is one of numbers unless its words outnumber them by this much. */
  private static final int WORDS_A_VALUE = 4;

  /** The columns, without empty ones at the end. */
  public List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    UnitsApart apart = new UnitsApart(this);
    for (int index = 0; index < names.size(); index++) {
      String unit = unit(index);
      columns.add(
          new Column(
              index, names.get(index), unit.isEmpty() ? apart.of(index) : unit, content(index)));
    }
    while (columns.size() > 1 && isVoid(columns.get(columns.size() - 1))) {
      columns.remove(columns.size() - 1);
    }
    return columns;
  }

  /** The decimal marks that a column's first numbers prove. */
  Set<Decimal> marksOf(int index) {
    Set<Decimal> marks = EnumSet.noneOf(Decimal.class);
    for (Line row : sample) {
      marks.add(row.cell(index).proven());
    }
    marks.remove(Decimal.UNKNOWN);
    return marks;
  }

  /** The first cells of a column that hold something. */
  List<String> textsOf(int index) {
    return sample.stream()
        .map(row -> row.cell(index).text())
        .filter(text -> !text.isEmpty())
        .toList();
  }

  List<Double> numbersOf(Column column, DecimalMarks decimals) {
    NumberText parser = new NumberText();
    return textsOf(column.index()).stream()
        .map(text -> text.getBytes(StandardCharsets.UTF_8))
        .map(bytes -> parser.parse(bytes, 0, bytes.length, decimals.of(column)))
        .filter(number -> !number.isNaN())
        .toList();
  }

  long firstRowLine() {
    return sample.get(0).number();
  }

  /** The same, with the cells that the sheet calls no reading emptied. */
  Heading without(Missing missing) {
    return new Heading(
        dialect,
        line,
        names,
        units,
        lines,
        top,
        sample.stream().map(row -> row.without(missing)).toList());
  }

  private static boolean isVoid(Column column) {
    return column.name().isEmpty() && column.content() == Content.EMPTY;
  }

  private String unit(int index) {
    String unit = index < units.size() ? Vocabulary.unitIn(units.get(index)) : "";
    for (int row = 0; unit.isEmpty() && row < sample.size(); row++) {
      Line.Cell cell = sample.get(row).cell(index);
      if (cell.content() == Content.NUMBER) {
        return cell.unit();
      }
    }
    return unit;
  }

  private Content content(int index) {
    Map<Content, Integer> votes = new EnumMap<>(Content.class);
    for (Line row : sample) {
      Content content = row.cell(index).content();
      int weight = content.isValue() ? WORDS_A_VALUE : content == Content.TEXT ? 1 : 0;
      votes.put(content, votes.getOrDefault(content, 0) + weight);
    }
    return votes.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(Content.EMPTY);
  }
}
