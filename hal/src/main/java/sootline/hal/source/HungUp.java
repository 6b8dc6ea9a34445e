package sootline.hal.source;

import java.io.IOException;

/** The far end closed the connection. Many do when it is idle, so this alone is no fault. */
public final class HungUp extends IOException {
  private static final long serialVersionUID = 1L;

  public HungUp(String message, IOException cause) {
    super(message, cause);
  }
}
