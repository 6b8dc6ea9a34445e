package sootline.hal.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import sootline.hal.serial.BurstTimes;
import sootline.hal.serial.Link;
import sootline.hal.source.Feed;

/**
 * Cuts a stream into lines, and gives each a time. It passes on only lines that it saw whole: not
 * the first after opening, one that stalled part way, or one that is too long.
 */
final class LineReader {
  private static final int EMPTY_READS_OF_A_STALL = 3;

  private final Link link;
  private final Feed feed;
  private final Framer framer;
  private final String suspects;
  private final BurstTimes times = new BurstTimes();
  private final byte[] buffer = new byte[16 * 1024];
  private int emptyReads;
  private int redials;
  private boolean sawEtx;
  private boolean everEnded;
  private boolean everHeard;

  /** Takes a line that is not empty, without its end. */
  @FunctionalInterface
  interface Listener {
    void line(byte[] bytes, long nanos);
  }

  LineReader(Link link, Feed feed, Framer framer, String suspects) {
    this.link = link;
    this.feed = feed;
    this.framer = framer;
    this.suspects = suspects;
  }

  /** Reads once, and tells whether anything came. */
  boolean read(Listener listener) throws IOException {
    int count = link.read(buffer);
    if (link.redials() != redials) {
      redials = link.redials();
      framer.expectStart();
    }
    everHeard |= count > 0;
    emptyReads = count == 0 ? emptyReads + 1 : 0;
    if (emptyReads == EMPTY_READS_OF_A_STALL && framer.midLine()) {
      // What follows is this line's rest or a new line, and nothing tells which.
      feed.drop("a line stopped half way; " + endCure());
      framer.breakOff();
    }
    List<byte[]> lines = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      sawEtx |= buffer[i] == Framer.ETX;
      if (framer.overfull() && framer.whole()) {
        feed.drop("a line is over " + Framer.LONGEST_LINE + " bytes; " + endCure());
      }
      byte[] line = framer.take(buffer[i]);
      if (line.length > 0) {
        lines.add(line);
      }
    }
    if (!lines.isEmpty()) {
      everEnded = true;
      times.burst(feed.clock().nanos(), lines.size());
      lines.forEach(line -> listener.line(line, times.next()));
    } else if (count > 0 && !everEnded && framer.midLine()) {
      feed.overheard("bytes come, but no line ends; " + endCure());
    }
    return count > 0;
  }

  /** Whether nothing has come since opening, for longer than a line may stall. */
  boolean quietFromTheStart() {
    return !everHeard && emptyReads >= EMPTY_READS_OF_A_STALL;
  }

  private String endCure() {
    return sawEtx && !everEnded
        ? Framer.ETX_CURE
        : "check " + suspects + ", and set frame_end if lines do not end with CR or LF";
  }
}
