package sootline.procedure.meter;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sootline.procedure.key.Key;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Rule;
import sootline.smoke.Decimals;

/** Judges what a sheet says of one meter. */
public record InstrumentChecks(SheetMeter meter, MeterRules rules, Optional<LocalDate> testDate) {
  private static final Rule ALIVE =
      Rule.that("meter.after", "Meter after the test", "can be checked", Rule.OURS);

  /** The criteria, in a list that the caller may add to. */
  public List<Criterion> judge(boolean anyKind, List<String> warnings) {
    List<Criterion> criteria = new ArrayList<>();
    if (meter.kind() == SheetMeter.Kind.FILTER) {
      criteria.add(
          age(
              "meter.calibration",
              "Time since calibration",
              90,
              MeterKeys.CALIBRATED,
              "40 CFR 86.1372(b)(2)"));
      return criteria;
    }
    kind(anyKind).ifPresent(criteria::add);
    criteria.add(warmUp(warnings));
    criteria.add(adjustment());
    Rule linearity =
        new Rule(
            "meter.linearity_before",
            "Filter error before the test",
            MeterRules.FILTER_BEFORE,
            "%",
            rules.before());
    if (rules.demand(Subject.FILTER).isPresent()) {
      criteria.add(
          graded(
              linearity.judge(meter.before().worstFilterError()), Checks.BEFORE, meter.before()));
      criteria.add(certificates());
    }
    for (Demand demand : rules.demands()) {
      String check = demand.subject().word();
      if (demand.lasts() && meter.entries().has(demand.dateKey())) {
        criteria.add(
            age(
                "meter." + check + "_age",
                "Time since the " + check + " check",
                meter.entries().get(MeterKeys.LASTING_DAYS).intValue(),
                demand.dateKey(),
                rules.before()));
      }
    }
    criteria.addAll(new MeterDrift(meter, rules).judge(warnings));
    Criterion filtersAfter = rules.judgeLater(Subject.FILTER, meter.after().worstFilterError(), "");
    if (rules.limitsAfter(Subject.FILTER)) {
      criteria.add(graded(filtersAfter, Checks.AFTER, meter.after()));
    } else if (!meter.after().filters().isEmpty()) {
      criteria.add(filtersAfter);
    }
    if (meter.needsProofOfLife(rules)) {
      criteria.add(
          ALIVE.lacking(
              "a dead meter would read as this one did, and its span was checked on another day or for another test; block its beam after the test, and give that as meter.after.span"));
    }
    String refused = meter.entries().get(MeterKeys.REFUSED);
    if (!refused.isEmpty()) {
      criteria.add(
          ALIVE.lacking("a check after the test was refused, and never made good: " + refused));
    }
    return criteria;
  }

  /** Empty where a meter of any kind serves. */
  public Optional<Criterion> kind(boolean anyKind) {
    return anyKind || rules.inTheField() ? Optional.empty() : Optional.of(kind());
  }

  private Criterion kind() {
    Rule rule = Rule.that("meter.kind", "Meter kind", "full-flow, or approved", rules.equipment());
    return meter.kind() == SheetMeter.Kind.FULL_FLOW
            || !meter.entries().get(MeterKeys.APPROVAL).isEmpty()
        ? rule.pass()
        : rule.lacking("a partial-flow meter needs an approval; name it in the meter's approval");
  }

  private Criterion warmUp(List<String> warnings) {
    double minutes = meter.entries().get(MeterKeys.WARM_UP);
    Rule rule =
        Rule.atLeast(
            "meter.warm_up",
            "Meter warm-up",
            MeterRules.WARM_UP_MIN,
            "min",
            rules.warmUp().orElse(Rule.OURS));
    if (meter.entries().get(MeterKeys.OWN_WARM_UP)) {
      return Rule.that(rule.id(), rule.label(), "over, by the meter's own word", Rule.OURS).pass();
    }
    Criterion found = rule.judgeIfGiven(minutes, MeterKeys.WARM_UP.name());
    if (rules.warmUp().isPresent() || !found.failed()) {
      return found;
    }
    warnings.add(
        "the meter had only %s min to warm up, so it may have drifted"
            .formatted(Decimals.text(minutes, 1)));
    return rule.unlimited().record(minutes);
  }

  /** A check that the text does not ask for voids nothing, but may still show a broken meter. */
  private Criterion adjustment() {
    Rule rule =
        Rule.within(
            "meter.adjustment",
            "Zero or span error before the test",
            MeterRules.BROKEN_PCT,
            "%",
            rules.before());
    List<Criterion> found = new ArrayList<>();
    for (Subject subject : List.of(Subject.ZERO, Subject.SPAN)) {
      double error = meter.before().of(subject) - subject.idealPct();
      Criterion one = rule.judge(error, "meter.before." + subject.word() + " is missing");
      if (rules.demand(subject).isPresent()) {
        found.add(one);
      } else if (one.failed()) {
        found.add(rule.lacking(one.message()));
      }
    }
    return found.stream()
        .max(
            Comparator.comparing(Criterion::failed)
                .thenComparing(Criterion::lacksEvidence)
                .thenComparingDouble(each -> Math.abs(each.measured())))
        .orElseGet(rule::pass);
  }

  private static Criterion graded(Criterion worst, Checks.Keys keys, Checks checks) {
    String absent =
        MeterRules.lackingGrades(
            checks.filters().stream().map(Checks.FilterReading::certified).toList());
    return worst.failed() || absent.isEmpty()
        ? worst
        : worst
            .rule()
            .lacking("%s has no filter near %s %%".formatted(keys.filters().path(), absent));
  }

  private Criterion certificates() {
    Rule rule =
        Rule.that(
            "meter.filter_certificate",
            "Filter certificates",
            "in force on the day of the test",
            rules.before());
    List<Checks.FilterReading> dated =
        Stream.concat(meter.before().filters().stream(), meter.after().filters().stream())
            .filter(filter -> filter.date().isPresent())
            .toList();
    if (dated.isEmpty()) {
      return rule.notRecorded("the sheet gives no filter dates");
    }
    if (testDate.isEmpty()) {
      return rule.lacking("the filters have dates, but test.date is missing");
    }
    for (Checks.FilterReading filter : dated) {
      Optional<String> lapse =
          rules.certificates().lapse(filter.date().orElseThrow(), filter.exposed(), testDate.get());
      if (lapse.isPresent()) {
        return rule.require(
            false,
            "the certificate of the %s %% filter %s"
                .formatted(Decimals.text(filter.certified(), 2), lapse.get()));
      }
    }
    return meter.before().filters().stream().allMatch(filter -> filter.date().isPresent())
        ? rule.pass()
        : rule.notRecorded("the sheet gives a date for only some filters");
  }

  private Criterion age(
      String id, String label, int mostDays, Key<Optional<LocalDate>> key, String paragraph) {
    double days =
        meter
            .entries()
            .get(key)
            .flatMap(date -> testDate.map(day -> (double) MeterRules.ageDays(date, day)))
            .orElse(Double.NaN);
    return Rule.between(id, label, 0, mostDays, "days", paragraph)
        .judge(days, "the sheet needs " + key.path() + " and test.date");
  }
}
