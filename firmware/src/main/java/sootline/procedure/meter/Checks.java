package sootline.procedure.meter;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import sootline.input.Table;
import sootline.json.Json;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Group;
import sootline.procedure.key.Key;
import sootline.procedure.key.Measure;

/** A meter's readings of clean air, the blocked beam and the filters; NaN where one is missing. */
public record Checks(double zero, double span, List<FilterReading> filters) {
  private static final double LOWEST_READING = -100;
  private static final double HIGHEST_READING = 200;

  public static final Keys BEFORE =
      Keys.of(
          "before",
          "A live test fills in the checks itself. For a recorded trace, enter what the meter read",
          """
          [
            { certified = 10.1, read = 10.4, serial = "ND-10", date = 2026-01-15, exposed = false },
            { certified = 19.8, read = 19.9, serial = "ND-20", date = 2026-01-15, exposed = false },
            { certified = 40.3, read = 40.0, serial = "ND-40", date = 2026-01-15, exposed = false },
          ]""");
  public static final Keys AFTER =
      Keys.of(
          "after",
          "Read these before any new adjustment",
          """
          [
            { certified = 10.1, read = 10.6 },
            { certified = 19.8, read = 20.2 },
            { certified = 40.3, read = 40.5 },
          ]""");

  /** A neutral-density filter, and what the meter read through it. */
  public record FilterReading(
      double certified,
      double read,
      Optional<String> serial,
      Optional<LocalDate> date,
      boolean exposed) {
    static FilterReading of(Table table) {
      return new FilterReading(
          table.requireNumber("certified", 0, 100, "give the opacity on the filter's certificate"),
          table.requireNumber("read", LOWEST_READING, HIGHEST_READING, "give what the meter read"),
          table.text("serial"),
          table.date("date"),
          table.flag("exposed", false));
    }
  }

  /** The keys of one round of checks. */
  public record Keys(
      Group group, Key<Double> zero, Key<Double> span, Key<List<FilterReading>> filters) {
    private static Keys of(String name, String help, String filters) {
      Group group = Group.METER.table(name, "", "").ofTheDay().helped(help);
      return new Keys(
          group,
          readingKey(group, Subject.ZERO),
          readingKey(group, Subject.SPAN),
          Key.<List<FilterReading>>of(
                  group,
                  "filters",
                  "Filters",
                  Measure.NONE,
                  List.of(),
                  (table, key, unused) ->
                      table.tables(key).stream().map(FilterReading::of).toList())
              .example(filters));
    }

    List<Key<?>> all() {
      return List.of(zero, span, filters);
    }

    Checks read(Entries meter) {
      return new Checks(meter.get(zero), meter.get(span), meter.get(filters));
    }
  }

  static Key<Double> readingKey(Group group, Subject subject) {
    String label = subject == Subject.ZERO ? "Clean air" : "Beam blocked";
    return Key.figure(
            group, subject.word(), label, Measure.unwritten("%"), LOWEST_READING, HIGHEST_READING)
        .example(subject.idealPct());
  }

  double of(Subject subject) {
    return subject == Subject.ZERO ? zero : span;
  }

  /** NaN with no filter. */
  double worstFilterError() {
    return filters.stream()
        .mapToDouble(each -> Math.abs(each.read - each.certified))
        .max()
        .orElse(Double.NaN);
  }

  ObjectNode toJson() {
    ObjectNode json = Json.object();
    json.set("zero", Json.number(zero, 4));
    json.set("span", Json.number(span, 4));
    ArrayNode list = json.putArray("filters");
    for (FilterReading filter : filters) {
      ObjectNode item =
          list.addObject().put("certified", filter.certified).put("read", filter.read);
      filter.serial.ifPresent(serial -> item.put("serial", serial));
      filter.date.ifPresent(date -> item.put("date", date.toString()));
      item.put("exposed", filter.exposed);
    }
    return json;
  }
}
