package sootline.procedure;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sootline.procedure.Checks.Filter;
import sootline.procedure.MeterRules.Drift;
import sootline.smoke.Decimals;

/** Judges what a sheet says of one meter. */
record InstrumentChecks(SheetMeter meter, MeterRules rules, Optional<LocalDate> testDate) {
  /** A meter further than this from 0 and 100 % was not adjusted at all. */
  private static final double LARGEST_ADJUSTMENT_ERROR = 5;

  /** A filter's nominal opacity, and the certified values that count as near it. */
  private record Grade(int nominal, double from, double below) {
    boolean isAmong(List<Filter> filters) {
      return filters.stream().anyMatch(f -> f.certified() >= from && f.certified() < below);
    }
  }

  private static final List<Grade> GRADES =
      List.of(new Grade(10, 5, 15), new Grade(20, 15, 30), new Grade(40, 30, 55));

  /** The criteria, in a list that the caller may add to. */
  List<Criterion> judge(List<String> warnings) {
    List<Criterion> criteria = new ArrayList<>();
    if (meter.kind() == SheetMeter.Kind.FILTER) {
      criteria.add(calibration());
      return criteria;
    }
    if (!rules.steadyState()) {
      criteria.add(kind());
    }
    criteria.add(
        Rule.atLeast("meter.warm_up", "Meter warm-up", 15, "min", rules.equipment())
            .judgeIfGiven(meter.warmUpMin(), "warm_up_min"));
    criteria.add(adjustment());
    criteria.add(linearity("before", meter.before(), 1, rules.before()));
    criteria.add(certificates());
    criteria.addAll(new MeterDrift(meter, rules).judge(warnings));
    if (rules.drift() == Drift.AT_MOST_2_WITH_FILTERS) {
      criteria.add(linearity("after", meter.after(), 2, rules.after()));
    }
    return criteria;
  }

  private Criterion kind() {
    Rule rule = Rule.that("meter.kind", "Meter kind", "full-flow, or approved", rules.equipment());
    return meter.kind() == SheetMeter.Kind.FULL_FLOW || meter.approval().isPresent()
        ? rule.pass()
        : rule.lacking("a partial-flow meter needs an approval; name it in the meter's approval");
  }

  private Criterion adjustment() {
    double error =
        Stream.of(meter.before().zero(), meter.before().span() - 100)
            .filter(each -> !each.isNaN())
            .max(Comparator.comparingDouble(Math::abs))
            .orElse(Double.NaN);
    String label = "Zero or span error before the test";
    return Rule.within("meter.adjustment", label, LARGEST_ADJUSTMENT_ERROR, "%", rules.before())
        .judgeIfGiven(error, "zero or span before the test");
  }

  private static Criterion linearity(String when, Checks checks, double points, String paragraph) {
    String label = "Filter error " + when + " the test";
    Rule rule = Rule.atMost("meter.linearity_" + when, label, points, "%", paragraph);
    Criterion worst =
        rule.judge(
            checks.filters().stream()
                .mapToDouble(filter -> Math.abs(filter.read() - filter.certified()))
                .max()
                .orElse(Double.NaN));
    List<String> absent =
        GRADES.stream()
            .filter(grade -> !grade.isAmong(checks.filters()))
            .map(grade -> String.valueOf(grade.nominal))
            .toList();
    return worst.failed() || absent.isEmpty()
        ? worst
        : rule.lacking(
            "meter.%s.filters has no filter near %s %%".formatted(when, String.join(", ", absent)));
  }

  private Criterion certificates() {
    Rule rule =
        Rule.that(
            "meter.filter_certificate",
            "Filter certificates",
            "in force on the day of the test",
            rules.before());
    List<Filter> dated =
        Stream.concat(meter.before().filters().stream(), meter.after().filters().stream())
            .filter(filter -> filter.date().isPresent())
            .toList();
    if (dated.isEmpty()) {
      return rule.notRecorded("the sheet gives no filter dates");
    }
    if (testDate.isEmpty()) {
      return rule.lacking("the filters have dates, but test.date is missing");
    }
    for (Filter filter : dated) {
      LocalDate certified = filter.date().orElseThrow();
      LocalDate lastDay = rules.certificates().lastDay(certified, filter.exposed());
      String name = "the certificate of the " + Decimals.text(filter.certified(), 2) + " % filter";
      if (testDate.get().isAfter(lastDay)) {
        return rule.require(false, name + " ended on " + lastDay);
      }
      if (ageDays(certified) < 0) {
        return rule.require(false, name + " is dated " + certified + ", after the test");
      }
    }
    return meter.before().filters().stream().allMatch(filter -> filter.date().isPresent())
        ? rule.pass()
        : rule.notRecorded("the sheet gives a date for only some filters");
  }

  private Criterion calibration() {
    return Rule.between(
            "meter.calibration", "Time since calibration", 0, 90, "days", "40 CFR 86.1372(b)(2)")
        .judge(
            meter.calibrated().map(this::ageDays).orElse(Double.NaN),
            "a filter-type meter needs its calibrated date, and test.date");
  }

  /** A date one day after the test's counts as the same day: time zones differ. */
  private double ageDays(LocalDate date) {
    double days =
        testDate.map(day -> (double) ChronoUnit.DAYS.between(date, day)).orElse(Double.NaN);
    return days == -1 ? 0 : days;
  }
}
