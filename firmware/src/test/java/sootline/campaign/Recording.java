package sootline.campaign;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import sootline.smoke.Block;
import sootline.smoke.Channels;
import sootline.smoke.Notch;

/** The rows that a logger wrote, open to editing. */
final class Recording {
  /** Stands for a channel where whole rows are lost. */
  static final String ROWS = "rows";

  private final Map<String, double[]> columns = new LinkedHashMap<>();
  private double[] times;

  Recording(double periodS, double seconds) {
    times = new double[(int) (seconds / periodS)];
    Arrays.setAll(times, row -> round(row * periodS, 1e-5));
  }

  static double round(double value, double step) {
    return Math.rint(value / step) / Math.rint(1 / step);
  }

  void record(String channel, double resolution, DoubleUnaryOperator signal) {
    double[] column = new double[times.length];
    Arrays.setAll(column, row -> round(signal.applyAsDouble(times[row]), resolution));
    columns.put(channel, column);
  }

  double[] times() {
    return times;
  }

  double[] column(String channel) {
    return Objects.requireNonNull(columns.get(channel), channel);
  }

  List<String> channels() {
    return List.copyOf(columns.keySet());
  }

  /** The first row at or after a time, or else the last. */
  int rowAt(double time) {
    int found = Arrays.binarySearch(times, time);
    return Math.min(times.length - 1, found >= 0 ? found : -found - 1);
  }

  /** Replaces each reading by a function of its time and itself. A blank stays blank. */
  void edit(String channel, Stretch when, DoubleBinaryOperator change) {
    double[] column = column(channel);
    for (int row = 0; row < times.length; row++) {
      if (when.holds(times[row]) && !Double.isNaN(column[row])) {
        column[row] = change.applyAsDouble(times[row], column[row]);
      }
    }
  }

  void set(String channel, Stretch when, double value) {
    edit(channel, when, (time, old) -> value);
  }

  /** Blanks a channel, or with {@link #ROWS} removes the rows. */
  void lose(String channel, Stretch when) {
    if (channel.equals(ROWS)) {
      keep(time -> !when.holds(time));
    } else {
      set(channel, when, Double.NaN);
    }
  }

  /** Leaves rows no closer than a step. */
  void thin(Stretch when, double stepS) {
    double[] last = {Double.NEGATIVE_INFINITY};
    keep(
        time -> {
          boolean kept = !when.holds(time) || time - last[0] >= stepS - 0.025;
          last[0] = kept ? time : last[0];
          return kept;
        });
  }

  /** Moves the readings of a stretch so that they end at a later time. */
  void postpone(Stretch what, double until) {
    int first = rowAt(what.from());
    int moved = rowAt(what.to()) - first;
    int end = rowAt(until);
    for (double[] column : columns.values()) {
      double[] old = Arrays.copyOfRange(column, first, end);
      for (int i = 0; i < old.length; i++) {
        column[first + i] = old[(i + moved) % old.length];
      }
    }
  }

  private void keep(DoublePredicate wanted) {
    int[] rows = IntStream.range(0, times.length).filter(row -> wanted.test(times[row])).toArray();
    columns.replaceAll((channel, column) -> select(column, rows));
    times = select(times, rows);
  }

  private static double[] select(double[] column, int[] rows) {
    return Arrays.stream(rows).mapToDouble(row -> column[row]).toArray();
  }

  Block block() {
    Block block = new Block(channels(), times.length);
    System.arraycopy(times, 0, block.times(), 0, times.length);
    int place = 0;
    for (double[] column : columns.values()) {
      System.arraycopy(column, 0, block.column(place++), 0, times.length);
    }
    block.setSize(times.length);
    return block;
  }

  String csv() {
    StringBuilder text = new StringBuilder("time_s");
    columns.keySet().forEach(channel -> text.append(',').append(Channels.column(channel)));
    for (int row = 0; row < times.length; row++) {
      text.append('\n').append(cell("time", times[row]));
      for (Map.Entry<String, double[]> column : columns.entrySet()) {
        text.append(',').append(cell(column.getKey(), column.getValue()[row]));
      }
    }
    return text.append('\n').toString();
  }

  private static String cell(String channel, double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    return channel.equals(Channels.NOTCH)
        ? Notch.ofCode(value).orElseThrow().word()
        : BigDecimal.valueOf(value).toPlainString();
  }
}
