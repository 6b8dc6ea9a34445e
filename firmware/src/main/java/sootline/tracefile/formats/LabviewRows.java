package sootline.tracefile.formats;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import sootline.tracefile.bytes.Limits;
import sootline.tracefile.cells.Cells;
import sootline.tracefile.cells.Words;
import sootline.tracefile.columns.Remarks;
import sootline.tracefile.table.CellReader;
import sootline.tracefile.table.Rows;
import sootline.tracefile.table.Timeline;

/** The lines of a LabVIEW file on which some chosen channels have a time. */
final class LabviewRows implements Rows {
  /**
   * Which columns to read, and how.
   *
   * @param columnOf a lane's place among the columns of all segments
   * @param timeline present where a channel, not X, holds the time
   */
  record Choice(
      ToIntFunction<Segment.Lane> columnOf,
      IntPredicate wanted,
      IntFunction<CellReader> readerOf,
      Optional<Timeline> timeline) {}

  private final Cells cells;
  private final Segments segments;
  private final Choice choice;
  private final Remarks remarks;
  private final Map<Integer, LaneClock> clocksByColumn = new HashMap<>();
  private final int[] cellOfColumn = new int[Limits.COLUMNS];
  private @Nullable Segment segment;
  private long fileStartMicros;
  private double seconds = Double.NEGATIVE_INFINITY;
  private boolean inStep = true;

  // By cell, in the present segment.
  private List<Segment.Lane> lanes = List.of();
  private @Nullable LaneClock[] clocks = new LaneClock[0];
  private CellReader[] readers = new CellReader[0];

  LabviewRows(Cells cells, Choice choice, Remarks remarks) {
    this.cells = cells;
    this.segments = new Segments(cells);
    this.choice = choice;
    this.remarks = remarks;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Two segments may have equal headers.
  public boolean next() {
    while (segments.next()) {
      if (segments.current() != segment) {
        begin(segments.current());
      }
      double time = choice.timeline.isPresent() ? channelTime(choice.timeline.get()) : laneTime();
      if (!Double.isNaN(time)) {
        inStep &= time >= seconds;
        seconds = time;
        return true;
      }
    }
    return false;
  }

  /** Whether the chosen channels have so far shared each line's time. */
  boolean inStep() {
    return inStep;
  }

  @Override
  public double seconds() {
    return seconds;
  }

  @Override
  public double value(int column) {
    int cell = cellOfColumn[column];
    if (cell < 0 || lanes.get(cell).role() == Segment.Role.COMMENT) {
      return Double.NaN;
    }
    return lanes.get(cell).role() == Segment.Role.X ? seconds : readers[cell].read(cells, cell);
  }

  @Override
  public long line() {
    return cells.line();
  }

  @Override
  public void close() {
    cells.close();
  }

  private void begin(Segment next) {
    fileStartMicros = segment == null ? next.startMicros() : fileStartMicros;
    segment = next;
    lanes = next.lanes();
    clocks = new LaneClock[lanes.size()];
    readers = new CellReader[lanes.size()];
    Arrays.fill(cellOfColumn, -1);
    for (int cell = 0; cell < lanes.size(); cell++) {
      int column = choice.columnOf.applyAsInt(lanes.get(cell));
      if (column >= Limits.COLUMNS) {
        throw Limits.tooManyColumns(cells.file(), next.line());
      }
      cellOfColumn[column] = cell;
      readers[cell] = choice.readerOf.apply(column);
      if (lanes.get(cell).role() == Segment.Role.CHANNEL && choice.wanted.test(column)) {
        LaneClock clock =
            clocksByColumn.computeIfAbsent(column, c -> new LaneClock(fileStartMicros, remarks));
        clock.begin(next);
        clocks[cell] = clock;
      }
    }
  }

  /** The time of the channels that have a value here; failing that, of any. */
  private double laneTime() {
    double ofValues = Double.NaN;
    double ofAny = Double.NaN;
    for (int cell = 0; cell < clocks.length; cell++) {
      LaneClock clock = clocks[cell];
      if (clock != null) {
        Segment.Lane lane = lanes.get(cell);
        double time = clock.seconds(lane, x(lane.xCell()), !cells.isEmpty(cell), cells);
        ofAny = Double.isNaN(ofAny) ? time : ofAny;
        if (!cells.isEmpty(cell)) {
          inStep &= Double.isNaN(ofValues) || time == ofValues;
          ofValues = time;
        }
      }
    }
    return Double.isNaN(ofValues) ? ofAny : ofValues;
  }

  private double x(int cell) {
    double x = readers[cell].number(cells, cell);
    if (Double.isNaN(x) && !cells.isEmpty(cell)) {
      throw cells.error(
          "column %d \"X_Value\" holds %s, which is not a time; correct it"
              .formatted(cell + 1, Words.quoted(cells.text(cell))));
    }
    return x;
  }

  private double channelTime(Timeline timeline) {
    double time = timeline.seconds(cells);
    if (!(time >= seconds)) {
      throw cells.error(
          "its time channel is empty or runs backwards; correct it, or remove the line");
    }
    return time;
  }
}
