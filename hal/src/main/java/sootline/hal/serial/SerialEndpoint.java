package sootline.hal.serial;

import java.io.IOException;
import java.nio.file.Path;
import sootline.input.Table;

/** A serial port and its line settings. */
public record SerialEndpoint(Path port, int baud, int dataBits, Parity parity, int stopBits)
    implements Endpoint {

  /** The parity bit. */
  public enum Parity {
    NONE,
    ODD,
    EVEN
  }

  public static SerialEndpoint of(Table settings, int usualBaud) {
    String port = settings.requireText("port", "name the serial port, such as \"/dev/ttyUSB0\"");
    if (!port.startsWith("/") || port.indexOf('\0') >= 0) {
      throw settings.error(
          "port", "is \"" + port + "\"; give the whole path, such as \"/dev/ttyUSB0\"");
    }
    return new SerialEndpoint(
        Path.of(port),
        settings.whole("baud", 300, 4_000_000, usualBaud),
        settings.whole("data_bits", 7, 8, 8),
        settings.choice("parity", Parity.class).orElse(Parity.NONE),
        settings.whole("stop_bits", 1, 2, 1));
  }

  @Override
  public String name() {
    return port.toString();
  }

  @Override
  public String identity() {
    try {
      return port.toRealPath().toString();
    } catch (IOException absent) {
      return name();
    }
  }

  @Override
  public String lineSettings() {
    return baud + " " + dataBits + parity.name().charAt(0) + stopBits;
  }

  @Override
  public String suspects() {
    return "the cable, baud and parity";
  }

  @Override
  public Link open() throws IOException {
    return SerialLink.open(this);
  }

  @Override
  public boolean exclusive() {
    return true;
  }
}
