package sootline.hal.serial;

import java.io.IOException;
import sootline.hal.source.Feed;

/**
 * Cuts a stream into lines ended by CR or LF, and gives each a time. It passes on only lines that
 * it saw whole: not the first after opening, one that stalled part way, or one that is too long.
 */
public final class LineReader {
  public static final int LONGEST_LINE = 1024;
  private static final int EMPTY_READS_OF_A_STALL = 3;

  private final Link link;
  private final Feed feed;
  private final Listener listener;
  private final BurstTimes times = new BurstTimes();
  private final byte[] buffer = new byte[16 * 1024];
  private final byte[] line = new byte[LONGEST_LINE];
  private int length;
  private int emptyReads;
  private boolean skipping = true;

  /** Takes a line that is not empty, without its end. The array is used again. */
  @FunctionalInterface
  public interface Listener {
    void line(byte[] bytes, int length, long nanos);
  }

  public LineReader(Link link, Feed feed, Listener listener) {
    this.link = link;
    this.feed = feed;
    this.listener = listener;
  }

  /** Reads once, and tells whether a line ended. */
  public boolean read() throws IOException {
    int count = link.read(buffer);
    emptyReads = count == 0 ? emptyReads + 1 : 0;
    if (length > 0 && emptyReads >= EMPTY_READS_OF_A_STALL) {
      // What follows is this line's rest or a new line, and nothing tells which.
      skip("a line stopped half way; check the cable, and that lines end with CR or LF");
    }
    int lines = lineEnds(count);
    if (lines > 0) {
      times.burst(feed.clock().nanos(), lines);
    }
    for (int i = 0; i < count; i++) {
      take(buffer[i]);
    }
    return lines > 0;
  }

  private void take(byte next) {
    if (isEnd(next)) {
      if (length > 0) {
        listener.line(line, length, times.next());
      }
      length = 0;
      skipping = false;
    } else if (length == LONGEST_LINE) {
      skip("a line is over " + LONGEST_LINE + " bytes; check the baud rate");
    } else if (!skipping) {
      line[length++] = next;
    }
  }

  private void skip(String why) {
    feed.drop(why);
    length = 0;
    skipping = true;
  }

  private int lineEnds(int count) {
    int ends = 0;
    boolean inLine = length > 0;
    for (int i = 0; i < count; i++) {
      boolean end = isEnd(buffer[i]);
      ends += end && inLine ? 1 : 0;
      inLine = !end;
    }
    return ends;
  }

  private static boolean isEnd(byte next) {
    return next == '\n' || next == '\r';
  }
}
