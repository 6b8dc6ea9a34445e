package sootline.tracefile.table;

import java.util.NavigableMap;
import java.util.function.Supplier;
import sootline.tracefile.columns.Column;
import sootline.tracefile.columns.Remarks;

/**
 * Rows under a clock that ticks more slowly than they come. Those of one tick are spaced evenly. A
 * second cursor runs a tick ahead, to count them.
 */
final class SpreadRows implements Rows {
  /** A coarser clock could hide any gap that matters. */
  static final double COARSEST_S = 1.05;

  private static final double NEXT_TICK = 1.5;

  /** The median step of a clock, and the median number of rows in a whole tick. */
  record Tick(double seconds, int rows) {
    /** From the number of rows at each of two or more times. */
    static Tick of(NavigableMap<Double, Integer> rowsAt) {
      double[] steps =
          rowsAt.tailMap(rowsAt.firstKey(), false).keySet().stream()
              .mapToDouble(seconds -> seconds - rowsAt.lowerKey(seconds))
              .sorted()
              .toArray();
      int[] counts =
          rowsAt.values().stream()
              .skip(1)
              .limit(Math.max(1, rowsAt.size() - 2))
              .mapToInt(count -> count)
              .sorted()
              .toArray();
      return new Tick(steps[(steps.length - 1) / 2], counts[counts.length / 2]);
    }
  }

  private final Rows rows;
  private final Rows scout;
  private final Tick tick;
  private final Column column;
  private final Remarks remarks;
  private boolean started;
  private double aheadS;
  private double tickS = Double.NEGATIVE_INFINITY;
  private double fromS;
  private double stepS;
  private int count;
  private int done;

  SpreadRows(Supplier<Rows> source, Tick tick, Column column, Remarks remarks) {
    rows = source.get();
    scout = source.get();
    this.tick = tick;
    this.column = column;
    this.remarks = remarks;
  }

  /** The cure for a clock that is too coarse. */
  static String cure() {
    return "log the time in seconds, with their fractions, or give rate_hz in the sheet's [trace] table if no row was lost";
  }

  @Override
  public boolean next() {
    if (!rows.next()) {
      return false;
    }
    if (done == count) {
      measureTick();
    }
    done++;
    return true;
  }

  @Override
  public double seconds() {
    return Math.rint((fromS + (done - 1) * stepS) * 1e6) / 1e6;
  }

  @Override
  public double value(int place) {
    return rows.value(place);
  }

  @Override
  public long line() {
    return rows.line();
  }

  @Override
  public void close() {
    rows.close();
    scout.close();
  }

  /** A tick beside a gap, or at an end of the file, may be only partly logged. */
  private void measureTick() {
    if (!started) {
      started = true;
      lookAhead();
    }
    boolean follows = aheadS - tickS < NEXT_TICK * tick.seconds();
    tickS = aheadS;
    for (count = 0; aheadS == tickS; count++) {
      lookAhead();
    }
    boolean followed = aheadS - tickS < NEXT_TICK * tick.seconds();
    double widthS = followed ? aheadS - tickS : tick.seconds();
    if (follows && followed && count == 1 && widthS > COARSEST_S / 2) {
      throw remarks.error(
          "line %d: %s counts whole seconds, and this one has a single row, so it cannot show whether a row was lost; %s"
              .formatted(rows.line(), column.mention(), cure()));
    }
    stepS = widthS / (follows && followed ? count : Math.max(count, tick.rows()));
    fromS = followed ? tickS + widthS - count * stepS : tickS;
    done = 0;
  }

  private void lookAhead() {
    aheadS = scout.next() ? scout.seconds() : Double.POSITIVE_INFINITY;
  }
}
