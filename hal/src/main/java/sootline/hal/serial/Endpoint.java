package sootline.hal.serial;

import java.io.IOException;
import sootline.input.Table;

/** Somewhere that a link can be opened to. */
public interface Endpoint {
  /** The TCP port of a protocol that has no usual one. */
  int NO_TCP_PORT = 0;

  /** A serial port, or a TCP address if the settings have {@code host}. */
  static Endpoint of(Table settings, int usualBaud, int usualTcpPort) {
    return settings.has("host")
        ? TcpEndpoint.of(settings, usualTcpPort)
        : SerialEndpoint.of(settings, usualBaud);
  }

  /** The port or the address, as the user wrote it. */
  String name();

  /** The same for every name of one port or address. */
  default String identity() {
    return name();
  }

  /** What all who share it must agree on. */
  default String lineSettings() {
    return "";
  }

  /** What to check, on this kind of link, when nothing sound comes over it. */
  String suspects();

  Link open() throws IOException;

  /** Whether only one process can have it open. */
  default boolean exclusive() {
    return false;
  }
}
