package sootline.tracefile.columns;

/** What a cell holds, or most cells at the top of a column. */
public enum Content {
  EMPTY,
  NUMBER,
  DATE,
  CLOCK,
  DATE_AND_CLOCK,
  TEXT;

  public boolean isValue() {
    return this != EMPTY && this != TEXT;
  }

  public boolean isStamp() {
    return isValue() && this != NUMBER;
  }
}
