package sootline.tracefile.cells;

/** The decimal mark of a column. It matters only for a number such as 1,450 or 1.450. */
public enum Decimal {
  POINT,
  COMMA,
  /** The format has no thousands marks. */
  EITHER,
  UNKNOWN;

  static Decimal of(int mark) {
    return mark == '.' ? POINT : COMMA;
  }
}
