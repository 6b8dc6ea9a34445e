package sootline.hal.serial;

import java.io.IOException;

/** An open stream of bytes in both directions. */
public interface Link extends AutoCloseable {
  /** The longest that a read waits. Linux counts a serial time-out in steps of this size. */
  int WAIT_MS = 100;

  /** Reads what has arrived, and gives 0 if nothing does within {@link #WAIT_MS}. */
  int read(byte[] buffer) throws IOException;

  void write(byte[] bytes) throws IOException;

  /** Throws away what has arrived and is unread, such as a reply that came too late. */
  void discardInput() throws IOException;

  @Override
  void close();
}
