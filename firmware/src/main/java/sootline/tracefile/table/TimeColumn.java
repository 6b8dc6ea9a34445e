package sootline.tracefile.table;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import sootline.tracefile.cells.Cells;
import sootline.tracefile.columns.Column;
import sootline.tracefile.columns.Content;
import sootline.tracefile.columns.Use;
import sootline.tracefile.columns.Vocabulary;

/** A table's time column, as its first rows prove it to be. */
final class TimeColumn {
  private static final int SAMPLE_ROWS = 120;
  private static final int MOST_ROWS = 70_000;
  private static final int FEWEST_READINGS = 10;

  /** Among fewer readings than this, a repeated time is a slip of the logger, and no habit. */
  private static final double REPEATED_SHARE = 0.2;

  private static final double DAY_S = 86_400;

  private final Timing timing;
  private final Use use;
  private final Supplier<Cells> lines;
  private final long firstLine;
  private final boolean packed;
  private final double[] firstS = new double[SAMPLE_ROWS];
  private double originS;

  /** {@code timing} must have a column. */
  TimeColumn(Timing timing, Supplier<Cells> lines, long firstLine) {
    this.timing = timing;
    this.use = timing.uses().get(0);
    this.lines = lines;
    this.firstLine = firstLine;
    packed = !use.column().content().isStamp() && isPacked();
    Arrays.fill(firstS, Double.NaN);
    Timeline timeline = begin(0);
    try (Cells cells = lines.get()) {
      for (int row = 0; row < SAMPLE_ROWS && nextRow(cells); row++) {
        firstS[row] = timeline.seconds(cells);
      }
    }
    originS = timeline.originS();
  }

  Timing timing() {
    return timing;
  }

  Column column() {
    return use.column();
  }

  /** Whether its numbers are HHMMSS. */
  boolean packed() {
    return packed;
  }

  Timeline begin(double offsetS) {
    Timeline own = timing.begin().orElseThrow();
    Timeline read = packed ? new PackedTime(own) : own;
    return offsetS == 0 ? read : read.laterBy(offsetS);
  }

  /** What puts this clock's seconds on another's axis; empty if nothing in the file says. */
  OptionalDouble offsetFrom(TimeColumn other) {
    if (column().content().isStamp() != other.column().content().isStamp()
        || packed != other.packed) {
      return OptionalDouble.empty();
    }
    double offsetS = originS - other.originS;
    double apartS = offsetS + startS() - other.startS();
    double daysS = ofTheDay() || other.ofTheDay() ? DAY_S * Math.rint(apartS / DAY_S) : 0;
    return Math.abs(apartS - daysS) > DAY_S
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.rint((offsetS - daysS) * 1e6) / 1e6);
  }

  /** How much later than another it reads on each of the first rows that have both. */
  DoubleSummaryStatistics aheadOf(TimeColumn other) {
    double offsetS = offsetFrom(other).orElse(0);
    return IntStream.range(0, SAMPLE_ROWS)
        .mapToDouble(row -> firstS[row] + offsetS - other.firstS[row])
        .filter(seconds -> !Double.isNaN(seconds))
        .summaryStatistics();
  }

  /**
   * Whether it never runs back in the first rows, as a column of temperatures or of dates past
   * would.
   */
  boolean advances() {
    double[] known = Arrays.stream(firstS).filter(seconds -> !Double.isNaN(seconds)).toArray();
    return known.length > 0
        && IntStream.range(1, known.length).allMatch(at -> known[at] >= known[at - 1])
        && (known.length == 1 || known[known.length - 1] > known[0]);
  }

  /** Whether many first rows all have one time. */
  boolean standsStill() {
    DoubleSummaryStatistics known =
        Arrays.stream(firstS).filter(seconds -> !Double.isNaN(seconds)).summaryStatistics();
    return known.getCount() >= FEWEST_READINGS && known.getMin() == known.getMax();
  }

  /** Its tick, if one of these channels is habitually read more than once in a tick. */
  Optional<SpreadRows.Tick> coarseTick(List<Use> channels) {
    Timeline timeline = begin(0);
    TreeMap<Double, Integer> rowsAt = new TreeMap<>();
    double[] readS = new double[channels.size()];
    Arrays.fill(readS, Double.NaN);
    int readings = 0;
    int repeats = 0;
    try (Cells cells = lines.get()) {
      for (int row = 0;
          row < MOST_ROWS && (row < SAMPLE_ROWS || rowsAt.size() < 4) && nextRow(cells);
          row++) {
        double seconds = timeline.seconds(cells);
        if (Double.isNaN(seconds)) {
          continue;
        }
        rowsAt.merge(seconds, 1, Integer::sum);
        for (int channel = 0; channel < readS.length; channel++) {
          if (cells.startsWithDigit(channels.get(channel).column().index())) {
            readings++;
            repeats += seconds == readS[channel] ? 1 : 0;
            readS[channel] = seconds;
          }
        }
      }
    }
    return readings >= FEWEST_READINGS && repeats >= REPEATED_SHARE * readings && rowsAt.size() > 1
        ? Optional.of(SpreadRows.Tick.of(rowsAt))
        : Optional.empty();
  }

  private boolean ofTheDay() {
    return packed
        || (column().content() == Content.CLOCK
            && timing.uses().stream().noneMatch(each -> each.channel().equals(Vocabulary.DATE)));
  }

  private double startS() {
    return Arrays.stream(firstS).filter(seconds -> !Double.isNaN(seconds)).findFirst().orElse(0);
  }

  /** Plain seconds pass 60 within a minute. A packed time leaps from 59 to the next hundred. */
  private boolean isPacked() {
    Timeline timeline = timing.begin().orElseThrow();
    double last = Double.NaN;
    try (Cells cells = lines.get()) {
      for (int row = 0; row < MOST_ROWS && nextRow(cells); row++) {
        double number = timeline.seconds(cells);
        if (timeline.originS() != 0 || !(Double.isNaN(number) || PackedTime.fits(number))) {
          return false;
        }
        if (Math.abs(Math.floor(number / 100) - Math.floor(last / 100)) >= 1) {
          return PackedTime.turnsTheMinute(last, number);
        }
        last = Double.isNaN(number) ? last : number;
      }
    }
    return false;
  }

  private boolean nextRow(Cells cells) {
    while (cells.next()) {
      if (cells.line() >= firstLine && cells.width() > 0 && !Markers.isComment(cells)) {
        return true;
      }
    }
    return false;
  }
}
