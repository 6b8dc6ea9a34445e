package sootline.report;

/**
 * One rule, applied. It is {@code needed} if it was not checked and that holds the verdict back.
 */
record ReportedCriterion(
    String id,
    String label,
    Status status,
    boolean needed,
    double measured,
    double offBy,
    String unit,
    String allowed,
    String rule,
    String message) {

  enum Status {
    PASSED,
    FAILED,
    NOT_CHECKED
  }

  static ReportedCriterion of(Members json) {
    Status status = json.choice("status", Status.values());
    return new ReportedCriterion(
        json.text("id"),
        json.text("label"),
        status,
        status == Status.NOT_CHECKED && json.flag("needed"),
        json.number("measured"),
        json.numberOrNaN("off_by"),
        json.text("unit"),
        json.text("allowed"),
        json.text("rule"),
        json.textOrEmpty("message"));
  }

  boolean failed() {
    return status == Status.FAILED;
  }

  /** A figure in this criterion's unit. */
  String amount(double figure) {
    return Wording.amount(figure, 3, unit);
  }

  /** The paragraph, kept on one line. */
  Grid.Cell paragraph() {
    return Grid.Tone.UNBROKEN.on(rule);
  }
}
