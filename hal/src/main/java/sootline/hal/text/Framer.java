package sootline.hal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;

/** Gathers bytes into a line: up to CR or LF, or else up to a given end and from any STX. */
final class Framer {
  static final byte STX = 2;
  static final byte ETX = 3;
  static final int LONGEST_LINE = 1024;
  static final String ETX_CURE = "its frames end with ETX, so set frame_end = \"\\u0003\"";

  private final byte[] end;
  private final boolean stxBegins;
  private final byte[] line;
  private int length;
  private boolean whole;
  private boolean stxSeen;

  /** Part of a number was forgotten, and its rest may still come, however late. */
  private boolean severed;

  /** With no {@code end}, CR and LF each end a line. */
  Framer(byte[] end) {
    this.end = end;
    boolean stxEnds = false;
    for (byte next : end) {
      stxEnds |= next == STX;
    }
    stxBegins = end.length > 0 && !stxEnds;
    line = new byte[LONGEST_LINE + end.length + 1];
  }

  /** Takes a byte, and gives the line that it ends: empty if none, or if its start was not seen. */
  byte[] take(byte next) {
    boolean newline = next == '\n' || next == '\r';
    if (stxBegins && next == STX) {
      restart(true);
      stxSeen = true;
    }
    if (overfull()) {
      System.arraycopy(line, length - end.length, line, 0, end.length);
      length = end.length;
      whole = false;
    }
    line[length++] = next;
    int endLength = Math.max(1, end.length);
    int from = length - endLength;
    if (end.length == 0
        ? !newline
        : from < 0 || !Arrays.equals(line, from, length, end, 0, end.length)) {
      return new byte[0];
    }
    byte[] ended = whole ? Arrays.copyOfRange(line, start(from), from) : new byte[0];
    restart(true);
    return ended;
  }

  /** Forgets the unended bytes; {@code atStart} says whether the next byte begins a line. */
  void restart(boolean atStart) {
    length = 0;
    whole = atStart;
    severed &= !atStart;
  }

  /** Forgets the unended bytes, where the line or its connection broke off. */
  void breakOff() {
    severed |= midLine() && new String(line, 0, length, ISO_8859_1).matches("(?s).*[-.,\\d].*");
    restart(false);
  }

  /** Takes the next byte to begin a line, unless a device server may hold the rest of the last. */
  void expectStart() {
    breakOff();
    restart(!severed);
  }

  boolean overfull() {
    return length == line.length;
  }

  boolean whole() {
    return whole;
  }

  /** Whether a line has begun. What trails a frame, such as its checksum or CR LF, begins none. */
  boolean midLine() {
    return stxSeen ? length > 0 && line[0] == STX : start(length) < length;
  }

  /** Frames are often set on lines of their own as well. */
  private int start(int to) {
    int start = 0;
    while (start < to && (line[start] == '\n' || line[start] == '\r')) {
      start++;
    }
    return start;
  }

  byte[] unended() {
    return Arrays.copyOf(line, length);
  }
}
