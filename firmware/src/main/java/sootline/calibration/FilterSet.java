package sootline.calibration;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import sootline.input.BadInput;
import sootline.input.Problems;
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
    Problems problems = new Problems();
    List<Table> rows = table.tables("filters");
    List<Filter> filters = new ArrayList<>();
    rows.forEach(row -> problems.of(() -> Filter.of(row)).ifPresent(filters::add));
    if (rows.size() > MOST) {
      problems.add(
          table.error("filters", "holds over " + MOST + " filters; keep those that are in use"));
    }
    Set<String> serials = new HashSet<>();
    for (Table row : rows) {
      if (row.value("serial")
          .filter(serial -> !serials.add(serial.toString().strip()))
          .isPresent()) {
        problems.add(
            new BadInput(
                String.valueOf(
                    table
                        .error("filters", "holds one serial number twice; give each filter its own")
                        .getMessage()),
                row.error("serial", "is that of another filter too; give each its own")
                    .problems()));
      }
    }
    problems.refuseAny();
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
      filter
          .lapse(asking, today)
          .ifPresent(
              lapse -> obstacles.add("The certificate of filter " + filter.serial() + " " + lapse));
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
              .put("lapse", filter.lapse(rules, today).orElse(null))
              .put("days_left", ChronoUnit.DAYS.between(today, filter.expires(rules))));
    }
    return all;
  }
}
