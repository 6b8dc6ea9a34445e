package sootline.session;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ContainerNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalDouble;
import sootline.calibration.Check;
import sootline.calibration.Filter;
import sootline.calibration.Meter;
import sootline.calibration.Stage;
import sootline.calibration.Target;
import sootline.hal.SourceInfo;
import sootline.input.BadInput;
import sootline.input.Table;
import sootline.input.Text;
import sootline.input.Toml;
import sootline.json.Json;
import sootline.procedure.Sheet;
import sootline.procedure.catalog.Procedures;

/**
 * The sheet of a live test: the technician's, with everything that the unit knows for itself
 * written over it. The result follows from its text, just as it does under {@code analyze}.
 */
final class LiveSheet {
  private static final String NAME = "sheet";
  private static final int MOST_CHARACTERS = 32_000;

  private final ObjectNode tree;

  LiveSheet(ObjectNode tree) {
    this.tree = tree;
  }

  /** The argument {@code sheet} of a command, as TOML text or as an object. */
  static ObjectNode given(Table arguments) {
    Object value =
        arguments.value(NAME).orElseThrow(() -> arguments.missing(NAME, "give the test sheet"));
    JsonNode given =
        Json.tree(
            value instanceof String text
                ? Toml.tree(NAME, Text.decode(text.getBytes(StandardCharsets.UTF_8)))
                : value);
    if (!(given instanceof ObjectNode object)) {
      throw arguments.error(NAME, "must be the sheet's TOML text, or the same as a JSON object");
    }
    if (Json.write(object).length() > MOST_CHARACTERS) {
      throw arguments.error(NAME, "is over " + MOST_CHARACTERS + " characters; shorten it");
    }
    dropNulls(object);
    return object;
  }

  private static void dropNulls(JsonNode node) {
    if (node instanceof ContainerNode<?> container) {
      container.removeNulls();
    }
    node.forEach(LiveSheet::dropNulls);
  }

  /** Fills in the meters. Any checks that the technician's sheet claims are thrown away. */
  static LiveSheet of(ObjectNode given, List<Meter> meters, long now) {
    ObjectNode tree = given.deepCopy();
    Json.table(NAME, tree).table("test");
    int listed = Json.table(NAME, tree).tables("meter").size();
    tree.remove("trace");
    tree.withObjectProperty("test").remove(List.of("interrupted", "simulated"));
    if (tree.path("meter").isObject()) {
      tree.set("meter", Json.array().add(tree.get("meter")));
    }
    ArrayNode entries = tree.withArrayProperty("meter");
    entries.forEach(
        entry -> ((ObjectNode) entry).remove(List.of("before", "after", "recheck", "warm_up_min")));
    if (listed > 0 && !meters.isEmpty() && listed != meters.size()) {
      throw new BadInput(
          NAME
              + ": lists "
              + listed
              + " [[meter]], and this unit has "
              + meters.size()
              + "; list each of the unit's");
    }
    LiveSheet sheet = new LiveSheet(tree);
    for (Meter meter : meters) {
      if (entries.size() < meter.number()) {
        entries.addObject();
      }
      sheet.describe(meter, now);
      meter.checksBefore().forEach(sheet::add);
    }
    return sheet;
  }

  private void describe(Meter meter, long now) {
    ObjectNode entry = entry(meter);
    SourceInfo info = meter.source().info();
    boolean fullFlow = info.kind() == SourceInfo.MeterKind.FULL_FLOW;
    OptionalDouble path = info.pathLengthM();
    // A full-flow meter's path is the pipe of the day; any other's is its own cell.
    if (path.isPresent() && !(fullFlow && entry.has("path_length_m"))) {
      entry.put("path_length_m", path.getAsDouble());
    }
    if (!fullFlow) {
      entry.put("kind", Table.word(info.kind()));
    }
    entry.put("warm_up_min", Math.floor(meter.poweredS(now) / 6) / 10);
  }

  /** Adds a check made before or after the test. Before it, zero and span were set exactly. */
  void add(Check check) {
    boolean before = check.stage() == Stage.BEFORE;
    ObjectNode checks = entry(check.meter()).withObjectProperty(before ? "before" : "after");
    Target target = check.target();
    Filter filter = target.filter();
    if (filter != null) {
      checks
          .withArrayProperty("filters")
          .add(filter.toJson().put("read", check.finding().reading()));
    } else {
      checks.put(target.name(), before ? target.expectedPct() : check.finding().reading());
    }
  }

  void addRecheck(Check check, double startS, double endS) {
    entry(check.meter())
        .withArrayProperty("recheck")
        .addObject()
        .put("start_s", startS)
        .put("end_s", endS)
        .put(check.target().name(), check.finding().reading());
  }

  /** The {@code [test]} table, to add to. */
  ObjectNode test() {
    return tree.withObjectProperty("test");
  }

  private ObjectNode entry(Meter meter) {
    return (ObjectNode) tree.path("meter").path(meter.number() - 1);
  }

  String engineId() {
    return tree.path("engine").path("id").asText();
  }

  double pathLengthM(Meter meter) {
    return entry(meter).path("path_length_m").asDouble(Double.NaN);
  }

  ObjectNode copy() {
    return tree.deepCopy();
  }

  String text() {
    return Toml.write(tree);
  }

  Sheet parse() {
    return Procedures.sheet(Toml.parse(NAME, text()));
  }
}
