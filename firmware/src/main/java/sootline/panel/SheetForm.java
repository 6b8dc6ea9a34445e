package sootline.panel;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import sootline.json.Json;
import sootline.procedure.Procedure;
import sootline.procedure.Sheet;
import sootline.procedure.key.Group;
import sootline.procedure.key.Key;
import sootline.procedure.key.Measure;
import sootline.procedure.key.Template;

/** The fields of the page's form, from the keys that a procedure declares. */
final class SheetForm {
  /** The table that describes a file. A live test has the unit's own trace. */
  private static final String TRACE = "trace";

  private SheetForm() {}

  static ObjectNode of(Procedure procedure) {
    List<Key<?>> keys = Sheet.keysOf(procedure);
    ObjectNode form = Json.object().put("name", procedure.name()).put("title", procedure.title());
    form.put("template", Template.of(procedure.name(), procedure.title(), keys));
    ArrayNode fields = form.putArray("fields");
    keys.stream()
        .filter(key -> key.filler() == Key.Filler.PERSON && !key.group().heading().isEmpty())
        .sorted(Comparator.comparing(key -> key.group().equals(Group.METER)))
        .forEach(key -> fields.add(field(key, procedure)));
    ObjectNode labels = form.putObject("labels");
    keys.forEach(key -> addLabels(key, labels));
    form.put("named_by", Sheet.ENGINE_ID.path());
    procedure
        .lane()
        .ifPresent(
            lane -> {
              ObjectNode paths = form.putObject("lane").put("vin", lane.vin().path());
              paths.set("names", places(lane.names(), key -> true));
              paths.set(
                  "of_the_vehicle",
                  places(lane.ofTheVehicle(), key -> key.life() == Group.Life.LASTING));
              paths.set("of_the_shop", places(lane.ofTheShop(), key -> true));
              paths.set("of_the_inspector", places(lane.ofTheInspector(), key -> true));
            });
    form.set("of_the_day", places(keys, key -> key.life() == Group.Life.ONE_TEST));
    form.set(
        "filled_by_unit",
        places(keys, key -> key.filler() != Key.Filler.PERSON || key.group().isBelow(Group.METER))
            .add(TRACE));
    form.set("confirmations", places(keys, key -> key.name().endsWith("_confirmed")));
    return form.set("limits", places(keys, key -> key.group().path().equals("limits")));
  }

  /** What the page calls a key, in each of its units, where a message names it. */
  private static void addLabels(Key<?> key, ObjectNode labels) {
    for (int i = 0; i < key.names().size(); i++) {
      String unit = key.measures().size() > 1 ? ", " + key.measures().get(i).symbol() : "";
      labels.put(key.group().pathOf(key.names().get(i)), key.label() + unit);
    }
  }

  private static ArrayNode places(List<Key<?>> keys, Predicate<Key<?>> which) {
    ArrayNode paths = Json.array();
    keys.stream().filter(which).flatMap(SheetForm::places).distinct().forEach(paths::add);
    return paths;
  }

  /** A key's paths; or its table's, where all of that is for one test and has no fields. */
  private static Stream<String> places(Key<?> key) {
    Group group = key.group();
    return group.heading().isEmpty() && group.life() == Group.Life.ONE_TEST
        ? Stream.of(group.path())
        : key.names().stream().map(group::pathOf);
  }

  private static ObjectNode field(Key<?> key, Procedure procedure) {
    ObjectNode field =
        Json.object()
            .put("table", key.group().path())
            .put("heading", key.group().heading())
            .put("label", key.label());
    // A vehicle goes by its plate.
    boolean required =
        key.isRequired() && !(key.equals(Sheet.ENGINE_ID) && procedure.lane().isPresent());
    field.put("required", required).put("prominent", key.isProminent()).put("hint", key.hint());
    key.names().forEach(field.putArray("keys")::add);
    key.measures().stream().map(Measure::symbol).forEach(field.putArray("units")::add);
    key.choices().forEach(field.putArray("choices")::add);
    return field.set("example", Json.tree(key.exampleValue()));
  }
}
