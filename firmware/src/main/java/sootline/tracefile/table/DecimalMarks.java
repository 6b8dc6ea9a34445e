package sootline.tracefile.table;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import sootline.tracefile.cells.Decimal;
import sootline.tracefile.columns.Column;
import sootline.tracefile.columns.Mapping;

/**
 * The decimal mark of a table.
 *
 * @param common unknown if the columns disagree, or if nothing shows it
 * @param own by column, where they disagree
 */
public record DecimalMarks(Decimal common, Map<Integer, Decimal> own) {
  public static DecimalMarks all(Decimal mark) {
    return new DecimalMarks(mark, Map.of());
  }

  /** Goes by numbers that can be read only one way, such as 0,5 or 1,450.5. */
  static DecimalMarks of(Heading heading, Mapping mapping) {
    if (mapping.decimal().isPresent()) {
      return all(mapping.decimal().get());
    }
    Set<Decimal> seen = EnumSet.noneOf(Decimal.class);
    Map<Integer, Decimal> own = new HashMap<>();
    for (int index = 0; index < heading.names().size(); index++) {
      Set<Decimal> marks = heading.marksOf(index);
      seen.addAll(marks);
      if (marks.size() == 1) {
        own.put(index, marks.iterator().next());
      }
    }
    if (seen.isEmpty() && heading.dialect().separator() == ',') {
      return all(Decimal.POINT);
    }
    return seen.size() == 1 ? all(seen.iterator().next()) : new DecimalMarks(Decimal.UNKNOWN, own);
  }

  Decimal of(Column column) {
    return own.getOrDefault(column.index(), common);
  }
}
