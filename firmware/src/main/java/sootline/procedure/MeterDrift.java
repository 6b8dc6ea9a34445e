package sootline.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import sootline.procedure.MeterRules.Drift;
import sootline.smoke.Decimals;

/**
 * Zero and span drift, each measured from the adjustment in force: the check before the test, or
 * the ideal reading once a recheck has reset the meter.
 */
record MeterDrift(SheetMeter meter, MeterRules rules) {
  private static final double POINTS = 2;

  List<Criterion> judge(List<String> warnings) {
    List<Criterion> criteria = new ArrayList<>();
    criteria.addAll(judge("zero", "Zero drift", 0, Checks::zero, Recheck::zero, warnings));
    criteria.addAll(judge("span", "Span drift", 100, Checks::span, Recheck::span, warnings));
    return criteria;
  }

  private List<Criterion> judge(
      String key,
      String label,
      double ideal,
      ToDoubleFunction<Checks> ofChecks,
      ToDoubleFunction<Recheck> ofRecheck,
      List<String> warnings) {
    List<Criterion> criteria = new ArrayList<>();
    String id = "meter." + key + "_drift";
    double baseline = ofChecks.applyAsDouble(meter.before());
    String missing =
        "meter." + (Double.isNaN(baseline) ? "before." : "after.") + key + " is missing";
    for (Recheck recheck : meter.rechecks()) {
      double reading = ofRecheck.applyAsDouble(recheck);
      if (!Double.isNaN(reading)) {
        String when = " at the recheck at " + Decimals.text(recheck.startS(), 0) + " s";
        criteria.add(rule(id, label + when).judge(Math.abs(reading - baseline), missing));
        baseline = ideal;
      }
    }
    double drift = Math.abs(ofChecks.applyAsDouble(meter.after()) - baseline);
    if (rules.drift() != Drift.RECORDED) {
      criteria.add(rule(id, label).judge(drift, missing));
      return criteria;
    }
    Rule recorded = Rule.that(id, label, "no limit; recorded", rules.after());
    if (Double.isNaN(drift)) {
      criteria.add(recorded.notRecorded(missing));
      warnings.add(key + " drift is unknown, because " + missing);
      return criteria;
    }
    criteria.add(new Criterion(recorded, Criterion.Status.PASSED, drift, ""));
    if (Decimals.over(drift, POINTS)) {
      warnings.add(
          "%s drifted by %s %%; this procedure sets no limit, but clean the optics and test again"
              .formatted(key, Decimals.text(drift, 2)));
    }
    return criteria;
  }

  private Rule rule(String id, String label) {
    return rules.drift() == Drift.UNDER_2
        ? Rule.under(id, label, POINTS, "%", rules.after())
        : Rule.atMost(id, label, POINTS, "%", rules.after());
  }
}
