package sootline.demo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Set;
import sootline.hal.sim.SimulatedCell.Fault;
import sootline.input.BadInput;
import sootline.json.Json;
import sootline.procedure.Procedure;
import sootline.procedure.catalog.Procedures;

/** Does what the status asks for, with the same commands as a technician at the page. */
final class Technician {
  private static final double[] FILTERS_PCT = {10.2, 20.4, 39.6};
  private static final int MOST_CHECKS = 12;

  private final TestCell cell;
  private final Script script;

  Technician(TestCell cell) {
    this.cell = cell;
    this.script = cell.script();
  }

  /** The arguments that enter the demo's filters. */
  static ObjectNode filterSet(LocalDate today) {
    ObjectNode body = Json.object();
    ArrayNode filters = body.putArray("filters");
    String certified = today.minusMonths(2).toString();
    for (double pct : FILTERS_PCT) {
      filters
          .addObject()
          .put("serial", "ND-" + Math.round(pct))
          .put("certified", pct)
          .put("date", certified);
    }
    return body;
  }

  /** Enters the filter set, and saves an engine for each procedure. */
  void equip() {
    script.command("set-filters", filterSet(LocalDate.ofInstant(cell.now(), ZoneOffset.UTC)));
    for (String procedure :
        Procedures.all().stream()
            .filter(each -> each.lane().isEmpty())
            .map(Procedure::name)
            .toList()) {
      ObjectNode engine = Json.object().put("name", "Simulated engine, " + procedure);
      script.command("save-engine", engine.set("sheet", DemoEngines.of(procedure).sheet()));
    }
  }

  /** Warms up, checks, tests and checks again. The faults come on once the test has started. */
  void runTest(DemoEngine engine, Set<Fault> faults) {
    script.until(
        () -> cell.status().path("meters").path(0).path("warm_up_remaining_s").asInt() == 0);
    script.then(() -> makeChecks(MOST_CHECKS, () -> start(engine, faults)));
  }

  private void start(DemoEngine engine, Set<Fault> faults) {
    script
        .then(cell.cell()::putOnStack)
        .pause(5)
        .command("start", Json.object().set("sheet", engine.sheet()))
        .then(() -> faults.forEach(fault -> cell.cell().set(fault, true)))
        .then(() -> cell.operator().drive(engine))
        .until(cell.operator()::finished)
        .pause(2)
        .then(this::stop);
  }

  private void stop() {
    if (cell.status().path("test").path("phase").asText().equals("running")) {
      script.command("stop", Json.object());
    }
    script.pause(20).then(() -> makeChecks(MOST_CHECKS, this::finish));
  }

  private void finish() {
    if (cell.status().hasNonNull("test")) {
      script.command("finish", Json.object());
    }
    script.then(cell.cell()::putOnStack);
  }

  /** Makes the needed checks one by one, and gives up on a meter that does not answer. */
  private void makeChecks(int triesLeft, Runnable afterwards) {
    JsonNode need = cell.status().path("needs").path(0);
    boolean driftCheck = cell.status().hasNonNull("test");
    if (need.isMissingNode() || triesLeft == 0) {
      afterwards.run();
      return;
    }
    String kind = need.path("kind").asText();
    double inBeam = need.path("certified").asDouble(kind.equals("zero") ? 0 : 100);
    ObjectNode body =
        need.has("serial") ? Json.object().set("serial", need.get("serial")) : Json.object();
    script
        .then(() -> cell.cell().holdInBeam(inBeam))
        .pause(4)
        .command(kind, body)
        .until(() -> !cell.status().hasNonNull("check"))
        .then(
            () ->
                makeChecks(
                    driftCheck && !cell.status().hasNonNull("test") ? 0 : triesLeft - 1,
                    afterwards));
  }

  /** Takes the steps that are due; throws {@link BadInput} if the unit refuses one. */
  void advance() {
    script.advance();
  }

  boolean finished() {
    return script.finished();
  }

  /** Leaves the unit to whoever has taken over at the page. */
  void standBack() {
    script.clear();
  }
}
