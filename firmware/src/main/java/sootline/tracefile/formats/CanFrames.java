package sootline.tracefile.formats;

import java.util.HexFormat;
import sootline.input.BadInput;
import sootline.tracefile.bytes.ByteSource;
import sootline.tracefile.cells.Cells;
import sootline.tracefile.cells.Decimal;
import sootline.tracefile.cells.Dialect;
import sootline.tracefile.cells.NumberText;
import sootline.tracefile.table.Markers;

/**
 * The 29-bit data frames of a candump log: {@code (time) can0 0CF00400#F07D...} as {@code -l}
 * writes them, or {@code (time) can0 0CF00400 [8] F0 7D ...} as {@code -ta} does.
 */
final class CanFrames implements AutoCloseable {
  private static final int EXTENDED_DIGITS = 8;
  private static final int ERROR_FRAME = 1 << 29;

  private enum Kind {
    FRAME,
    OTHER_TRAFFIC,
    MALFORMED
  }

  private final Cells cells;
  private final byte[] bytes;
  private final NumberText numbers = new NumberText();
  private final byte[] data = new byte[8];
  private double origin = Double.NaN;
  private double seconds;
  private int id;
  private int length;

  CanFrames(ByteSource source) {
    cells = new Cells(source, Dialect.SPACES);
    bytes = cells.bytes();
  }

  boolean next() {
    while (cells.next()) {
      Kind kind = cells.width() == 0 || Markers.isComment(cells) ? Kind.OTHER_TRAFFIC : parse();
      if (kind == Kind.MALFORMED && !cells.lacksLineEnd()) {
        throw error("is not a frame such as (1635188455.02) can0 0CF00400#F07D7D; remove the line");
      }
      if (kind == Kind.FRAME) {
        return true;
      }
    }
    return false;
  }

  /** From the log's first line. */
  double seconds() {
    return seconds;
  }

  String bus() {
    return cells.text(1);
  }

  boolean isOn(String bus) {
    boolean same = cells.end(1) - cells.start(1) == bus.length();
    for (int i = 0; same && i < bus.length(); i++) {
      same = bytes[cells.start(1) + i] == bus.charAt(i);
    }
    return same;
  }

  int id() {
    return id;
  }

  byte[] data() {
    return data;
  }

  int length() {
    return length;
  }

  long line() {
    return cells.line();
  }

  BadInput error(String problem) {
    return cells.error(problem);
  }

  @Override
  public void close() {
    cells.close();
  }

  private Kind parse() {
    if (cells.count() < 3 || bytes[cells.start(0)] != '(') {
      return Kind.MALFORMED;
    }
    double time = numbers.parse(bytes, cells.start(0) + 1, cells.end(0), Decimal.EITHER);
    if (Double.isNaN(time) || numbers.end() != cells.end(0) - 1) {
      return Kind.MALFORMED;
    }
    origin = Double.isNaN(origin) ? time : origin;
    seconds = Math.rint((time - origin) * 1e6) / 1e6;
    int at = cells.start(2);
    for (id = 0; HexFormat.isHexDigit(bytes[at]); at++) {
      id = id << 4 | HexFormat.fromHexDigit(bytes[at]);
    }
    int digits = at - cells.start(2);
    boolean compact = bytes[at] == '#';
    if ((digits != 3 && digits != EXTENDED_DIGITS)
        || (!compact && (cells.isEmpty(3) || bytes[cells.start(3)] != '['))) {
      return Kind.MALFORMED;
    }
    if (digits != EXTENDED_DIGITS || (id & ERROR_FRAME) != 0) {
      return Kind.OTHER_TRAFFIC;
    }
    return compact ? compactData(at + 1, cells.end(2)) : spacedData();
  }

  /** A second # starts a CAN FD frame, and R a request. */
  private Kind compactData(int from, int to) {
    if (bytes[from] == '#' || bytes[from] == 'R') {
      return Kind.OTHER_TRAFFIC;
    }
    int at = from;
    for (length = 0; length < data.length && at < to && octet(at); at += 2) {
      length++;
    }
    return at == to || bytes[at] == '_' ? Kind.FRAME : Kind.MALFORMED;
  }

  private Kind spacedData() {
    int declared = bytes[cells.start(3) + 1] - '0';
    if (cells.end(3) - cells.start(3) != 3 || cells.isEmpty(4) || bytes[cells.start(4)] == 'r') {
      return Kind.OTHER_TRAFFIC;
    }
    length = 0;
    while (length < Math.min(declared, data.length)
        && !cells.isEmpty(4 + length)
        && octet(cells.start(4 + length))) {
      length++;
    }
    return length == declared ? Kind.FRAME : Kind.MALFORMED;
  }

  /** Stores two hex digits as the next byte, if that is what they are. */
  private boolean octet(int at) {
    boolean hex = HexFormat.isHexDigit(bytes[at]) && HexFormat.isHexDigit(bytes[at + 1]);
    if (hex) {
      data[length] =
          (byte) (HexFormat.fromHexDigit(bytes[at]) << 4 | HexFormat.fromHexDigit(bytes[at + 1]));
    }
    return hex;
  }
}
