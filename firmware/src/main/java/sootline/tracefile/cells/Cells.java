package sootline.tracefile.cells;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import sootline.input.BadInput;
import sootline.tracefile.bytes.ByteSource;
import sootline.tracefile.bytes.Limits;

/**
 * A cursor over the lines of a table. One pass over a line finds its cells and reads those that are
 * plain numbers; any other cell is left as a range of {@link #bytes()}, without quotes or padding.
 */
public final class Cells implements AutoCloseable {
  /** Up to so many digits, one division gives the nearest double. */
  private static final int EXACT_DIGITS = 15;

  private static final int NO_BYTE = 256;

  /** Cells past the limit share one slot. A separator may follow the last column. */
  private static final int LAST_SLOT = Limits.COLUMNS + 1;

  private final ByteSource source;
  private final ByteWindow window;
  private final byte[] bytes;
  private final int separator;
  private final int decimalMark;
  private final boolean runs;
  private final int[] starts = new int[LAST_SLOT + 1];
  private final int[] ends = new int[LAST_SLOT + 1];
  private final double[] plain = new double[LAST_SLOT + 1];
  private int count;
  private int lineStart;
  private int lineEnd;
  private long line;
  private long nextLine = 1;

  public Cells(ByteSource source, Dialect dialect) {
    this.source = source;
    this.separator = dialect.separator();
    this.runs = dialect.runs();
    this.decimalMark =
        switch (dialect.decimal()) {
          case POINT, EITHER -> '.';
          case COMMA -> separator == ',' ? NO_BYTE : ',';
          case UNKNOWN -> NO_BYTE;
        };
    try {
      window = new ByteWindow(source.open());
    } catch (IOException e) {
      throw source.explain(e);
    }
    bytes = window.bytes;
  }

  /** Moves to the next line; false at the end. */
  public boolean next() {
    try {
      if (!window.holdsLine()) {
        return false;
      }
    } catch (IOException e) {
      throw source.explain(e);
    }
    line = nextLine++;
    lineStart = window.position;
    lineEnd = split(lineStart);
    if (lineEnd - lineStart > Limits.LINE_BYTES) {
      throw Limits.lineTooLong(source.name(), line);
    }
    window.position = lineEnd + (bytes[lineEnd] == '\r' && bytes[lineEnd + 1] == '\n' ? 2 : 1);
    if (runs) {
      joinSpacedParts();
    }
    return true;
  }

  public String file() {
    return source.name();
  }

  /** Whether the file stops here with no line end. */
  public boolean lacksLineEnd() {
    return lineEnd >= window.limit;
  }

  /** Whether a cell starts as a number does. */
  public boolean startsWithDigit(int cell) {
    return !isEmpty(cell)
        && Words.isDigit(bytes[starts[cell] + (bytes[starts[cell]] == '-' ? 1 : 0)]);
  }

  public long line() {
    return line;
  }

  public int count() {
    return count;
  }

  /** The number of cells up to the last that is not empty; 0 for an empty row. */
  public int width() {
    int width = count;
    while (width > 0 && isEmpty(Math.min(width - 1, LAST_SLOT))) {
      width--;
    }
    return width;
  }

  /** The cell's value if it is written like -12.5; else NaN. */
  public double plain(int cell) {
    return cell < count ? plain[cell] : Double.NaN;
  }

  public boolean isEmpty(int cell) {
    return cell >= count || starts[cell] == ends[cell];
  }

  public byte[] bytes() {
    return bytes;
  }

  public int start(int cell) {
    return starts[cell];
  }

  public int end(int cell) {
    return ends[cell];
  }

  public int lineStart() {
    return lineStart;
  }

  public int lineEnd() {
    return lineEnd;
  }

  public String text(int cell) {
    return isEmpty(cell) ? "" : Words.of(bytes, starts[cell], ends[cell]).replace("\"\"", "\"");
  }

  public List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (int cell = 0; cell < Math.min(count, LAST_SLOT + 1); cell++) {
      texts.add(text(cell));
    }
    return texts;
  }

  /** An error about this line. */
  public BadInput error(String problem) {
    return new BadInput(source.name() + ": line " + line + ": " + problem);
  }

  @Override
  public void close() {
    try {
      window.close();
    } catch (IOException e) {
      throw source.explain(e);
    }
  }

  /** Gives the place of the line's end. */
  private int split(int from) {
    byte[] text = bytes;
    int at = from;
    for (int cell = 0; ; cell++, at++) {
      int slot = Math.min(cell, LAST_SLOT);
      int start = runs ? skipPadding(at) : at;
      boolean negative = text[start] == '-';
      int firstDigit = negative ? start + 1 : start;
      long digits = 0;
      int next;
      for (at = firstDigit; (next = text[at]) >= '0' && next <= '9'; at++) {
        digits = digits * 10 + (next - '0');
      }
      int length = at - firstDigit;
      int decimals = 0;
      if (next == decimalMark) {
        int mark = at++;
        for (; (next = text[at]) >= '0' && next <= '9'; at++) {
          digits = digits * 10 + (next - '0');
        }
        decimals = at - mark - 1;
        length += decimals;
      }
      if ((next == separator || isLineEnd(next)) && length > 0 && length <= EXACT_DIGITS) {
        plain[slot] = (negative ? -digits : digits) / NumberText.POWERS_OF_TEN[decimals];
        starts[slot] = start;
        ends[slot] = at;
      } else {
        at = otherCell(slot, start);
        next = text[at];
      }
      if (isLineEnd(next)) {
        count = cell + 1;
        return at;
      }
    }
  }

  /** Gives the place of the separator or line end that follows the cell. */
  private int otherCell(int slot, int from) {
    int start = skipPadding(from);
    int closing = bytes[start] == '"' ? closingQuote(start, slot) : -1;
    int at = closing < 0 ? start : closing + 1;
    while (!endsCell(bytes[at])) {
      at++;
    }
    int end = closing < 0 ? at : closing;
    start += closing < 0 ? 0 : 1;
    while (start < end && bytes[start] == ' ') {
      start++;
    }
    while (end > start && (bytes[end - 1] == ' ' || bytes[end - 1] == '\t')) {
      end--;
    }
    plain[slot] = Double.NaN;
    starts[slot] = start;
    ends[slot] = end;
    return at;
  }

  /**
   * The quote that ends a quoted cell, or -1 if the opening one is mere text. A cell may hold line
   * ends, but not what looks like the next row: a ditto mark must not swallow readings.
   */
  private int closingQuote(int opening, int cellsBefore) {
    int lineEnds = 0;
    int separators = 0;
    for (int at = opening + 1; at < window.limit; at++) {
      if (bytes[at] == '"' && bytes[at + 1] == '"') {
        at++;
      } else if (bytes[at] == '"') {
        boolean closes = endsCell(bytes[at + 1]) || endsCell(bytes[skipPadding(at + 1)]);
        nextLine += closes ? lineEnds : 0;
        return closes ? at : -1;
      } else if (isLineEnd(bytes[at])) {
        lineEnds += bytes[at] == '\r' && bytes[at + 1] == '\n' ? 0 : 1;
      } else if (lineEnds > 0 && bytes[at] == separator && ++separators >= cellsBefore) {
        return -1;
      }
    }
    return -1;
  }

  /** Between spaces, "12.5 %" and "2026-03-31 11:59:59 PM" are one cell each. */
  private void joinSpacedParts() {
    int kept = 0;
    for (int cell = 0; cell < Math.min(count, LAST_SLOT + 1); cell++) {
      if (kept > 0
          && Double.isNaN(plain[cell])
          && Words.continues(bytes, starts[kept - 1], ends[kept - 1], starts[cell], ends[cell])) {
        ends[kept - 1] = ends[cell];
        plain[kept - 1] = Double.NaN;
      } else if (starts[cell] < ends[cell] || bytes[starts[cell]] == '"') {
        starts[kept] = starts[cell];
        ends[kept] = ends[cell];
        plain[kept++] = plain[cell];
      }
    }
    count = kept;
  }

  private int skipPadding(int from) {
    int at = from;
    while ((bytes[at] == ' ' || bytes[at] == '\t') && (runs || bytes[at] != separator)) {
      at++;
    }
    return at;
  }

  private boolean endsCell(int next) {
    return next == separator || isLineEnd(next) || (runs && next == '\t');
  }

  private static boolean isLineEnd(int next) {
    return next == '\n' || next == '\r';
  }
}
