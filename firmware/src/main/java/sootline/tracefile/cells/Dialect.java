package sootline.tracefile.cells;

/**
 * How a table's cells are written.
 *
 * @param runs whether any run of spaces and tabs is one separator
 */
public record Dialect(char separator, boolean runs, Decimal decimal) {
  public static final Dialect SPACES = new Dialect(' ', true, Decimal.POINT);

  public static Dialect of(char separator) {
    return new Dialect(separator, false, Decimal.POINT);
  }

  public Dialect with(Decimal mark) {
    return new Dialect(separator, runs, mark);
  }

  public String separatorName() {
    return switch (separator) {
      case ',' -> "comma";
      case ';' -> "semicolon";
      case '\t' -> "tab";
      case ' ' -> "spaces";
      default -> "bar";
    };
  }
}
