package sootline.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One channel over a span of time, thinned for drawing. Each slice of the span keeps its lowest and
 * highest reading, so no peak is lost however long the trace.
 */
final class Curve {
  /** A silence of this many usual steps is drawn as a gap. */
  private static final double STEPS_IN_A_GAP = 3.5;

  /** A point of the line; after a gap it starts a new stroke. */
  record Point(double seconds, double value, boolean starts) {}

  private static final class Slice {
    double firstS = Double.NaN;
    double lastS;
    double lowS;
    double highS;
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
  }

  private final String channel;
  private final double fromS;
  private final double toS;
  private final Slice[] slices;

  Curve(String channel, double fromS, double toS, int sliceCount) {
    this.channel = channel;
    this.fromS = fromS;
    this.toS = toS;
    slices = new Slice[sliceCount];
    Arrays.setAll(slices, unused -> new Slice());
  }

  String channel() {
    return channel;
  }

  /** Takes rows whose times count from {@code originS}. */
  void accept(double[] times, double[] values, int size, double originS) {
    if (times[size - 1] - originS < fromS || times[0] - originS > toS) {
      return;
    }
    double slicesPerS = slices.length / (toS - fromS);
    for (int row = 0; row < size; row++) {
      double seconds = times[row] - originS;
      if (seconds >= fromS && seconds <= toS && Double.isFinite(values[row])) {
        int place = Math.min((int) ((seconds - fromS) * slicesPerS), slices.length - 1);
        add(slices[place], seconds, values[row]);
      }
    }
  }

  /** Infinite where there is no reading. */
  double lowest() {
    return Arrays.stream(slices).mapToDouble(slice -> slice.low).min().orElseThrow();
  }

  double highest() {
    return Arrays.stream(slices).mapToDouble(slice -> slice.high).max().orElseThrow();
  }

  List<Point> points() {
    List<Slice> filled =
        Arrays.stream(slices).filter(slice -> !Double.isNaN(slice.firstS)).toList();
    double[] steps = new double[Math.max(0, filled.size() - 1)];
    Arrays.setAll(steps, at -> filled.get(at + 1).firstS - filled.get(at).lastS);
    double usualS = Arrays.stream(steps).sorted().skip(steps.length / 2).findFirst().orElse(0);
    double gapS = Math.max(STEPS_IN_A_GAP * usualS, (toS - fromS) / slices.length);
    List<Point> points = new ArrayList<>();
    for (int at = 0; at < filled.size(); at++) {
      Slice slice = filled.get(at);
      Point low = new Point(slice.lowS, slice.low, false);
      Point high = new Point(slice.highS, slice.high, false);
      Point first = slice.lowS <= slice.highS ? low : high;
      points.add(new Point(first.seconds, first.value, at == 0 || steps[at - 1] > gapS));
      if (slice.low != slice.high) {
        points.add(slice.lowS <= slice.highS ? high : low);
      }
    }
    return points;
  }

  private static void add(Slice slice, double seconds, double value) {
    slice.firstS = Double.isNaN(slice.firstS) ? seconds : slice.firstS;
    slice.lastS = seconds;
    if (value < slice.low) {
      slice.low = value;
      slice.lowS = seconds;
    }
    if (value > slice.high) {
      slice.high = value;
      slice.highS = seconds;
    }
  }
}
