package sootline.calibration;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import sootline.input.Table;
import sootline.json.Json;
import sootline.procedure.meter.MeterRules;
import sootline.procedure.meter.Subject;

/** The filters that check linearity, lightest first. */
public record FilterSet(List<Filter> filters) {
  static final FilterSet EMPTY = new FilterSet(List.of());
  private static final int MOST = 12;
  private static final int WARNING_DAYS = 30;

  /** Reads the list {@code filters} of a table. */
  public static FilterSet of(Table table) {
    if (!table.has("filters")) {
      throw table.missing("filters", "give a list of {serial, certified, date, exposed}");
    }
    List<Filter> filters = table.tables("filters").stream().map(Filter::of).toList();
    if (filters.size() > MOST) {
      throw table.error("filters", "holds over " + MOST + " filters; keep those that are in use");
    }
    if (filters.stream().map(Filter::serial).distinct().count() < filters.size()) {
      throw table.error("filters", "holds one serial number twice; give each filter its own");
    }
    return new FilterSet(filters.stream().sorted(Comparator.comparing(Filter::certified)).toList());
  }

  public Optional<Filter> find(String serial) {
    return filters.stream().filter(filter -> filter.serial().equals(serial.strip())).findFirst();
  }

  /** Why the set cannot serve today, under any of these rules that ask for filters. */
  public List<String> obstacles(List<MeterRules> rules, LocalDate today) {
    List<MeterRules> asking =
        rules.stream().filter(each -> each.demand(Subject.FILTER).isPresent()).toList();
    List<String> obstacles = new ArrayList<>();
    String lacking = MeterRules.lackingGrades(filters.stream().map(Filter::certified).toList());
    if (!asking.isEmpty() && !lacking.isEmpty()) {
      obstacles.add("The filter set has no filter near " + lacking + " %: add to it");
    }
    for (Filter filter : filters) {
      String cure =
          filter.date().isAfter(today)
              ? "correct its date or the unit's clock"
              : "have it certified again";
      asking.stream()
          .flatMap(
              each -> each.certificates().lapse(filter.date(), filter.exposed(), today).stream())
          .findFirst()
          .ifPresent(
              lapse ->
                  obstacles.add(
                      "The certificate of filter " + filter.serial() + " " + lapse + ": " + cure));
    }
    return obstacles;
  }

  /** A warning for each certificate that ends soon. */
  public List<String> warnings(List<MeterRules> rules, LocalDate today) {
    return filters.stream()
        .filter(
            f ->
                !today.isAfter(f.expires(rules))
                    && !today.plusDays(WARNING_DAYS).isBefore(f.expires(rules)))
        .map(f -> "The certificate of filter " + f.serial() + " ends on " + f.expires(rules))
        .toList();
  }

  ArrayNode toJson() {
    return Json.array().addAll(filters.stream().map(Filter::toJson).toList());
  }

  /** The filters with what is left of their certificates. */
  public ArrayNode status(List<MeterRules> rules, LocalDate today) {
    ArrayNode all = Json.array();
    for (Filter filter : filters) {
      all.add(
          filter
              .toJson()
              .put("expires", filter.expires(rules).toString())
              .put("days_left", ChronoUnit.DAYS.between(today, filter.expires(rules))));
    }
    return all;
  }
}
