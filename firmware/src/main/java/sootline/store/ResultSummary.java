package sootline.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import sootline.json.Json;

/** A result in short. */
public final class ResultSummary {
  private ResultSummary() {}

  /** The few members of a result that lists and the status show. */
  public static ObjectNode of(JsonNode result, String time) {
    ObjectNode summary = Json.object().put("time", time);
    for (String key : List.of("test_id", "procedure", "engine", "verdict", "values", "simulated")) {
      summary.set(key, result.get(key));
    }
    for (String key : List.of("judged", "confirmations", "vehicle")) {
      if (result.has(key)) {
        summary.set(key, result.get(key));
      }
    }
    reasons(result).forEach(summary.putArray("reasons")::add);
    return summary;
  }

  /** Why a result is void or unverified, if it is. */
  public static List<String> reasons(JsonNode result) {
    List<String> reasons = new ArrayList<>();
    String verdict = result.path("verdict").asText();
    String status = verdict.equals("INVALID") ? "failed" : "not-checked";
    for (JsonNode criterion : result.path("criteria")) {
      boolean counts = verdict.equals("INVALID") || verdict.equals("UNVERIFIED");
      boolean needed = criterion.path("needed").asBoolean(true);
      if (counts && needed && criterion.path("status").asText().equals(status)) {
        reasons.add(criterion.path("message").asText());
      }
    }
    return reasons;
  }
}
