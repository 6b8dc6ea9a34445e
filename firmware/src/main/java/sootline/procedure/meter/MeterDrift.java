package sootline.procedure.meter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Doubt;
import sootline.procedure.rule.Limit;
import sootline.procedure.rule.Rule;
import sootline.procedure.rule.Value;
import sootline.smoke.Decimals;
import sootline.smoke.Opacity;

/**
 * Zero and span drift, each measured from the adjustment in force: the check before the test, or
 * the ideal reading once a recheck has reset the meter.
 */
public record MeterDrift(SheetMeter meter, MeterRules rules) {
  private static final Rule HARMLESS =
      Rule.that("meter.drift", "Drift that has no limit", "too small to hide a failure", Rule.OURS);

  List<Criterion> judge(List<String> warnings) {
    List<Criterion> criteria = new ArrayList<>();
    for (Subject subject : List.of(Subject.ZERO, Subject.SPAN)) {
      String word = subject.word();
      String missing =
          "meter."
              + (Double.isNaN(meter.after().of(subject)) ? "after." : "before.")
              + word
              + " is missing";
      List<Double> drifts = drifts(subject);
      int next = 0;
      for (Recheck recheck : meter.rechecks()) {
        if (!Double.isNaN(recheck.of(subject))) {
          criteria.add(
              rules
                  .judgeLater(subject, Math.abs(drifts.get(next++)), missing)
                  .at("the recheck at " + Decimals.text(recheck.startS(), 0) + " s"));
        }
      }
      double drift = Math.abs(drifts.get(next));
      boolean asked = rules.demand(subject).filter(demand -> !demand.lasts()).isPresent();
      if (asked || !Double.isNaN(drift)) {
        criteria.add(rules.judgeLater(subject, drift, missing));
      }
      if (rules.limitsAfter(subject)) {
        continue;
      }
      if (asked && Double.isNaN(drift)) {
        warnings.add(word + " drift is unknown, because " + missing);
      } else if (Decimals.over(drift, MeterRules.USUAL_DRIFT_PCT)) {
        warnings.add(
            "%s drifted by %s %%; this procedure sets no limit, but clean the optics before the next test"
                .formatted(word, Decimals.text(drift, 2)));
      }
    }
    return criteria;
  }

  /** Doubts a value that would be over its limit, had the meter not come to read low. */
  public Optional<Doubt> hiding(List<Value> values, double standardPathM) {
    double zero = flattering(Subject.ZERO);
    double span = flattering(Subject.SPAN);
    for (Value value : values) {
      boolean perM = value.limit().unit().equals(Limit.PER_M);
      double pathM = meter.pathLengthM();
      double read =
          perM
              ? Opacity.ofExtinction(value.value(), pathM)
              : Opacity.atPath(value.value(), standardPathM, pathM);
      double truePct = (read - zero) * 100 / (100 + span - zero);
      double truth =
          perM
              ? Opacity.extinctionPerM(truePct, pathM)
              : Opacity.atPath(truePct, pathM, standardPathM);
      if (zero + span < 0 && value.limit().at(truth).overLimit()) {
        return Optional.of(
            Doubt.of(
                    HARMLESS,
                    "the meter's checks show that it read low; without that error, "
                        + value.limit().at(truth).excess()
                        + ". Clean it, set its zero and span, and test again")
                .about(meter.number()));
      }
    }
    return Optional.empty();
  }

  /**
   * How low the meter read from the start, where that is more than a filter may be out by, and its
   * largest fall that no limit covers and that other texts would not allow.
   */
  private double flattering(Subject subject) {
    double error = meter.before().of(subject) - subject.idealPct();
    double allowed =
        subject == Subject.ZERO ? MeterRules.FILTER_BEFORE.high() : MeterRules.USUAL_DRIFT_PCT;
    return (Decimals.under(error, -allowed) ? error : 0)
        + drifts(subject).stream()
            .filter(
                drift ->
                    !rules.limitsAfter(subject)
                        && Decimals.under(drift, -MeterRules.USUAL_DRIFT_PCT))
            .reduce(0.0, Math::min);
  }

  /** The signed drift at each recheck that read this subject, and last after the test. */
  private List<Double> drifts(Subject subject) {
    Optional<Demand> demand = rules.demand(subject);
    double baseline = meter.before().of(subject);
    if (demand.map(Demand::fromIdeal).orElse(Double.isNaN(baseline))) {
      baseline = subject.idealPct();
    }
    List<Double> drifts = new ArrayList<>();
    for (Recheck recheck : meter.rechecks()) {
      if (!Double.isNaN(recheck.of(subject))) {
        drifts.add(recheck.of(subject) - baseline);
        baseline = subject.idealPct();
      }
    }
    drifts.add(meter.after().of(subject) - baseline);
    return drifts;
  }
}
