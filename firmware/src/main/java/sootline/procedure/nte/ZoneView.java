package sootline.procedure.nte;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import sootline.input.Table;
import sootline.json.Json;
import sootline.procedure.Advice;
import sootline.procedure.Progress;
import sootline.procedure.rule.Band;

/** The progress of a live test: where the engine is in the zone, and the events so far. */
final class ZoneView {
  private static final int EVENTS_SHOWN = 10;
  private static final Band EVENT = Band.atLeast(Event.SHORTEST_S);

  private final Shift shift;
  private final ObjectNode zone;

  ZoneView(Zone zone, Shift shift) {
    this.shift = shift;
    this.zone = zone.toJson();
  }

  Progress of(ShiftFindings outcome) {
    Operation operation = shift.operation();
    Advice advice =
        new Advice(Table.word(operation), operation.label, (double) shift.operationS(), next());
    ObjectNode json = Json.object();
    json.set("zone", zone);
    ObjectNode point = json.putObject("point");
    point.set("speed_rpm", Json.number(shift.point().rpm(), 0));
    point.set("torque_nm", Json.number(shift.point().torqueNm(), 0));
    point.put("in_zone", operation == Operation.IN_ZONE);
    int count = shift.events().size();
    json.put("event_count", count).put("valid_events", outcome.validEvents());
    json.set("events", outcome.eventsFrom(count - EVENTS_SHOWN));
    return new Progress(
        operation == Operation.IN_ZONE ? advice.lasting(EVENT) : advice,
        Progress.State.RUNNING,
        outcome.values(),
        outcome.warnings(),
        Map.of(),
        json);
  }

  private String next() {
    return switch (shift.operation()) {
      case IN_ZONE ->
          EVENT.holds((double) shift.operationS())
              ? "This is an event; stop the test when the work is done"
              : "Stay in the zone for 30 s to make an event";
      case OUTSIDE -> "Raise speed and load to enter the zone, or stop the test";
      case EXCLUDED -> "This time does not count: " + shift.exclusion();
      case NO_READING -> "Check the meter and the engine's speed and torque: one is silent";
    };
  }
}
