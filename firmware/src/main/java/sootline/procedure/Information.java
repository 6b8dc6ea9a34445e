package sootline.procedure;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sootline.input.Table;
import sootline.json.Json;
import sootline.smoke.Decimals;

/** The items of a sheet that the record of a test must show, gathered as they are read. */
public final class Information {
  private record Item(String group, String label, String value) {}

  private final List<Item> items = new ArrayList<>();

  /** Reads keys of one table, and files them under one heading. */
  public Group group(String heading, Table table) {
    return new Group(heading, table);
  }

  ArrayNode toJson() {
    ArrayNode json = Json.array();
    for (String group : items.stream().map(Item::group).distinct().toList()) {
      for (Item item : items) {
        if (item.group.equals(group)) {
          json.addObject().put("group", group).put("label", item.label).put("value", item.value);
        }
      }
    }
    return json;
  }

  /** A table whose getters also record what they read. An absent number is NaN. */
  public final class Group {
    private final String heading;
    private final Table table;

    private Group(String heading, Table table) {
      this.heading = heading;
      this.table = table;
    }

    public Table table() {
      return table;
    }

    public void note(String label, String value) {
      items.add(new Item(heading, label, value));
    }

    public Optional<String> text(String key, String label) {
      Optional<String> text = table.text(key).filter(given -> !given.isBlank());
      text.ifPresent(given -> note(label, given));
      return text;
    }

    public boolean flag(String key, String label) {
      boolean flag = table.flag(key, false);
      if (table.has(key)) {
        note(label, flag ? "yes" : "no");
      }
      return flag;
    }

    public double number(String key, String label, String unit, double min, double max) {
      double number = table.number(key, min, max).orElse(Double.NaN);
      if (!Double.isNaN(number)) {
        note(label, (Decimals.text(number, 4) + " " + unit).strip());
      }
      return number;
    }

    /** A number that must be there; {@code cure} ends the error. */
    public double require(
        String key, String label, String unit, double min, double max, String cure) {
      table.requireNumber(key, min, max, cure);
      return number(key, label, unit, min, max);
    }

    /** Fails if a figure is given under both of its keys. */
    public void rejectBoth(String key, String otherKey) {
      boolean first = table.has(key);
      if (table.has(otherKey) && first) {
        throw table.error(otherKey, "repeats " + key + "; give only one of them");
      }
    }
  }
}
