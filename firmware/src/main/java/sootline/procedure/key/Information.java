package sootline.procedure.key;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sootline.input.Table;
import sootline.json.Json;
import sootline.smoke.Decimals;

/** The items of a sheet that the record of a test must show, as they were typed. */
public final class Information {
  private record Item(String label, String value) {}

  private final Map<String, List<Item>> groups = new LinkedHashMap<>();

  /** Adds a figure that was worked out from the sheet. */
  public void note(Group group, String label, String value) {
    note(group.label(), label, value);
  }

  /** Checks a key if the table has it. {@code number} is the table's, where it repeats. */
  void add(Key<?> key, Table table, int number) {
    for (Measure measure : key.givenIn(table)) {
      key.read(table);
      Object typed = table.value(key.nameIn(measure)).orElseThrow();
      String value =
          typed instanceof Boolean flag
              ? (flag ? "yes" : "no")
              : typed instanceof Number figure && !measure.symbol().isEmpty()
                  ? Decimals.text(figure.doubleValue(), 4) + " " + measure.symbol()
                  : typed.toString();
      Group group = key.group();
      if (!group.label().isEmpty()
          && key.filler() != Key.Filler.UNIT
          && !value.isBlank()
          && value.length() < (typed instanceof List ? 200 : Integer.MAX_VALUE)) {
        String unit = typed instanceof List ? " " + measure.symbol() : "";
        note(
            group.label() + (group.repeats() ? " " + number : ""),
            key.label(),
            (value + unit).strip());
      }
    }
  }

  private void note(String group, String label, String value) {
    groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(new Item(label, value));
  }

  public ArrayNode toJson() {
    ArrayNode json = Json.array();
    groups.forEach(
        (group, items) ->
            items.forEach(
                item ->
                    json.addObject()
                        .put("group", group)
                        .put("label", item.label)
                        .put("value", item.value)));
    return json;
  }
}
