package sootline.procedure.meter;

import sootline.input.Table;

/** What a check has in the beam: clean air, a cover, or each filter in turn. */
public enum Subject {
  ZERO(0),
  SPAN(100),
  FILTER(Double.NaN);

  private final double idealPct;

  Subject(double idealPct) {
    this.idealPct = idealPct;
  }

  /** NaN for a filter, which has its certificate. */
  public double idealPct() {
    return idealPct;
  }

  String word() {
    return Table.word(this);
  }
}
