package sootline.procedure;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import sootline.json.Json;

/** Builds the keys of live progress that the procedures share. */
public final class Progress {
  private final ObjectNode json = Json.object();

  /** The present mode, how long it has run, and what the technician does next. */
  public Progress(String mode, String label, double modeS, String next) {
    json.put("mode", mode).put("label", label).set("mode_s", Json.number(modeS, 1));
    json.put("next", next);
  }

  /** How long the mode must and may last. */
  public Progress lasting(Band seconds) {
    if (Double.isFinite(seconds.low())) {
      json.put("min_s", seconds.low());
    }
    if (Double.isFinite(seconds.high())) {
      json.put("max_s", seconds.high());
    }
    return this;
  }

  public Progress atSpeed(double targetRpm, double toleranceRpm) {
    json.putObject("speed")
        .put("low", Math.round(targetRpm - toleranceRpm))
        .put("target", Math.round(targetRpm))
        .put("high", Math.round(targetRpm + toleranceRpm));
    return this;
  }

  /** The tree, for the procedure to add its own keys to. */
  public ObjectNode toJson(
      boolean complete, boolean recheckAllowed, List<Value> values, List<String> warnings) {
    json.put("complete", complete).put("recheck_allowed", recheckAllowed);
    json.set("values", Value.toJson(values));
    warnings.forEach(json.putArray("warnings")::add);
    return json;
  }
}
