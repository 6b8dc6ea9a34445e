package sootline.hal.serial;

import java.io.IOException;

/** Somewhere that a link can be opened to. */
public interface Endpoint {
  /** The port or the address, as the user wrote it. */
  String name();

  Link open() throws IOException;

  /** Whether only one process can have it open. */
  default boolean exclusive() {
    return false;
  }
}
