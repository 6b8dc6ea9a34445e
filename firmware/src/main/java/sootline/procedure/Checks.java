package sootline.procedure;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import sootline.input.Table;
import sootline.json.Json;

/** A meter's readings of clean air, the blocked beam and the filters; NaN where one is missing. */
public record Checks(double zero, double span, List<Filter> filters) {
  static final double LOWEST_READING = -100;
  static final double HIGHEST_READING = 200;

  /** A neutral-density filter, and what the meter read through it. */
  public record Filter(
      double certified,
      double read,
      Optional<String> serial,
      Optional<LocalDate> date,
      boolean exposed) {

    static Filter of(Table table) {
      return new Filter(
          table.requireNumber("certified", 0, 100, "give the opacity on the filter's certificate"),
          table.requireNumber("read", LOWEST_READING, HIGHEST_READING, "give what the meter read"),
          table.text("serial"),
          table.date("date"),
          table.flag("exposed", false));
    }
  }

  static Checks of(Table table) {
    return new Checks(
        reading(table, "zero"),
        reading(table, "span"),
        table.tables("filters").stream().map(Filter::of).toList());
  }

  static double reading(Table table, String key) {
    return table.number(key, LOWEST_READING, HIGHEST_READING).orElse(Double.NaN);
  }

  ObjectNode toJson() {
    ObjectNode json = Json.object();
    json.set("zero", Json.number(zero, 4));
    json.set("span", Json.number(span, 4));
    ArrayNode list = json.putArray("filters");
    for (Filter filter : filters) {
      ObjectNode item =
          list.addObject().put("certified", filter.certified).put("read", filter.read);
      filter.serial.ifPresent(serial -> item.put("serial", serial));
      filter.date.ifPresent(date -> item.put("date", date.toString()));
      item.put("exposed", filter.exposed);
    }
    return json;
  }
}
