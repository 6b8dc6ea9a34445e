package sootline.procedure.locomotive;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import sootline.json.Json;
import sootline.procedure.rule.Criterion;

/**
 * The time in one throttle position, judged.
 *
 * @param startS includes the positions that the throttle passed through on its way
 * @param changeS the last notch change, which starts the mode's clock
 */
record NotchMode(
    Position position,
    double startS,
    double changeS,
    double endS,
    Criterion duration,
    Criterion gap,
    Criterion rate,
    List<Window> windows) {

  double seconds() {
    return endS - changeS;
  }

  boolean valid() {
    return criteria().noneMatch(Criterion::failed);
  }

  Stream<Criterion> criteria() {
    return Stream.of(duration, gap, rate);
  }

  ObjectNode toJson() {
    ObjectNode json = Json.object().put("name", position.name()).put("label", position.label());
    json.set("start_s", Json.number(startS, 3));
    json.set("end_s", Json.number(endS, 3));
    json.set("duration_s", Json.number(seconds(), 3));
    json.put("valid", valid());
    putFindings(json, criteria());
    ArrayNode list = json.putArray("windows");
    windows.forEach(window -> window.addTo(list));
    return json;
  }

  /** Adds why the mode is void by these criteria, and the worst stack's figures. */
  void putFindings(ObjectNode json, Stream<Criterion> criteria) {
    ArrayNode reasons = json.putArray("reasons");
    criteria.filter(Criterion::failed).map(Criterion::message).forEach(reasons::add);
    for (Figure figure : Figure.values()) {
      double worst =
          windows.stream()
              .filter(window -> window.figure() == figure)
              .mapToDouble(Window::normalisedPct)
              .max()
              .orElse(Double.NaN);
      json.set(figure.word(), Json.number(worst, 4));
    }
  }
}
