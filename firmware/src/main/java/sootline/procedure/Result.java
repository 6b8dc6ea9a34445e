package sootline.procedure;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import sootline.json.Json;
import sootline.procedure.key.Key;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Doubt;
import sootline.procedure.rule.Rule;
import sootline.procedure.rule.Value;
import sootline.procedure.rule.Verdict;

/**
 * The outcome of one test. All its times are seconds from the trace's first row.
 *
 * @param criteria those of the whole test; a cycle's own are among the findings' details
 * @param settled the doubts that a confirmation in the sheet has settled
 */
public record Result(
    Sheet sheet,
    Findings findings,
    List<Criterion> criteria,
    List<String> warnings,
    List<Doubt> settled) {
  private static final Rule COMPLETE =
      Rule.that("test.complete", "Test complete", "not interrupted", Rule.OURS);

  static Criterion cutOff(String why) {
    return COMPLETE.require(false, "the test was cut off: " + why);
  }

  /** The result of a test that could not be judged at all. It is void, and has no values. */
  public static ObjectNode unjudged(
      String procedure, int revision, String engine, boolean simulated, String why) {
    ObjectNode json =
        head(procedure, revision, Verdict.INVALID, engine, simulated).put("judged", false);
    json.putObject("values");
    json.set("criteria", Criterion.toJson(List.of(cutOff(why))));
    List.of("warnings", "cycles", "events", "meters", "information").forEach(json::putArray);
    return json;
  }

  public Verdict verdict() {
    return Verdict.of(criteria, findings.values());
  }

  /** A new tree, which the caller may add to. */
  public ObjectNode toJson() {
    Procedure procedure = sheet.procedure();
    ObjectNode json =
        head(
            procedure.name(),
            procedure.revision(),
            verdict(),
            sheet.engineId(),
            sheet.entries().get(Sheet.SIMULATED));
    json.set("values", Value.toJson(findings.values()));
    json.set("criteria", Criterion.toJson(criteria));
    warnings.forEach(json.putArray("warnings")::add);
    ArrayNode confirmations = json.putArray("confirmations");
    for (Doubt doubt : settled) {
      Key<Boolean> key = doubt.settledBy().orElseThrow();
      confirmations
          .addObject()
          .put("key", key.path())
          .put("label", key.label())
          .put("doubt", doubt.message().replaceFirst("; [^;]*$", ""));
    }
    json.set("account", findings.account().toJson());
    json.putArray("cycles");
    json.putArray("events");
    json.setAll(findings.details().deepCopy());
    json.set("standard_path_m", Json.number(sheet.plan().standardPathM(), 6));
    ArrayNode meters = json.putArray("meters");
    sheet.meters().forEach(meter -> meters.add(meter.toJson()));
    json.set("information", sheet.entries().information().toJson());
    return json;
  }

  private static ObjectNode head(
      String procedure, int revision, Verdict verdict, String engine, boolean simulated) {
    return Json.object()
        .put("procedure", procedure)
        .put("revision", revision)
        .put("verdict", verdict.name())
        .put("engine", engine)
        .put("simulated", simulated);
  }
}
