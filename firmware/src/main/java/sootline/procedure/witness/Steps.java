package sootline.procedure.witness;

import java.util.stream.Stream;

/**
 * Looks at how a reading moves from one figure to the next, for signs that a logger made some up: a
 * straight line across a gap, or a slow meter's figure written many times.
 */
final class Steps {
  private static final double SHORTEST_LINE_S = 1.5;
  private static final double LINE_SURPRISE = 25;
  private static final double LEAST_STRAIGHT_SHARE = 0.05;
  private static final int FEWEST_STEPS = 30;

  /** A meter that renews its figure less often cannot give a reading for each half second. */
  private static final double SLOWEST_RENEWAL_S = 0.75;

  private static final double LONGEST_RENEWAL_S = 4;

  /** A step of more digits than this is no flicker of a resting reading. */
  private static final double PLAIN_DIGITS = 2.5;

  private final Marks lines = new Marks();
  private double reading = Double.NaN;
  private double lastChange = Double.NaN;
  private double direction;
  private double digit;
  private double lastS;
  private double changedS;
  private double lineStartS;
  private double lineStartPct;
  private long lineSteps;
  private long straightSteps;
  private long bends;
  private long plainSteps;
  private long lateSteps;

  /** {@code digit} is the smallest change so far. */
  void add(double timeS, double next, double digit) {
    double change = next - reading;
    if (Math.abs(change - lastChange) <= 1.5 * digit && !(change * direction < 0)) {
      lineSteps++;
    } else {
      endLine();
      bends++;
      lineStartS = timeS;
      lineStartPct = next;
    }
    if (Math.abs(change) > PLAIN_DIGITS * digit) {
      plainSteps++;
      double heldS = timeS - changedS;
      lateSteps +=
          heldS > SLOWEST_RENEWAL_S && heldS < LONGEST_RENEWAL_S && lastS > changedS ? 1 : 0;
    }
    changedS = change == 0 ? changedS : timeS;
    direction = change == 0 ? direction : change;
    this.digit = digit;
    lastChange = change;
    reading = next;
    lastS = timeS;
  }

  /** Lines that are far longer than the meter's noise allows. */
  Stream<Marks.Mark> lines(double fromS) {
    Marks running = new Marks();
    if (isLong() && slopes()) {
      running.add(lineStartS, lastS, reading);
    }
    return Stream.concat(lines.all(), running.all()).filter(line -> line.endS() > fromS);
  }

  boolean renewedSlowly() {
    return plainSteps >= FEWEST_STEPS && 10 * lateSteps > 9 * plainSteps;
  }

  private void endLine() {
    if (!isLong()) {
      straightSteps += lineSteps;
    } else if (slopes()) {
      lines.add(lineStartS, lastS, reading);
    }
    lineSteps = 0;
  }

  private boolean isLong() {
    return lineSteps > 0 && lastS - lineStartS >= SHORTEST_LINE_S && surprise() >= LINE_SURPRISE;
  }

  /** A level line is a freeze or a rest, which {@link Flats} weighs. */
  private boolean slopes() {
    return Math.abs(reading - lineStartPct) > PLAIN_DIGITS * digit;
  }

  private double surprise() {
    double share = (straightSteps + 1.0) / (double) (straightSteps + bends + 1);
    return -Math.log(Math.max(share, LEAST_STRAIGHT_SHARE)) * (double) lineSteps;
  }
}
