package sootline.panel;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sootline.input.Toml;
import sootline.json.Json;
import sootline.smoke.Names;
import sootline.store.History;
import sootline.store.TestSearch;

/** The vehicles that the unit has tested, found by their plate or VIN. */
final class KnownVehicles {
  private static final int FEWEST_CHARACTERS = 2;
  private static final int MOST_VEHICLES = 5;
  private static final int MOST_TESTS = 40;

  private KnownVehicles() {}

  /** The latest first, each with its last sheet and its results. */
  static ArrayNode find(History history, String text) {
    List<ObjectNode> vehicles = new ArrayList<>();
    if (Names.bare(text).length() < FEWEST_CHARACTERS) {
      return Json.array();
    }
    for (JsonNode test : history.tests(TestSearch.ofVehicle(text), Long.MAX_VALUE, MOST_TESTS)) {
      JsonNode names = test.path("vehicle");
      Optional<ObjectNode> known = vehicles.stream().filter(each -> same(each, names)).findFirst();
      if (known.isPresent()) {
        known.get().withArrayProperty("tests").add(test);
      } else if (vehicles.size() < MOST_VEHICLES) {
        ObjectNode vehicle = names.deepCopy();
        vehicle.set(
            "sheet",
            Json.tree(Toml.tree("its sheet", history.sheetAt(test.path("position").asLong()))));
        vehicle.putArray("tests").add(test);
        vehicles.add(vehicle);
      }
    }
    return Json.array().addAll(vehicles);
  }

  /** A plate can move to another vehicle, so the VIN decides where both have one. */
  private static boolean same(JsonNode one, JsonNode other) {
    String key =
        one.path("vin").asText().isEmpty() || other.path("vin").asText().isEmpty()
            ? "plate"
            : "vin";
    return Names.bare(one.path(key).asText()).equals(Names.bare(other.path(key).asText()));
  }
}
