package sootline.tracefile.table;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import sootline.input.Table;
import sootline.json.Json;
import sootline.tracefile.bytes.ByteSource;
import sootline.tracefile.bytes.Limits;
import sootline.tracefile.cells.Cells;
import sootline.tracefile.cells.NumberText;
import sootline.tracefile.columns.Assignment;
import sootline.tracefile.columns.Column;
import sootline.tracefile.columns.Content;
import sootline.tracefile.columns.Mapping;
import sootline.tracefile.columns.Remarks;
import sootline.tracefile.columns.Use;

/** A file that is one table: a header, then a row on each line. */
public final class PlainTable {
  private final ByteSource source;
  private final Heading heading;
  private final Mapping mapping;
  private final Remarks remarks;
  private final Assignment assignment;
  private final DecimalMarks decimals;
  private final Timing timing;

  public PlainTable(ByteSource source, Heading heading, Mapping mapping, Remarks remarks) {
    this.source = source;
    this.heading = heading;
    this.mapping = mapping;
    this.remarks = remarks;
    List<Column> columns = heading.columns();
    if (columns.size() > Limits.COLUMNS || heading.names().size() > Limits.COLUMNS + 1) {
      throw Limits.tooManyColumns(source.name(), heading.line());
    }
    assignment = new Assignment(columns, heading.line(), mapping, remarks);
    decimals = DecimalMarks.of(heading, mapping);
    timing = new Timing(heading, assignment, mapping, decimals);
  }

  public Layout layout(String format) {
    ObjectNode form = Json.object().put("format", format);
    if (source.worksheet().isEmpty()) {
      form.put("separator", heading.dialect().separatorName());
      form.put("decimal", Table.word(decimals.common()));
    }
    if (!heading.lines().isEmpty()) {
      form.put("header_line", heading.line());
    }
    boolean timed = !timing.uses().isEmpty() || mapping.rateHz().isPresent();
    Layout.Strand all = new Layout.Strand(assignment.columns(), this::rows);
    return new Layout(form, assignment, timing.uses(), timed, List.of(all));
  }

  private Rows rows() {
    List<Column> columns = assignment.columns();
    NumberText numbers = new NumberText();
    CellReader[] readers = new CellReader[columns.size()];
    for (Column column : columns) {
      Optional<Use> use = assignment.useOf(column);
      readers[column.index()] =
          new CellReader(column, use, decimals.of(column), mapping.missing(), numbers);
    }
    Timeline timeline = timing.begin().orElseGet(() -> counted(readers));
    Optional<Column> time = timing.uses().stream().map(Use::column).findFirst();
    Cells cells = new Cells(source, heading.dialect().with(decimals.common()));
    return new TableRows(
        cells,
        heading.sample().get(0).number(),
        timeline,
        readers,
        new Widths(heading, assignment, source.worksheet().isPresent(), remarks),
        new Summary(heading, assignment, time, remarks));
  }

  /** Rows with no time: any with a number counts, unless it starts with a label. */
  private Timeline counted(CellReader[] readers) {
    double rateHz = mapping.rateHz().orElse(1);
    boolean labelsBelong = assignment.columns().get(0).content() != Content.NUMBER;
    return new Timeline() {
      private long rows;

      @Override
      public double seconds(Cells row) {
        for (int cell = 0; cell < readers.length; cell++) {
          if (!Double.isNaN(readers[cell].number(row, cell))) {
            return rows++ / rateHz;
          }
          if (cell == 0
              && !row.isEmpty(0)
              && !labelsBelong
              && !Markers.isNoReading(row.bytes(), row.start(0), row.end(0))) {
            break;
          }
        }
        return Double.NaN;
      }
    };
  }
}
