package sootline.procedure.nte;

import java.util.List;

/** The highest mean of a window of whole seconds, and where that window lies. */
record Highest(double value, long startS, int widthS) {
  static final Highest NONE = new Highest(Double.NaN, 0, 0);

  /** The highest of several meters'. */
  static Highest of(List<Highest> all) {
    return all.stream().reduce(NONE, Highest::or);
  }

  boolean known() {
    return !Double.isNaN(value);
  }

  boolean isBelow(double other) {
    return known() ? value < other : !Double.isNaN(other);
  }

  Highest or(Highest other) {
    return isBelow(other.value) ? other : this;
  }
}
