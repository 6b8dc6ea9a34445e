package sootline.hal.serial;

import java.io.IOException;
import java.util.Arrays;
import sootline.hal.source.Feed;

/** Sends a request, and finds its reply among whatever comes back, in however many pieces. */
public final class Exchange {
  private static final int MOST_BYTES = 2048;

  private final Link link;
  private final Feed feed;
  private final long patienceNanos;
  private final byte[] piece = new byte[512];
  private final byte[] received = new byte[MOST_BYTES + piece.length];

  /** Recognises the reply to one request. */
  @FunctionalInterface
  public interface Framing {
    /** No reply begins here, or it is not all here yet. */
    int NONE = 0;

    /** What begins here is as long as it will get, and is not a sound reply. */
    int BROKEN = -1;

    /** The length of the sound reply that begins at {@code at}, or one of the two constants. */
    int length(byte[] bytes, int at, int end);
  }

  /** A sound reply, or else all the bytes that came instead. */
  public record Reply(boolean sound, @SuppressWarnings("ArrayRecordComponent") byte[] bytes) {}

  public Exchange(Link link, Feed feed, long patienceNanos) {
    this.link = link;
    this.feed = feed;
    this.patienceNanos = patienceNanos;
  }

  public Reply ask(byte[] request, Framing framing) throws IOException {
    link.discardInput();
    link.write(request);
    long askedNanos = feed.clock().nanos();
    int end = 0;
    boolean broken = false;
    while (end < MOST_BYTES && patient(askedNanos)) {
      int count = link.read(piece);
      if (count == 0 && broken) {
        break;
      }
      System.arraycopy(piece, 0, received, end, count);
      end += count;
      int found = -1;
      for (int at = 0; at < end; at++) {
        int length = framing.length(received, at, end);
        broken |= length == Framing.BROKEN;
        // Noise can borrow a reply's first bytes and still sum up, so a clean ending wins.
        if (length > 0 && (found < 0 || at + length == end)) {
          found = at;
          if (at + length == end) {
            break;
          }
        }
      }
      if (found >= 0) {
        return take(found, framing.length(received, found, end));
      }
    }
    if (end > 0) {
      feed.drop("its replies are garbled; check the driver, the baud rate and the cable");
    }
    return new Reply(false, Arrays.copyOf(received, end));
  }

  /** Lets a late reply arrive and go by, where it could be taken for that of the next request. */
  public void letLateReplyPass() throws IOException {
    long fromNanos = feed.clock().nanos();
    while (patient(fromNanos)) {
      link.read(piece);
    }
  }

  private boolean patient(long sinceNanos) {
    return feed.clock().nanos() - sinceNanos < patienceNanos
        && !Thread.currentThread().isInterrupted();
  }

  private Reply take(int at, int length) {
    if (at > 0) {
      feed.drop("noise comes before its replies; check the cable and its shield");
    }
    return new Reply(true, Arrays.copyOfRange(received, at, at + length));
  }
}
