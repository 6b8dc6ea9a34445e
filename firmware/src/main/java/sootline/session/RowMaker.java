package sootline.session;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import sootline.acquisition.Frame;
import sootline.smoke.Block;
import sootline.smoke.Channels;

/**
 * Turns frames into the rows of a trace. Each smoke reading makes a row and is never repeated, so
 * the trace shows the meter's true rate and gaps. Other channels show their last good reading.
 */
final class RowMaker {
  /** Between smoke readings further apart than this, the engine's readings make rows. */
  private static final long LONGEST_STEP_MS = 150;

  private final List<String> channels;
  private final boolean[] isSmoke;
  private final double[] row;
  private final long[] blankFromMs;
  private final long[] blankToMs;
  private final long startNanos;
  private long originNanos;
  private long lastMs = -1;

  /** The first and the last time at which a row lacks a meter's reading, as it was in a check. */
  record Blank(double startS, double endS) {}

  /** {@code withNotch} adds a channel for the notch that the technician names. */
  RowMaker(List<String> measured, boolean withNotch, long startNanos) {
    this.channels =
        withNotch ? Stream.concat(measured.stream(), Stream.of(Channels.NOTCH)).toList() : measured;
    this.startNanos = startNanos;
    this.originNanos = startNanos;
    isSmoke = new boolean[measured.size()];
    for (int i = 0; i < isSmoke.length; i++) {
      isSmoke[i] = Channels.isOpacity(measured.get(i)) || measured.get(i).equals(Channels.FSN);
    }
    blankFromMs = new long[measured.size()];
    blankToMs = new long[measured.size()];
    Arrays.fill(blankToMs, -1);
    row = new double[channels.size()];
    row[row.length - 1] = Double.NaN;
  }

  List<String> channels() {
    return channels;
  }

  boolean takesNotch() {
    return channels.size() > isSmoke.length;
  }

  /** The time of the last row that was made. */
  double lastS() {
    return lastMs / 1000.0;
  }

  /** The earliest time that the next row can have. */
  double nextS() {
    return (lastMs + 1) / 1000.0;
  }

  void setNotch(double code) {
    row[row.length - 1] = code;
  }

  /**
   * Blanks go by the rows' own times. A delayed source's rows are made long after their moment, and
   * the sheet must name just those rows that lack their reading.
   */
  void beginBlank(int channel, long nanos) {
    // A blank that still has rows to come joins this one.
    blankFromMs[channel] =
        blankToMs[channel] > lastMs
            ? blankFromMs[channel]
            : Math.max(milliseconds(nanos), lastMs + 1);
    blankToMs[channel] = Long.MAX_VALUE;
  }

  Blank endBlank(int channel, long nanos) {
    blankToMs[channel] = Math.max(milliseconds(nanos), Math.max(lastMs, blankFromMs[channel]));
    return new Blank(blankFromMs[channel] / 1000.0, blankToMs[channel] / 1000.0);
  }

  private long milliseconds(long nanos) {
    return Math.round((nanos - originNanos) / 1e6);
  }

  /** Adds the frame's row, if it makes one. The readings of a meter in a check are left out. */
  void add(Frame frame, Block rows) {
    if (frame.nanos() < startNanos) {
      return;
    }
    originNanos = lastMs < 0 ? frame.nanos() : originNanos;
    long ms = Math.max(milliseconds(frame.nanos()), lastMs + 1);
    boolean due = lastMs < 0 || ms - lastMs >= LONGEST_STEP_MS;
    for (int channel = 0; channel < isSmoke.length; channel++) {
      if (isSmoke[channel]) {
        due |= !Double.isNaN(frame.fresh(channel));
        row[channel] =
            ms >= blankFromMs[channel] && ms <= blankToMs[channel]
                ? Double.NaN
                : rounded(frame.fresh(channel), 100);
      } else {
        row[channel] = rounded(frame.held(channel), 1000);
      }
    }
    if (due) {
      lastMs = ms;
      rows.add(lastMs / 1000.0, row);
    }
  }

  /** Rounded here, once, so that the live test judges exactly the values that are stored. */
  private static double rounded(double value, double scale) {
    return Math.rint(value * scale) / scale + 0.0;
  }
}
