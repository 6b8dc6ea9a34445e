package sootline.procedure.locomotive;

/** The opacity of a stretch of the trace, at the meter's own path. */
record Level(double startS, double endS, double opacityPct) {
  static final Level NONE = new Level(Double.NaN, Double.NaN, Double.NaN);

  boolean known() {
    return !Double.isNaN(opacityPct);
  }

  boolean isBelow(double otherPct) {
    return !known() || opacityPct < otherPct;
  }
}
