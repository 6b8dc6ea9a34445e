package sootline.tracefile.bytes;

import sootline.input.BadInput;

/** The most that a trace may hold, and the refusal for each limit. */
public final class Limits {
  public static final long TRACE_BYTES = 4L << 30;
  public static final int LINE_BYTES = 64 << 10;
  public static final int COLUMNS = 1000;

  private Limits() {}

  static BadInput tooLarge(String file) {
    return new BadInput(
        file + ": is over the limit of 4 GB for an unpacked trace; split it into one file a test");
  }

  public static BadInput lineTooLong(String file, long line) {
    return new BadInput(
        "%s: line %d: is over the limit of 64 KB a line; save the trace with one row on each line"
            .formatted(file, line));
  }

  public static BadInput tooManyColumns(String file, long line) {
    return new BadInput(
        "%s: line %d: is over the limit of 1,000 columns; save only the channels of the test"
            .formatted(file, line));
  }
}
