package sootline.tracefile.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import sootline.tracefile.columns.ColumnUnit;
import sootline.tracefile.columns.Mapping;
import sootline.tracefile.columns.Vocabulary;

/** Finds the row of units above or below a row of names, and takes the labels off both. */
final class UnitRows {
  private static final String LABEL =
      "(?i)(units?|einheit(en)?|unités?|(channel|signal|column)? ?names?|channels?|signals?|kanal|labels?)";

  private UnitRows() {}

  /** Whether most cells are units, and none is plainly a name. "rpm" is both. */
  static boolean isUnits(List<String> cells, Mapping mapping) {
    List<String> filled =
        withoutLabel(cells).stream()
            .map(Vocabulary::unitIn)
            .filter(cell -> !cell.isEmpty())
            .toList();
    long units = count(filled);
    return units >= (isLabelled(cells) ? 1 : 2)
        && 2 * units >= filled.size()
        && filled.stream().noneMatch(cell -> ColumnUnit.of(cell).isEmpty() && mapping.knows(cell));
  }

  /** Whether a line could name the columns of which another has the units. */
  static boolean mayName(List<String> cells, List<String> units, Mapping mapping) {
    long named = cells.stream().filter(cell -> !cell.isEmpty()).count();
    return named >= Math.max(2, units.stream().filter(cell -> !cell.isEmpty()).count() - 1)
        && !isUnits(cells, mapping);
  }

  /** The names, without a label that has no column under it. */
  static List<String> names(List<String> cells, int columns) {
    if (cells.isEmpty()) {
      return cells;
    }
    boolean spare = cells.size() > columns && !cells.get(columns).isEmpty();
    return spare && isLabel(cells.get(0)) ? cells.subList(1, cells.size()) : withoutPrefix(cells);
  }

  /**
   * A label may stand over the first column, or before it. The units show which, by their names.
   */
  static List<String> aligned(List<String> cells, List<String> names) {
    List<String> over = withoutLabel(cells);
    if (cells.isEmpty() || !isLabel(cells.get(0))) {
      return over;
    }
    List<String> before = over.subList(1, over.size());
    long lead = fitting(before, names) - fitting(over, names);
    return lead > 0 || (lead == 0 && over.size() > names.size()) ? before : over;
  }

  static long count(List<String> cells) {
    return cells.stream().filter(cell -> ColumnUnit.of(cell).isPresent()).count();
  }

  private static long fitting(List<String> units, List<String> names) {
    return IntStream.range(0, Math.min(units.size(), names.size()))
        .filter(at -> Vocabulary.measures(names.get(at), Vocabulary.unitIn(units.get(at))))
        .count();
  }

  private static boolean isLabelled(List<String> cells) {
    return !cells.isEmpty() && (isLabel(cells.get(0)) || !withoutPrefix(cells).equals(cells));
  }

  private static boolean isLabel(String cell) {
    return cell.matches("[#\\[(]? ?" + LABEL + "[\\])]? ?[:=]?|\\p{L}[\\p{L} ]*:");
  }

  private static List<String> withoutLabel(List<String> cells) {
    List<String> plain = withoutPrefix(cells);
    if (!plain.isEmpty() && isLabel(plain.get(0))) {
      plain.set(0, "");
    }
    return plain;
  }

  /** "Units: s" is a label and a cell in one. */
  private static List<String> withoutPrefix(List<String> cells) {
    List<String> plain = new ArrayList<>(cells);
    if (!plain.isEmpty()) {
      plain.set(0, plain.get(0).replaceFirst("^" + LABEL + " ?[:=] *(?=\\S)", ""));
    }
    return plain;
  }
}
