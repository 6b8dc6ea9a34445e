package sootline.procedure.rule;

import sootline.procedure.rule.Criterion.Status;
import sootline.smoke.Decimals;

/** A requirement of a regulation: what it allows, and where it is written. */
public record Rule(String id, String label, Band band, String unit, String paragraph) {
  /** Stands for the paragraph of a requirement that is our own. */
  public static final String OURS = "Sootline";

  private static final String DURATION = " duration";

  public static Rule between(
      String id, String label, double low, double high, String unit, String paragraph) {
    return new Rule(id, label, Band.between(low, high), unit, paragraph);
  }

  public static Rule atMost(String id, String label, double high, String unit, String paragraph) {
    return new Rule(id, label, Band.atMost(high), unit, paragraph);
  }

  public static Rule atLeast(String id, String label, double low, String unit, String paragraph) {
    return new Rule(id, label, Band.atLeast(low), unit, paragraph);
  }

  public static Rule under(String id, String label, double high, String unit, String paragraph) {
    return new Rule(id, label, Band.under(high), unit, paragraph);
  }

  /** Judges a signed error. */
  public static Rule within(
      String id, String label, double tolerance, String unit, String paragraph) {
    return new Rule(id, label, Band.within(tolerance), unit, paragraph);
  }

  /** A requirement with no figure; see {@link #require}. */
  public static Rule that(String id, String label, String allowed, String paragraph) {
    return new Rule(id, label, Band.described(allowed), "", paragraph);
  }

  public String allowed() {
    return Double.isNaN(band.low()) ? band.words() : withUnit(band.words());
  }

  /** Passes or fails a figure. NaN never passes: it lacks evidence. */
  public Criterion judge(double measured) {
    return judge(measured, "the trace has no readings for the " + subject());
  }

  /** As {@link #judge(double)}, saying what is missing when the figure is NaN. */
  public Criterion judge(double measured, String missing) {
    if (Double.isNaN(measured)) {
      return lacking(missing);
    }
    if (band.holds(measured)) {
      return new Criterion(this, Status.PASSED, measured, "");
    }
    String subject = subject();
    String phrase =
        subject.endsWith(DURATION) ? subject.replace(DURATION, " took ") : subject + " was ";
    return fail(
        measured, phrase + withUnit(band.showOutside(measured)) + "; " + band.words() + " allowed");
  }

  /** Judges an estimate, which fails only if it is out by more than its uncertainty. */
  public Criterion judgeEstimate(double estimate, double uncertainty) {
    return !band.holds(estimate) && Decimals.atMost(band.distance(estimate), uncertainty)
        ? new Criterion(
            this,
            Status.PASSED,
            estimate,
            "outside by less than the %s that noise and sampling leave uncertain"
                .formatted(withUnit(Decimals.text(uncertainty, 2))))
        : judge(estimate);
  }

  /** The same subject, with no limit. */
  public Rule unlimited() {
    return new Rule(id, label, Band.described("no limit; recorded"), unit, paragraph);
  }

  /** Notes a figure without judging it. */
  public Criterion record(double measured) {
    return new Criterion(this, Status.PASSED, measured, "");
  }

  /** Judges a figure that the sheet may leave out without holding the verdict back. */
  public Criterion judgeIfGiven(double measured, String key) {
    return Double.isNaN(measured) ? notRecorded("the sheet gives no " + key) : judge(measured);
  }

  public Criterion require(boolean met, String otherwise) {
    return met ? pass() : fail(Double.NaN, otherwise);
  }

  public Criterion pass() {
    return new Criterion(this, Status.PASSED, Double.NaN, "");
  }

  public Criterion fail(double measured, String message) {
    return new Criterion(this, Status.FAILED, measured, message);
  }

  /** Not checked, and the verdict needs it. */
  public Criterion lacking(String message) {
    return new Criterion(this, Status.LACKS_EVIDENCE, Double.NaN, message);
  }

  /** Not checked, and the verdict can do without it. */
  public Criterion notRecorded(String message) {
    return new Criterion(this, Status.NOT_RECORDED, Double.NaN, message);
  }

  public Rule citing(String other) {
    return new Rule(id, label, band, unit, other);
  }

  public Rule labelled(String other) {
    return new Rule(id, other, band, unit, paragraph);
  }

  private String subject() {
    return Character.toLowerCase(label.charAt(0)) + label.substring(1);
  }

  private String withUnit(String figure) {
    return unit.isEmpty() ? figure : figure + " " + unit;
  }
}
