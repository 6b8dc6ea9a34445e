package sootline.tracefile.cells;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import sootline.tracefile.bytes.Limits;

/**
 * The part of a stream that is in memory. It always holds the longest line allowed, and a line feed
 * after its last byte, so that a scan needs no other test for the end.
 */
final class ByteWindow implements Closeable {
  private static final int CAPACITY = 256 << 10;

  final byte[] bytes = new byte[CAPACITY + 2];
  int position;
  int limit;

  private final InputStream in;
  private boolean ended;

  ByteWindow(InputStream in) {
    this.in = in;
  }

  /** Whether a line starts at {@link #position}. */
  boolean holdsLine() throws IOException {
    if (limit - position < Limits.LINE_BYTES + 2 && !ended) {
      refill();
    }
    return position < limit;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private void refill() throws IOException {
    int kept = limit - position;
    System.arraycopy(bytes, position, bytes, 0, kept);
    limit = kept + in.readNBytes(bytes, kept, CAPACITY - kept);
    ended = limit < CAPACITY;
    bytes[limit] = '\n';
    bytes[limit + 1] = '\n';
    boolean byteOrderMark =
        limit >= 3 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB && bytes[2] == (byte) 0xBF;
    position = byteOrderMark ? 3 : 0;
  }
}
