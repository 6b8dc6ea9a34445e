package sootline.procedure.nte;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import sootline.json.Json;
import sootline.smoke.Block;

/** Follows one regeneration signal through the shift-day. A state holds until the next reading. */
final class Regeneration {
  private enum State {
    UNKNOWN,
    NONE,
    PENDING,
    ACTIVE
  }

  private final String channel;
  private final int column;
  private final boolean onOff;
  private final double givenFraction;
  private State state = State.UNKNOWN;
  private double stateFromS;
  private boolean sawPending;
  private boolean sawActive;

  // The present regeneration or non-regeneration event. Its start is NaN if it was not seen.
  private double eventFromS = Double.NaN;
  private double eventActiveS;

  private int regenerations;
  private int nonRegenerations;
  private double completeS;
  private double completeActiveS;
  private int rowsInSecond;
  private int activeRowsInSecond;

  /** {@code givenFraction} is NaN unless the sheet gives RF. */
  Regeneration(String channel, int column, boolean onOff, double givenFraction) {
    this.channel = channel;
    this.column = column;
    this.onOff = onOff;
    this.givenFraction = givenFraction;
  }

  void add(Block rows, int from, int to) {
    double[] readings = rows.column(column);
    for (int row = from; row < to; row++) {
      double reading = readings[row];
      if (!Double.isNaN(reading)) {
        State next =
            reading < 0.5 ? State.NONE : reading < 1.5 && !onOff ? State.PENDING : State.ACTIVE;
        if (next != state) {
          change(next, rows.times()[row]);
        }
      }
      activeRowsInSecond += state == State.ACTIVE ? 1 : 0;
    }
    rowsInSecond += to - from;
  }

  /** The share of the present second in which regeneration was active. */
  double activeShare() {
    return rowsInSecond == 0 ? 0 : (double) activeRowsInSecond / rowsInSecond;
  }

  void beginSecond() {
    rowsInSecond = 0;
    activeRowsInSecond = 0;
  }

  /** RF, by (d)(2)(ii); NaN without a complete event of each kind. */
  double fraction() {
    if (!Double.isNaN(givenFraction)) {
      return givenFraction;
    }
    return regenerations == 0 || nonRegenerations == 0 ? Double.NaN : completeActiveS / completeS;
  }

  Optional<String> warning() {
    return sawPending && !sawActive
        ? Optional.of(
            channel
                + " shows 1 but never 2; if it is an on/off signal, set nte.regeneration.on_off ="
                + " true")
        : Optional.empty();
  }

  ObjectNode toJson() {
    ObjectNode json = Json.object().put("channel", channel);
    json.set("fraction", Json.number(fraction(), 6));
    return json.put("complete_regenerations", regenerations)
        .put("complete_non_regenerations", nonRegenerations);
  }

  private void change(State next, double timeS) {
    if (state == State.ACTIVE) {
      eventActiveS += timeS - stateFromS;
    }
    if (state != State.UNKNOWN && (state == State.NONE || next == State.NONE)) {
      if (!Double.isNaN(eventFromS)) {
        completeS += timeS - eventFromS;
        completeActiveS += eventActiveS;
        regenerations += state == State.NONE ? 0 : 1;
        nonRegenerations += state == State.NONE ? 1 : 0;
      }
      eventFromS = timeS;
      eventActiveS = 0;
    }
    sawPending |= next == State.PENDING;
    sawActive |= next == State.ACTIVE;
    state = next;
    stateFromS = timeS;
  }
}
