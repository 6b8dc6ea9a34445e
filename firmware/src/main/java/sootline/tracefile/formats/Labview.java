package sootline.tracefile.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import sootline.json.Json;
import sootline.tracefile.bytes.ByteSource;
import sootline.tracefile.cells.Cells;
import sootline.tracefile.cells.Decimal;
import sootline.tracefile.cells.Dialect;
import sootline.tracefile.cells.NumberText;
import sootline.tracefile.columns.Assignment;
import sootline.tracefile.columns.Column;
import sootline.tracefile.columns.ColumnUnit;
import sootline.tracefile.columns.Content;
import sootline.tracefile.columns.Mapping;
import sootline.tracefile.columns.Remarks;
import sootline.tracefile.columns.Use;
import sootline.tracefile.columns.Vocabulary;
import sootline.tracefile.table.CellReader;
import sootline.tracefile.table.DecimalMarks;
import sootline.tracefile.table.Heading;
import sootline.tracefile.table.Layout;
import sootline.tracefile.table.Line;
import sootline.tracefile.table.Timeline;
import sootline.tracefile.table.Timing;

/**
 * A LabVIEW measurement file (.lvm). A first pass gathers the channels of all segments, and sees
 * whether they share their times. If not, each is a strand of its own. LabVIEW writes no thousands
 * marks, so a point and a comma are both decimal, with or without a Decimal_Separator line.
 */
final class Labview {
  private static final int SAMPLE_LINES = 200;

  private final ByteSource source;
  private final Dialect dialect;
  private final Remarks remarks;
  private final Map<Segment.Key, Integer> places = new HashMap<>();
  private final List<Segment.Lane> lanes = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();

  private Labview(ByteSource source, Dialect dialect, Remarks remarks) {
    this.source = source;
    this.dialect = dialect;
    this.remarks = remarks;
  }

  /** Empty if the file has no rows. */
  static Optional<Layout> layout(
      ByteSource source, Dialect dialect, Mapping mapping, Remarks remarks) {
    return new Labview(source, dialect, remarks).layout(mapping);
  }

  private Optional<Layout> layout(Mapping mapping) {
    long firstRow = 0;
    boolean inStep;
    CellReader anyNumber = reader(new Column(0, "", "", Content.NUMBER), Optional.empty(), mapping);
    try (LabviewRows rows = rows(column -> true, column -> anyNumber, steady(mapping))) {
      while (rows.next()) {
        firstRow = firstRow == 0 ? rows.line() : firstRow;
      }
      inStep = rows.inStep();
    }
    if (firstRow == 0) {
      return Optional.empty();
    }
    Heading heading = heading(firstRow);
    Assignment assignment = new Assignment(List.copyOf(columns), heading.line(), mapping, remarks);
    Optional<Timing> byChannel = timeChannel(heading, assignment, mapping);
    List<Layout.Strand> strands = new ArrayList<>();
    for (List<Column> group : inStep || byChannel.isPresent() ? List.of(columns) : separately()) {
      strands.add(new Layout.Strand(group, () -> rowsOf(group, assignment, byChannel, mapping)));
    }
    List<Use> xColumns =
        withRole(Segment.Role.X).stream()
            .map(x -> Use.of(x, Vocabulary.TIME, ColumnUnit.SECOND))
            .toList();
    return Optional.of(
        new Layout(
            Json.object()
                .put("format", "LabVIEW")
                .put("separator", dialect.separatorName())
                .put("header_line", heading.line()),
            assignment,
            byChannel.map(Timing::uses).orElse(xColumns),
            true,
            strands));
  }

  private LabviewRows rowsOf(
      List<Column> group, Assignment assignment, Optional<Timing> timing, Mapping mapping) {
    Map<Integer, CellReader> readers = new HashMap<>();
    return rows(
        column -> group.contains(columns.get(column)),
        column ->
            readers.computeIfAbsent(
                column, c -> reader(columns.get(c), assignment.useOf(columns.get(c)), mapping)),
        timing.flatMap(Timing::begin).or(() -> steady(mapping)));
  }

  private static Optional<Timeline> steady(Mapping mapping) {
    return mapping.rateHz().stream()
        .mapToObj(rateHz -> Timeline.counting(rateHz, row -> true))
        .findFirst();
  }

  private LabviewRows rows(
      IntPredicate wanted, IntFunction<CellReader> readers, Optional<Timeline> timeline) {
    LabviewRows.Choice choice = new LabviewRows.Choice(this::placeOf, wanted, readers, timeline);
    return new LabviewRows(new Cells(source, dialect), choice, remarks);
  }

  private static CellReader reader(Column column, Optional<Use> use, Mapping mapping) {
    return new CellReader(column, use, Decimal.EITHER, mapping.missing(), new NumberText());
  }

  /** A channel that a later segment brings becomes a new column. */
  private int placeOf(Segment.Lane lane) {
    int place = places.computeIfAbsent(lane.key(), key -> lanes.size());
    if (place == lanes.size()) {
      lanes.add(lane);
      Content content = lane.role() == Segment.Role.COMMENT ? Content.TEXT : Content.NUMBER;
      columns.add(new Column(place, lane.key().name(), lane.unit(), content));
    } else if (!lanes.get(place).unit().equals(lane.unit())) {
      throw remarks.error(
          columns.get(place).mention() + " changes its unit between segments; keep one unit");
    }
    return place;
  }

  private Heading heading(long firstRow) {
    List<Line> top = Line.first((int) Math.min(firstRow, 10_000) + SAMPLE_LINES, source, dialect);
    List<Line> sample =
        top.stream()
            .filter(line -> line.number() >= firstRow && line.cell(0).content() != Content.TEXT)
            .toList();
    long line =
        top.stream()
            .filter(each -> each.text().startsWith(Segment.X_VALUE))
            .mapToLong(Line::number)
            .findFirst()
            .orElse(firstRow);
    return new Heading(
        dialect,
        line,
        columns.stream().map(Column::name).toList(),
        List.of(),
        List.of(),
        List.of(),
        sample);
  }

  /** Programs that log single values leave X meaningless, and write the time as a channel. */
  private Optional<Timing> timeChannel(Heading heading, Assignment assignment, Mapping mapping) {
    boolean noX = heading.sample().stream().allMatch(line -> line.cell(0).text().isEmpty());
    return noX || assignment.isNamedBySheet(Vocabulary.TIME)
        ? Optional.of(new Timing(heading, assignment, mapping, DecimalMarks.all(Decimal.EITHER)))
            .filter(
                timing ->
                    timing.uses().stream()
                        .anyMatch(use -> withRole(Segment.Role.CHANNEL).contains(use.column())))
        : Optional.empty();
  }

  /** Each channel, with the X column before it if that is its own. */
  private List<List<Column>> separately() {
    List<Column> xColumns = withRole(Segment.Role.X);
    return withRole(Segment.Role.CHANNEL).stream()
        .map(channel -> List.of(columns.get(channel.index() - 1), channel))
        .map(pair -> xColumns.contains(pair.get(0)) ? pair : pair.subList(1, 2))
        .toList();
  }

  private List<Column> withRole(Segment.Role role) {
    return columns.stream().filter(column -> lanes.get(column.index()).role() == role).toList();
  }
}
