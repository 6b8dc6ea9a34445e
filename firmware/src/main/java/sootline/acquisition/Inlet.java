package sootline.acquisition;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import sootline.hal.Sink;
import sootline.hal.Source;

/** The ring of readings between one source's thread and the unit's. Neither waits for the other. */
final class Inlet implements Sink {
  /** In a row, the mark of a channel that went into fault at that moment. */
  static final double FAULT = Double.NEGATIVE_INFINITY;

  /** No instrument reads this much of anything, and the stored form would not hold it. */
  private static final double ABSURD = 1e9;

  private static final int ROWS_A_SECOND = 400;
  private static final int SPARE_SECONDS = 10;

  private final Source source;
  private final int width;
  private final long delayNanos;
  private final long staleNanos;
  private final long[] times;
  private final double[] rows;
  private final double[] latest;
  private final long[] latestNanos;
  private final @Nullable String[] faults;
  private int first;
  private int size;
  private long overrun;
  private boolean started;

  Inlet(Source source) {
    this.source = source;
    width = source.info().channels().size();
    delayNanos = source.info().delay().toNanos();
    staleNanos = source.info().staleAfter().toNanos();
    times = new long[ROWS_A_SECOND * SPARE_SECONDS];
    rows = new double[times.length * width];
    latest = new double[width];
    latestNanos = new long[width];
    faults = new String[width];
    Arrays.fill(latest, Double.NaN);
  }

  void start(BiConsumer<Source, Sink> starting) {
    if (!started) {
      starting.accept(source, this);
      started = true;
    }
  }

  boolean started() {
    return started;
  }

  @Override
  public synchronized void readings(long nanos, double[] values) {
    int row = addRow(nanos);
    for (int channel = 0; channel < width; channel++) {
      double value = values[channel];
      if (Math.abs(value) >= ABSURD) {
        rows[row + channel] = FAULT;
        faults[channel] = "it read " + value + ", which is impossible; check the source's settings";
      } else if (!Double.isNaN(value)) {
        rows[row + channel] = value;
        latest[channel] = value;
        latestNanos[channel] = nanos;
        faults[channel] = null;
      }
    }
  }

  @Override
  public synchronized void fault(long nanos, int channel, String reason) {
    if (faults[channel] == null) {
      rows[addRow(nanos) + channel] = FAULT;
    }
    faults[channel] = reason;
  }

  private int addRow(long nanos) {
    if (size == times.length) {
      first = (first + 1) % times.length;
      size--;
      overrun++;
    }
    int place = (first + size++) % times.length;
    times[place] = nanos - delayNanos;
    Arrays.fill(rows, place * width, (place + 1) * width, Double.NaN);
    return place * width;
  }

  /** When the oldest waiting row's readings were true; {@code Long.MAX_VALUE} if none waits. */
  synchronized long nextNanos() {
    return size == 0 ? Long.MAX_VALUE : times[first];
  }

  /** Moves the oldest row into its place in a row of all channels. */
  synchronized void take(double[] into, int offset) {
    System.arraycopy(rows, first * width, into, offset, width);
    first = (first + 1) % times.length;
    size--;
  }

  Reading reading(int channel, long now) {
    synchronized (this) {
      if (faults[channel] != null) {
        return new Reading(Double.NaN, Reading.Quality.FAULT, faults[channel]);
      }
      if (!Double.isNaN(latest[channel]) && now - latestNanos[channel] <= staleNanos) {
        return new Reading(latest[channel], Reading.Quality.OK, null);
      }
    }
    String error = source.health().error();
    return new Reading(
        Double.NaN,
        Reading.Quality.STALE,
        error != null ? error : "no reading arrives; check the instrument's power and cable");
  }

  synchronized long overrun() {
    return overrun;
  }

  Source source() {
    return source;
  }

  long delayNanos() {
    return delayNanos;
  }

  long staleNanos() {
    return staleNanos;
  }
}
