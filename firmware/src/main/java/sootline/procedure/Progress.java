package sootline.procedure;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import sootline.procedure.rule.Doubt;
import sootline.procedure.rule.Value;

/**
 * How a live test stands.
 *
 * @param voided a sentence for each cycle or mode that is void, by its name
 * @param doubts those that nobody has settled
 * @param details the procedure's own keys, which only the page reads
 */
public record Progress(
    Advice advice,
    State state,
    List<Value> values,
    List<String> warnings,
    Map<String, String> voided,
    List<Doubt> doubts,
    ObjectNode details) {
  /** What the unit may do now. */
  public enum State {
    RUNNING,
    RECHECK_ALLOWED,
    COMPLETE
  }

  public Progress(
      Advice advice,
      State state,
      List<Value> values,
      List<String> warnings,
      Map<String, String> voided,
      ObjectNode details) {
    this(advice, state, values, warnings, voided, List.of(), details);
  }

  public boolean complete() {
    return state == State.COMPLETE;
  }

  public boolean recheckAllowed() {
    return state == State.RECHECK_ALLOWED;
  }

  public Progress doubting(List<Doubt> open) {
    return new Progress(advice, state, values, warnings, voided, open, details);
  }

  Progress alsoWarning(List<String> more) {
    List<String> all = Stream.concat(warnings.stream(), more.stream()).toList();
    return new Progress(advice, state, values, all, voided, doubts, details);
  }

  public ObjectNode toJson() {
    ObjectNode json =
        advice.toJson().put("complete", complete()).put("recheck_allowed", recheckAllowed());
    json.set("values", Value.toJson(values));
    ArrayNode shown = json.putArray("warnings");
    warnings.forEach(shown::add);
    ArrayNode open = json.putArray("doubts");
    for (Doubt doubt : doubts) {
      shown.add(doubt.message());
      ObjectNode item =
          open.addObject().put("id", doubt.rule().id()).put("message", doubt.message());
      doubt
          .settledBy()
          .ifPresent(
              key ->
                  item.put("confirm", key.path())
                      .put("label", key.label())
                      .put("hint", key.hint()));
      if (doubt.meter() > 0) {
        item.put("meter", doubt.meter());
      }
    }
    return json.setAll(details);
  }
}
