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

/** The filters that check linearity, lightest first. */
public record FilterSet(List<Filter> filters) {
  static final FilterSet EMPTY = new FilterSet(List.of());
  private static final int MOST = 12;
  private static final int WARNING_DAYS = 30;
  private static final List<Integer> NOMINAL_PCT = List.of(10, 20, 40);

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

  /** Why the set cannot serve for a test today. */
  List<String> obstacles(LocalDate today) {
    List<String> obstacles = new ArrayList<>();
    List<String> lacking =
        NOMINAL_PCT.stream()
            .filter(
                pct -> filters.stream().noneMatch(f -> Math.abs(f.certified() - pct) <= pct / 4.0))
            .map(String::valueOf)
            .toList();
    if (!lacking.isEmpty()) {
      obstacles.add(
          "The filter set has no filter near " + String.join(", ", lacking) + " %: add to it");
    }
    for (Filter filter : filters) {
      if (today.isAfter(filter.expires())) {
        obstacles.add(
            "The certificate of filter "
                + filter.serial()
                + " ended on "
                + filter.expires()
                + ": have it certified again");
      } else if (today.plusDays(1).isBefore(filter.date())) {
        obstacles.add(
            "Filter "
                + filter.serial()
                + " is dated after today, "
                + today
                + ": correct its date or the unit's clock");
      }
    }
    return obstacles;
  }

  /** A warning for each certificate that ends soon. */
  public List<String> warnings(LocalDate today) {
    return filters.stream()
        .filter(
            f -> !today.isAfter(f.expires()) && !today.plusDays(WARNING_DAYS).isBefore(f.expires()))
        .map(f -> "The certificate of filter " + f.serial() + " ends on " + f.expires())
        .toList();
  }

  ArrayNode toJson() {
    return Json.array().addAll(filters.stream().map(Filter::toJson).toList());
  }

  /** The filters with what is left of their certificates. */
  public ArrayNode status(LocalDate today) {
    ArrayNode all = Json.array();
    for (Filter filter : filters) {
      all.add(
          filter
              .toJson()
              .put("expires", filter.expires().toString())
              .put("days_left", ChronoUnit.DAYS.between(today, filter.expires())));
    }
    return all;
  }
}
