package sootline.procedure.catalog;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import sootline.input.BadInput;
import sootline.input.Table;
import sootline.input.Toml;
import sootline.json.Json;
import sootline.procedure.Procedure;
import sootline.procedure.rule.Limit;

/**
 * Says who set each limit of a result that does not say so itself, from the sheet that it holds.
 */
public final class LimitMarks {
  private static final String FROM = "limit_from";

  private LimitMarks() {}

  /** The result, or a copy of it with {@code limit_from} and {@code rule_limit} filled in. */
  public static JsonNode addedTo(JsonNode result) {
    Optional<Procedure> procedure = Procedures.named(result.path("procedure").asText());
    if (result.has("revision") || !result.has("sheet") || procedure.isEmpty()) {
      return result;
    }
    JsonNode marked = result.deepCopy();
    try {
      Table limits = Toml.parse("its sheet", result.path("sheet").asText()).table(Limit.TABLE);
      marked
          .path("values")
          .forEachEntry(
              (name, value) ->
                  mark((ObjectNode) value, limits.has(name), ruleLimit(procedure.get(), name)));
      return marked;
    } catch (BadInput unreadable) {
      return result;
    }
  }

  private static void mark(ObjectNode value, boolean inSheet, double ruleLimit) {
    if (inSheet && value.path("limit").asDouble() != ruleLimit) {
      value.put(FROM, "sheet").set("rule_limit", Json.number(ruleLimit, 3));
    } else {
      value.put(FROM, "rule");
    }
  }

  /** NaN where it depends on the engine. */
  private static double ruleLimit(Procedure procedure, String name) {
    return procedure.keys().stream()
        .filter(key -> key.path().equals(Limit.TABLE + "." + name))
        .mapToDouble(key -> key.absent() instanceof Double figure ? figure : Double.NaN)
        .findFirst()
        .orElse(Double.NaN);
  }
}
