package sootline.procedure.field;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sootline.input.Table;
import sootline.json.Json;
import sootline.procedure.Advice;
import sootline.procedure.Progress;
import sootline.procedure.rule.Limit;
import sootline.procedure.rule.Value;

/** Tells the driver what to do now, and what came of the last acceleration. */
record FieldCoach(Standing standing, Finder.Cue cue, boolean complete) {
  /** {@code running} is the peak so far of an acceleration that has not ended. */
  Progress progress(double modeS, Optional<Value> running, List<String> warnings) {
    Limit limit = standing.plan().method().limit();
    int made = Appraisal.lastNumber(standing.all());
    int usual = standing.selection().usual();
    ObjectNode details = standing.toJson(false);
    details.put("unit", limit.unit()).put("limit", limit.limit());
    details.put("needed", Math.max(usual, complete ? made : made + 1));
    details.set("cue_in_s", Json.number(cue.inS(), 1));
    details.set("peak", Json.number(running.map(Value::value).orElse(Double.NaN), 4));
    details.put("disagreement", standing.selection().advice());
    Map<String, String> voided = new LinkedHashMap<>();
    for (Appraisal each : standing.all()) {
      if (!each.purges() || (standing.counts(each) && !each.valid())) {
        voided.put("Acceleration " + each.number(), each.faults().get(0).message());
      }
    }
    return new Progress(
        advice(modeS),
        complete ? Progress.State.COMPLETE : Progress.State.RUNNING,
        made >= usual ? standing.values() : List.of(),
        warnings,
        voided,
        details);
  }

  private Advice advice(double modeS) {
    if (complete) {
      return new Advice("done", "Done", modeS, "take the probe out of the pipe");
    }
    String mode = Table.word(cue.action());
    return switch (cue.action()) {
      case IDLE -> new Advice(mode, "Idle", modeS, "let the engine idle, in neutral");
      case READY -> new Advice(mode, "Get ready", modeS, "put your foot over the pedal");
      case PRESS ->
          new Advice(
              mode, "Full throttle", modeS, "press the pedal to the floor at once, and hold it");
      case RELEASE -> new Advice(mode, "Release", modeS, "take your foot off the pedal");
    };
  }
}
