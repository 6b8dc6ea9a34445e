package sootline.tracefile.table;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sootline.input.Table;
import sootline.json.Json;
import sootline.smoke.Decimals;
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
import sootline.tracefile.columns.Vocabulary;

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
    this.heading = heading.without(mapping.missing());
    this.mapping = mapping;
    this.remarks = remarks;
    List<Column> columns = this.heading.columns();
    if (columns.size() > Limits.COLUMNS || heading.names().size() > Limits.COLUMNS + 1) {
      throw Limits.tooManyColumns(source.name(), heading.line());
    }
    assignment = new Assignment(columns, heading.line(), mapping, remarks);
    decimals = DecimalMarks.of(heading, mapping);
    timing = new Timing(this.heading, assignment, mapping, decimals);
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
    doubtAssumedUnits();
    if (timing.uses().isEmpty()) {
      Layout.Strand all =
          new Layout.Strand(
              assignment.columns(), () -> rows(assignment.uses(), Optional.empty(), 0));
      return new Layout(form, assignment, List.of(), mapping.rateHz().isPresent(), List.of(all));
    }
    Map<TimeColumn, List<Use>> channels =
        new OwnClocks(assignment, clock(timing), this::bestClock).channels();
    StrayClocks strays = new StrayClocks(heading, assignment, decimals, this::bestClock);
    channels.forEach((clock, uses) -> decisive(uses).forEach(use -> strays.check(use, clock)));
    TimeColumn first = channels.keySet().iterator().next();
    List<Use> clocks =
        channels.keySet().stream()
            .flatMap(clock -> clock.timing().uses().stream())
            .distinct()
            .toList();
    List<Column> others = new ArrayList<>(assignment.columns());
    List<Layout.Strand> strands = new ArrayList<>();
    channels.forEach(
        (clock, uses) -> {
          if (!clock.column().equals(first.column())) {
            List<Column> own =
                Stream.concat(Stream.of(clock.column()), uses.stream().map(Use::column)).toList();
            others.removeAll(own);
            strands.add(
                new Layout.Strand(own, timed(clock, uses, clock.offsetFrom(first).orElseThrow())));
            remarks.note(
                clock.column().mention()
                    + " gives the time of "
                    + uses.stream().map(Use::channel).collect(Collectors.joining(", ")));
          }
        });
    strands.add(
        0, new Layout.Strand(others, timed(first, channels.getOrDefault(first, List.of()), 0)));
    return new Layout(form, assignment, clocks, true, strands);
  }

  private void doubtAssumedUnits() {
    StrayUnits strays = new StrayUnits(heading, assignment.columns());
    Stream.concat(decisive(assignment.uses()), timing.uses().stream())
        .forEach(
            use ->
                strays
                    .against(use)
                    .map(
                        doubt ->
                            doubt.cause() + "; " + Assignment.giveUnit(use.channel(), doubt.unit()))
                    .ifPresent(remarks::doubt));
  }

  private static Stream<Use> decisive(List<Use> uses) {
    return uses.stream().filter(use -> !Vocabulary.isIncidental(use.channel()));
  }

  private TimeColumn bestClock(List<Use> among) {
    return clock(new Timing(heading, assignment, mapping, decimals, among));
  }

  private TimeColumn clock(Timing chosen) {
    return new TimeColumn(chosen, this::cells, heading.firstRowLine());
  }

  private Cells cells() {
    return new Cells(source, heading.dialect().with(decimals.common()));
  }

  private Supplier<Rows> timed(TimeColumn clock, List<Use> uses, double offsetS) {
    String mention = clock.column().mention();
    if (clock.packed()) {
      remarks.note(mention + " is read as a time of day, HHMMSS");
    }
    Supplier<Rows> stamped = () -> rows(uses, Optional.of(clock), offsetS);
    if (!assignment.hasSmoke()) {
      return stamped;
    }
    Optional<SpreadRows.Tick> coarse = clock.coarseTick(uses);
    if (mapping.dating().isPresent()) {
      // A stack's readings go by ten-second slots, within which their times do not matter.
      coarse
          .filter(tick -> tick.seconds() > Timing.IMPLAUSIBLE_STEP)
          .ifPresent(
              tick ->
                  assignment.doubt(
                      mention
                          + " has lost its seconds, as a spreadsheet does when it saves; use the logger's own file"));
      return stamped;
    }
    Optional<String> lost =
        LostTimes.of(heading, clock.timing().uses().get(0), decimals)
            .or(
                () ->
                    Optional.of("does not advance")
                        .filter(x -> coarse.isEmpty() && clock.standsStill()));
    lost.ifPresent(cause -> assignment.doubt(mention + " " + cause + "; " + SpreadRows.cure()));
    if (coarse.isEmpty() || lost.isPresent()) {
      return stamped;
    }
    String finding =
        mention + " advances only every " + Decimals.text(coarse.get().seconds(), 3) + " s";
    if (coarse.get().seconds() > SpreadRows.COARSEST_S) {
      assignment.doubt(finding + ", which could hide a gap; " + SpreadRows.cure());
    }
    remarks.note(finding + ", so the rows between are taken to be evenly spaced");
    return () -> new SpreadRows(stamped, coarse.get(), clock.column(), remarks);
  }

  private Rows rows(List<Use> uses, Optional<TimeColumn> clock, double offsetS) {
    List<Column> columns = assignment.columns();
    NumberText numbers = new NumberText();
    CellReader[] readers = new CellReader[columns.size()];
    for (Column column : columns) {
      Optional<Use> use = assignment.useOf(column);
      readers[column.index()] =
          new CellReader(column, use, decimals.of(column), mapping.missing(), numbers);
    }
    Timeline timeline =
        clock
            .map(own -> own.begin(offsetS))
            .orElseGet(
                () ->
                    Timeline.counting(mapping.rateHz().orElse(1), row -> isCounted(row, readers)));
    return new TableRows(
        cells(),
        heading.firstRowLine(),
        timeline,
        readers,
        new Widths(heading, assignment, source.worksheet().isPresent(), remarks),
        new Summary(heading, assignment, uses, clock.map(TimeColumn::column), remarks));
  }

  /**
   * Of rows with no time, any with a number or a word for none counts, unless it starts with a
   * label.
   */
  private boolean isCounted(Cells row, CellReader[] readers) {
    boolean labelsBelong = assignment.columns().get(0).content() != Content.NUMBER;
    for (int cell = 0; cell < readers.length; cell++) {
      if (!Double.isNaN(readers[cell].number(row, cell))) {
        return true;
      }
      if (!row.isEmpty(cell)) {
        if (Markers.isNoReading(row.bytes(), row.start(cell), row.end(cell))
            || mapping.missing().has(row.text(cell))) {
          return true;
        }
        if (cell == 0 && !labelsBelong) {
          break;
        }
      }
    }
    return false;
  }
}
