package sootline.hal.serial;

import java.io.IOException;
import java.util.List;
import sootline.input.Setting;
import sootline.input.Table;

/** Somewhere that a link can be opened to. */
public interface Endpoint {
  /** The TCP port of a protocol that has no usual one. */
  int NO_TCP_PORT = 0;

  /** The keys that place an instrument, with its protocol's usual values. */
  record Keys(int usualBaud, int usualTcpPort) {
    public List<Setting> all() {
      return Setting.all(SerialEndpoint.keys(usualBaud), TcpEndpoint.keys(usualTcpPort));
    }

    /** A serial port, or a TCP address if the settings have a host. */
    public Endpoint in(Table settings) {
      return TcpEndpoint.HOST.isIn(settings)
          ? TcpEndpoint.of(settings, usualTcpPort)
          : SerialEndpoint.of(settings, usualBaud);
    }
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
