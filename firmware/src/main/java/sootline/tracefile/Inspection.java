package sootline.tracefile;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import sootline.input.Table;
import sootline.json.Json;
import sootline.tracefile.bytes.Fingerprint;
import sootline.tracefile.bytes.SavedFile;
import sootline.tracefile.columns.Column;
import sootline.tracefile.columns.Content;
import sootline.tracefile.columns.Mapping;
import sootline.tracefile.columns.Use;
import sootline.tracefile.table.Layout;
import sootline.tracefile.table.Rows;

/** How a file is read: its form, and each column's channel, unit and range as the file has them. */
public final class Inspection {
  private final OpenedFile reading;
  private final Layout layout;
  private final DoubleSummaryStatistics[] numbers;
  private final DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
  private long rows;

  private Inspection(OpenedFile reading) {
    this.reading = reading;
    this.layout = reading.layout();
    numbers =
        Stream.generate(DoubleSummaryStatistics::new)
            .limit(layout.assignment().columns().size())
            .toArray(DoubleSummaryStatistics[]::new);
  }

  /** A doubt stops a smoke trace here as it would in a test. In any other table it is a note. */
  public static ObjectNode of(Path file, Optional<Table> sheet, DoubleConsumer progress) {
    SavedFile saved = new SavedFile(file, file.toString(), progress);
    try (Fingerprint fingerprint = new Fingerprint(saved)) {
      OpenedFile reading = OpenedFile.of(saved, sheet.map(Mapping::of).orElseGet(Mapping::none));
      if (reading.layout().assignment().hasSmoke()) {
        reading.remarks().requireNoDoubt();
      }
      Inspection inspection = new Inspection(reading);
      reading.layout().strands().forEach(inspection::count);
      if (inspection.rows == 0) {
        throw OpenedFile.noRows(saved);
      }
      ObjectNode json = reading.toJson().put("sha256", fingerprint.hex());
      saved.requireUnchanged();
      inspection.writeTo(json);
      ArrayNode notes = json.putArray("notes");
      reading.remarks().doubts().forEach(notes::add);
      reading.remarks().notes().forEach(notes::add);
      return json;
    }
  }

  private void count(Layout.Strand strand) {
    int[] numeric =
        strand.columns().stream()
            .filter(column -> !column.content().isStamp())
            .filter(column -> column.content() != Content.TEXT || useOf(column).isPresent())
            .mapToInt(Column::index)
            .toArray();
    long count = 0;
    try (Rows source = strand.rows().get()) {
      for (; source.next(); count++) {
        seconds.accept(reading.secondsOf(source));
        for (int column : numeric) {
          double value = source.value(column);
          if (!Double.isNaN(value)) {
            numbers[column].accept(value);
          }
        }
      }
    }
    rows = Math.max(rows, count);
  }

  private void writeTo(ObjectNode json) {
    json.put("rows", rows);
    json.set(
        "duration_s",
        Json.number(layout.timed() ? seconds.getMax() - seconds.getMin() : Double.NaN, 10));
    ArrayNode columns = json.putArray("columns");
    layout.assignment().columns().forEach(column -> columns.add(toJson(column)));
  }

  /** A column of timestamps is shown as the seconds that it gives. */
  private ObjectNode toJson(Column column) {
    Optional<Use> use = useOf(column);
    ObjectNode json =
        use.map(Use::toJson)
            .orElseGet(
                () ->
                    Json.object()
                        .put("name", column.name())
                        .put("column", column.index() + 1)
                        .putNull("channel")
                        .put("unit", column.statedUnit().orElse(null)));
    DoubleSummaryStatistics range =
        use.isPresent() && column.content().isStamp() ? seconds : numbers[column.index()];
    json.put(
        "holds",
        Table.word(range == seconds || range.getCount() == 0 ? column.content() : Content.NUMBER));
    json.put("count", range.getCount());
    return range.getCount() == 0
        ? json.putNull("min").putNull("max")
        : json.put("min", range.getMin()).put("max", range.getMax());
  }

  private Optional<Use> useOf(Column column) {
    List<Use> clocks = layout.clocks();
    return layout
        .assignment()
        .useOf(column)
        .or(() -> clocks.stream().filter(use -> use.column().equals(column)).findFirst());
  }
}
