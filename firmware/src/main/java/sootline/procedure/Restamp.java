package sootline.procedure;

import java.util.List;
import sootline.smoke.Block;

/**
 * Passes rows on, and mends a logger that gave two samples one time: where a repeated time stands
 * beside a step that is missing, the samples are spread evenly. The newest instant waits for the
 * next row, which shows whether it repeats.
 */
final class Restamp {
  private static final int MOST_REPEATS = 4;
  private static final double STEP_TOLERANCE = 0.25;

  /** Takes the rows of a block from one place up to another. */
  @FunctionalInterface
  interface Taker {
    void take(Block rows, int from, int to);
  }

  private final Taker taker;
  private final Block held;
  private final double[] row;
  private double lastS = Double.NaN;
  private double stepS = Double.NaN;

  Restamp(List<String> channels, Taker taker) {
    this.taker = taker;
    held = new Block(channels, MOST_REPEATS + 1);
    row = new double[channels.size()];
  }

  void accept(Block rows) {
    double[] times = rows.times();
    for (int from = 0, size = rows.size(); from < size; ) {
      if (held.size() > 0 && (times[from] != held.times()[0] || held.size() > MOST_REPEATS)) {
        release(times[from]);
      }
      int to = from;
      while (held.size() == 0 && to + 1 < size && times[to] != times[to + 1]) {
        to++;
      }
      pass(rows, from, to);
      for (int channel = 0; channel < row.length; channel++) {
        row[channel] = rows.column(channel)[to];
      }
      held.add(times[to], row);
      from = to + 1;
    }
  }

  void finish() {
    release(Double.NaN);
  }

  private void release(double nextS) {
    int count = held.size();
    double evenS = (nextS - lastS) / (count + 1);
    if (count > 1 && Math.abs(evenS / stepS - 1) <= STEP_TOLERANCE) {
      for (int i = 0; i < count; i++) {
        held.times()[i] = lastS + (i + 1) * evenS;
      }
    }
    pass(held, 0, count);
    held.setSize(0);
  }

  private void pass(Block rows, int from, int to) {
    for (int i = Math.max(from, to - 2); i < to; i++) {
      double timeS = rows.times()[i];
      double previousS = i > from ? rows.times()[i - 1] : lastS;
      stepS = timeS > previousS ? timeS - previousS : stepS;
    }
    if (from < to) {
      lastS = rows.times()[to - 1];
      taker.take(rows, from, to);
    }
  }
}
