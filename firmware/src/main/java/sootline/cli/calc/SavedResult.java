package sootline.cli.calc;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sootline.input.BadInput;
import sootline.input.SmallFile;
import sootline.input.Text;
import sootline.json.Json;
import sootline.procedure.nte.Replicates;
import sootline.procedure.rule.Limit;
import sootline.procedure.rule.Value;

/** The result of one not-to-exceed test, read back from its JSON. */
record SavedResult(Path file, JsonNode json) {
  /** Takes a result, or the record that holds one. */
  static SavedResult read(Path file) {
    JsonNode root = Json.parse(file.toString(), Text.decode(SmallFile.bytes(file)));
    JsonNode json = root.has("data") ? root.path("data") : root;
    if (!json.path("procedure").asText().equals("nte")) {
      throw new BadInput(file + ": is not the result of an nte test; give one from analyze --json");
    }
    return new SavedResult(file, json);
  }

  boolean valid() {
    return List.of("PASS", "FAIL").contains(json.path("verdict").asText());
  }

  void requireReplicateOf(List<SavedResult> earlier) {
    for (SavedResult other : earlier) {
      if (other.json.equals(json)) {
        throw new BadInput(file + ": is the same test as " + other.file + "; give each test once");
      }
      if (!other.json.path("engine").equals(json.path("engine"))) {
        throw new BadInput(
            file + ": is of another engine than " + other.file + "; give one engine's tests");
      }
    }
  }

  /** The test's own values, even if its sheet listed replicates. */
  List<Value> values() {
    JsonNode all = json.path(json.has("own_values") ? "own_values" : "values");
    List<Value> values = new ArrayList<>();
    for (Limit standard : Replicates.VALUES) {
      JsonNode value = all.path(standard.name());
      double limitPct = value.path("limit").asDouble(Double.NaN);
      Limit limit =
          new Limit(
              standard.name(),
              standard.label(),
              standard.unit(),
              limitPct,
              Double.isNaN(limitPct) ? limitPct : standard.limit(),
              value.path("deterioration").asDouble(0),
              standard.decimals(),
              standard.roundsDown());
      Value.of(limit, value.path("value").asDouble(Double.NaN)).ifPresent(values::add);
    }
    return values;
  }

  Replicates.Test test() {
    Map<String, Double> figures = new LinkedHashMap<>();
    values().forEach(value -> figures.put(value.limit().name(), value.value()));
    return new Replicates.Test(file.toString(), valid(), figures);
  }
}
