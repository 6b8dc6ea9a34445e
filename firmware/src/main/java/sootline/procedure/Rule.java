package sootline.procedure;

import sootline.procedure.Criterion.Status;

/** A requirement of a regulation: what it allows, and where it is written. */
public record Rule(String id, String label, Band band, String unit, String paragraph) {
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
    return withUnit(band.words());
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

  Rule citing(String other) {
    return new Rule(id, label, band, unit, other);
  }

  Rule labelled(String other) {
    return new Rule(id, other, band, unit, paragraph);
  }

  private String subject() {
    return Character.toLowerCase(label.charAt(0)) + label.substring(1);
  }

  private String withUnit(String figure) {
    return unit.isEmpty() ? figure : figure + " " + unit;
  }
}
