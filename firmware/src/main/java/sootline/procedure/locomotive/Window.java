package sootline.procedure.locomotive;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import sootline.json.Json;
import sootline.procedure.meter.SheetMeter;
import sootline.smoke.Opacity;

/** Where on one stack's trace a figure was found. */
record Window(Figure figure, SheetMeter meter, Level level) {
  /** The windows, in the order of {@link Figure}, of those levels that are known. */
  static List<Window> of(SheetMeter meter, Level peak3, Level peak30, Level steady) {
    return List.of(
            new Window(Figure.PEAK_3S, meter, peak3),
            new Window(Figure.PEAK_30S, meter, peak30),
            new Window(Figure.STEADY_STATE, meter, steady))
        .stream()
        .filter(window -> window.level.known())
        .toList();
  }

  /** 92.131(c): the mean is taken first, and normalised afterwards. */
  double normalisedPct() {
    return Opacity.atPath(level.opacityPct(), meter.pathLengthM(), LocomotivePlan.STANDARD_PATH_M);
  }

  ObjectNode addTo(ArrayNode list) {
    ObjectNode json = list.addObject().put("name", figure.word()).put("meter", meter.number());
    json.set("start_s", Json.number(level.startS(), 3));
    json.set("end_s", Json.number(level.endS(), 3));
    json.set("measured", Json.number(level.opacityPct(), 4));
    json.set("value", Json.number(normalisedPct(), 4));
    return json;
  }
}
