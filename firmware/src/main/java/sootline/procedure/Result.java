package sootline.procedure;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import sootline.json.Json;

/**
 * The outcome of one test. All its times are seconds from the trace's first row.
 *
 * @param criteria those of the whole test; a cycle's own are among the details
 * @param details the procedure's own keys: {@code cycles}, {@code modes} or {@code events}
 */
public record Result(
    Sheet sheet,
    List<Value> values,
    List<Criterion> criteria,
    List<String> warnings,
    ObjectNode details) {

  public Verdict verdict() {
    return Verdict.of(criteria, values);
  }

  /** A new tree, which the caller may add to. */
  public ObjectNode toJson() {
    ObjectNode json = Json.object();
    json.put("procedure", sheet.procedure()).put("verdict", verdict().name());
    json.put("engine", sheet.engineId()).put("simulated", sheet.simulated());
    json.set("values", Value.toJson(values));
    json.set("criteria", Criterion.toJson(criteria));
    warnings.forEach(json.putArray("warnings")::add);
    json.putArray("cycles");
    json.putArray("events");
    json.setAll(details.deepCopy());
    json.set("standard_path_m", Json.number(sheet.plan().standardPathM(), 6));
    ArrayNode meters = json.putArray("meters");
    sheet.meters().forEach(meter -> meters.add(meter.toJson()));
    json.set("information", sheet.information().toJson());
    return json;
  }
}
