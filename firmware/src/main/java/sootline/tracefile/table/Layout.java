package sootline.tracefile.table;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Supplier;
import sootline.tracefile.columns.Assignment;
import sootline.tracefile.columns.Column;
import sootline.tracefile.columns.Use;

/**
 * How one file is to be read.
 *
 * @param form the format, separator and so on, for the record
 * @param clocks the columns that give the time
 * @param timed false if the rows have no time, and are merely counted
 */
public record Layout(
    ObjectNode form, Assignment assignment, List<Use> clocks, boolean timed, List<Strand> strands) {

  /** Columns that share their times. Most files are one strand. */
  public record Strand(List<Column> columns, Supplier<Rows> rows) {
    public boolean holds(Use use) {
      return columns.stream().anyMatch(column -> column.index() == use.column().index());
    }
  }
}
