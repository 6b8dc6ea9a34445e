package sootline.provisioning;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import sootline.input.Setting;
import sootline.input.Table;

/**
 * What a site's permit allows.
 *
 * @param allowancePct one period an hour is let off up to this
 * @param minutesPerHour if given, time at or over the limit is added up and means are not judged
 * @param points how many of a period's ten-second slots need a good reading
 */
public record StackLimit(
    double pct, OptionalDouble allowancePct, OptionalDouble minutesPerHour, int points) {
  /** 40 CFR 60.13(h)(1). */
  public static final int ALL_POINTS = 36;

  /** What the four figures are called, in a file or on a command line. */
  public record Names(String limit, String allowance, String minutes, String points) {
    public static final Names KEYS =
        new Names("limit_pct", "allowance_pct", "minutes_per_hour", "points");

    List<Setting> keys() {
      return List.of(limitKey(), allowanceKey(), minutesKey(), pointsKey());
    }

    private Setting limitKey() {
      return Setting.number(limit, "Limit of a six-minute mean", 0, 100)
          .unit("%")
          .required("give the permit's opacity, such as 20");
    }

    private Setting allowanceKey() {
      return Setting.number(allowance, "One period an hour may reach", 0, 100)
          .unit("%")
          .prominent();
    }

    private Setting minutesKey() {
      return Setting.number(minutes, "Minutes an hour at the limit or over", 0, 59)
          .unit("min")
          .hint("For a permit that adds up minutes, in place of judging means.");
    }

    private Setting pointsKey() {
      return Setting.number(points, "Readings that a period needs", 1, ALL_POINTS)
          .usually(ALL_POINTS);
    }
  }

  public static StackLimit of(Table table, Names names) {
    double pct = names.limitKey().numberIn(table);
    OptionalDouble allowance = names.allowanceKey().givenNumber(table);
    OptionalDouble minutes = names.minutesKey().givenNumber(table);
    if (allowance.isPresent() && minutes.isPresent()) {
      throw table.error(
          names.minutes,
          "cannot go with " + names.allowance + "; give the one that the permit has");
    }
    if (allowance.orElse(pct) < pct) {
      throw table.error(
          names.allowance,
          "is under the limit; give the most that one period an hour may reach, such as 27");
    }
    return new StackLimit(pct, allowance, minutes, names.pointsKey().wholeIn(table));
  }

  /** The figures that are given, as {@link #of} reads them. */
  public Map<String, Double> toMap(Names names) {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put(names.limit, pct);
    allowancePct.ifPresent(value -> figures.put(names.allowance, value));
    minutesPerHour.ifPresent(value -> figures.put(names.minutes, value));
    figures.put(names.points, (double) points);
    return figures;
  }
}
