package sootline.tracefile.bytes;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;

/** Tells a watcher how many bytes have been read so far. The watcher may refuse by throwing. */
final class Counted extends FilterInputStream {
  private final LongConsumer watcher;
  private long bytes;

  Counted(InputStream in, LongConsumer watcher) {
    super(in);
    this.watcher = watcher;
  }

  @Override
  public int read() throws IOException {
    int next = in.read();
    watcher.accept(next < 0 ? bytes : ++bytes);
    return next;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = in.read(into, offset, length);
    bytes += Math.max(count, 0);
    watcher.accept(bytes);
    return count;
  }
}
