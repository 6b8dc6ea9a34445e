package sootline.hal.can;

import java.io.IOException;
import java.nio.ByteBuffer;

/** An open CAN interface. It has no way to send a frame, or to change the interface. */
public interface CanLink extends AutoCloseable {
  /** How the interface is set now. A controller's mode can change only while it is down. */
  CanStatus status() throws IOException;

  /**
   * Adds the frames that have come, laid out as {@link CanFrame} says, as far as they fit. It waits
   * a tenth of a second for the first, and fails if the interface has gone down or away.
   */
  void read(ByteBuffer frames) throws IOException;

  @Override
  void close();
}
