package sootline.procedure.nte;

import java.util.Arrays;
import java.util.List;
import sootline.procedure.Columns;
import sootline.procedure.meter.SheetMeter;
import sootline.smoke.Block;
import sootline.smoke.Channels;
import sootline.smoke.PathConverter;

/** The mean of each channel over the second being filled, with opacity at the standard path. */
final class Second {
  private final List<String> channels;
  private final int[] meterColumns;
  private final PathConverter[] converters;
  private final int[] otherColumns;
  private final int speedColumn;
  private final int torqueColumn;
  private final double[] sums;
  private final int[] counts;
  private long index;
  private double slowestRpm = Double.POSITIVE_INFINITY;
  private double fastestRpm = Double.NEGATIVE_INFINITY;

  Second(List<SheetMeter> opacimeters, Columns columns) {
    channels = columns.channels();
    meterColumns = columns.of(opacimeters);
    speedColumn = columns.find(Channels.SPEED);
    torqueColumn = columns.find(Channels.TORQUE);
    converters =
        opacimeters.stream()
            .map(meter -> new PathConverter(meter.pathLengthM(), NtePlan.STANDARD_PATH_M))
            .toArray(PathConverter[]::new);
    otherColumns =
        channels.stream()
            .filter(channel -> !Channels.isOpacity(channel))
            .mapToInt(channels::indexOf)
            .toArray();
    sums = new double[channels.size()];
    counts = new int[channels.size()];
  }

  /** Whole seconds from the trace's first row. */
  long index() {
    return index;
  }

  void begin(long next) {
    index = next;
    slowestRpm = Double.POSITIVE_INFINITY;
    fastestRpm = Double.NEGATIVE_INFINITY;
    Arrays.fill(sums, 0);
    Arrays.fill(counts, 0);
  }

  /** Takes the rows from {@code from} up to {@code to}, which all lie in this second. */
  void add(Block rows, int from, int to) {
    for (int meter = 0; meter < meterColumns.length; meter++) {
      addOpacity(meterColumns[meter], converters[meter], rows, from, to);
    }
    for (int column : otherColumns) {
      addPlain(column, rows.column(column), from, to);
    }
    double[] speeds = rows.column(speedColumn);
    for (int row = from; row < to; row++) {
      slowestRpm = speeds[row] < slowestRpm ? speeds[row] : slowestRpm;
      fastestRpm = speeds[row] > fastestRpm ? speeds[row] : fastestRpm;
    }
  }

  /** Of three readings or more, one that is far from all the others is left out. */
  double speedRpm() {
    double meanRpm = mean(speedColumn);
    double strayRpm = fastestRpm - meanRpm > meanRpm - slowestRpm ? fastestRpm : slowestRpm;
    double restRpm = (sums[speedColumn] - strayRpm) / (counts[speedColumn] - 1);
    return counts[speedColumn] > 2 && Math.abs(strayRpm - restRpm) > Shift.SPIKE_RPM
        ? restRpm
        : meanRpm;
  }

  double[] opacities() {
    double[] all = new double[meterColumns.length];
    Arrays.setAll(all, this::opacityPct);
    return all;
  }

  double torqueNm() {
    return mean(torqueColumn);
  }

  double opacityPct(int meterIndex) {
    return mean(meterColumns[meterIndex]);
  }

  boolean everyMeterRead() {
    for (int column : meterColumns) {
      if (counts[column] == 0) {
        return false;
      }
    }
    return true;
  }

  /** NaN for a channel that the trace lacks, or that had no reading in this second. */
  double mean(String channel) {
    int column = channels.indexOf(channel);
    return column == Columns.ABSENT ? Double.NaN : mean(column);
  }

  private double mean(int column) {
    return sums[column] / counts[column];
  }

  private void addOpacity(int column, PathConverter converter, Block rows, int from, int to) {
    double[] readings = rows.column(column);
    double sum = sums[column];
    int count = counts[column];
    for (int row = from; row < to; row++) {
      if (!Double.isNaN(readings[row])) {
        sum += converter.convert(readings[row]);
        count++;
      }
    }
    sums[column] = sum;
    counts[column] = count;
  }

  private void addPlain(int column, double[] readings, int from, int to) {
    double sum = sums[column];
    int count = counts[column];
    for (int row = from; row < to; row++) {
      if (!Double.isNaN(readings[row])) {
        sum += readings[row];
        count++;
      }
    }
    sums[column] = sum;
    counts[column] = count;
  }
}
