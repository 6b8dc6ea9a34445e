package sootline.tracefile.table;

/** A cursor over a file's rows of readings, in time order. */
public interface Rows extends AutoCloseable {
  /** Moves to the next row; false at the end. */
  boolean next();

  /** From any origin. */
  double seconds();

  /** The number in a column, as the file has it; NaN for no reading. */
  double value(int column);

  /** A cell as it is written; empty where a format has no text. */
  default String text(int column) {
    return "";
  }

  long line();

  @Override
  void close();
}
