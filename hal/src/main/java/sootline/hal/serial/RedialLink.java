package sootline.hal.serial;

import java.io.IOException;
import sootline.hal.source.HungUp;

/**
 * A connection that is made again when a request finds it closed, as devices close one that is idle
 * or has had its reply. One that never gave a byte, or closes within a reply, is not made again.
 */
final class RedialLink implements Link {
  private final Dial dial;
  private Link link;
  private byte[] unanswered = {};
  private boolean served;
  private int redials;

  /** Makes a connection. */
  @FunctionalInterface
  interface Dial {
    Link open() throws IOException;
  }

  RedialLink(Dial dial) throws IOException {
    this.dial = dial;
    link = dial.open();
  }

  @Override
  public int read(byte[] buffer) throws IOException {
    try {
      int count = link.read(buffer);
      if (count > 0) {
        served = true;
        unanswered = new byte[0];
      }
      return count;
    } catch (HungUp e) {
      redial(e);
      return read(buffer);
    }
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    link.write(bytes);
  }

  @Override
  public void request(byte[] bytes) throws IOException {
    unanswered = bytes;
    try {
      link.write(bytes);
    } catch (HungUp e) {
      redial(e);
    }
  }

  @Override
  public void discardInput() throws IOException {
    try {
      link.discardInput();
    } catch (HungUp e) {
      // Nothing is left to discard, and the request that follows finds the connection closed.
    }
  }

  @Override
  public int redials() {
    return redials;
  }

  @Override
  public void close() {
    link.close();
  }

  private void redial(HungUp cause) throws IOException {
    if (!served || unanswered.length == 0) {
      throw cause;
    }
    link.close();
    link = dial.open();
    served = false;
    redials++;
    link.write(unanswered);
  }
}
