package sootline.report;

import java.util.List;

/** A smoke value beside its limit. {@code ruleLimit} is given only where the sheet set another. */
record ReportedValue(
    String name,
    String label,
    String unit,
    double value,
    List<Double> byMeter,
    double deterioration,
    double reported,
    double limit,
    boolean over,
    LimitFrom limitFrom,
    double ruleLimit) {

  enum LimitFrom {
    RULE,
    SHEET,
    NOT_RECORDED
  }

  static ReportedValue of(Members json) {
    double limit = json.number("limit");
    LimitFrom from =
        json.has("limit_from")
            ? json.choice("limit_from", LimitFrom.values())
            : LimitFrom.NOT_RECORDED;
    return new ReportedValue(
        json.name(),
        json.text("label"),
        json.text("unit"),
        json.number("value"),
        json.listOrEmpty("by_meter", Members::number),
        json.numberOrNaN("deterioration"),
        json.number("reported"),
        limit,
        !Double.isNaN(limit) && !json.flag("within_limit"),
        from,
        from == LimitFrom.SHEET ? json.number("rule_limit") : Double.NaN);
  }

  boolean judged() {
    return !Double.isNaN(limit);
  }

  boolean hasLimitFrom(LimitFrom source) {
    return judged() && limitFrom == source;
  }

  /** A figure in this value's unit. */
  String amount(double figure) {
    return Wording.amount(figure, 3, unit);
  }
}
