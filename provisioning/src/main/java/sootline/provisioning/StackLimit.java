package sootline.provisioning;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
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
  }

  public static StackLimit of(Table table, Names names) {
    double pct = table.requireNumber(names.limit, 0, 100, "give the permit's opacity, such as 20");
    OptionalDouble allowance = table.number(names.allowance, 0, 100);
    OptionalDouble minutes = table.number(names.minutes, 0, 59);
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
    return new StackLimit(
        pct, allowance, minutes, table.whole(names.points, 1, ALL_POINTS, ALL_POINTS));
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
