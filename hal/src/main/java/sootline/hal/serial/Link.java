package sootline.hal.serial;

import java.io.IOException;
import sootline.hal.source.Device.Step;

/** An open stream of bytes in both directions. */
public interface Link extends AutoCloseable {
  /** The longest that a read waits. Linux counts a serial time-out in steps of this size. */
  int WAIT_MS = 100;

  /** A two-wire line that turns round after a request often adds one byte of zeros or of ones. */
  static boolean isTurnRound(byte next) {
    return next == 0 || next == -1;
  }

  /** Reads what has arrived, and gives 0 if nothing does within {@link #WAIT_MS}. */
  int read(byte[] buffer) throws IOException;

  void write(byte[] bytes) throws IOException;

  /** Writes bytes that ask for a reply, and that may be sent again on a new connection. */
  default void request(byte[] bytes) throws IOException {
    write(bytes);
  }

  /** How often a request has had to make the connection again. */
  default int redials() {
    return 0;
  }

  /** Does some work while no other source uses the line. */
  default void hold(Step work) throws IOException {
    work.run();
  }

  /** Whether other sources use the line too. */
  default boolean shared() {
    return false;
  }

  /** Throws away what has arrived and is unread, such as a reply that came too late. */
  void discardInput() throws IOException;

  @Override
  void close();
}
