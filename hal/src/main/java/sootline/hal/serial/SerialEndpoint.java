package sootline.hal.serial;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import sootline.input.Setting;
import sootline.input.Table;

/** A serial port and its line settings. */
public record SerialEndpoint(Path port, int baud, int dataBits, Parity parity, int stopBits)
    implements Endpoint {
  private static final Setting PORT =
      Setting.text("port", "Serial port")
          .hint("Such as /dev/ttyUSB0.")
          .prominent()
          .offering("ports");
  private static final Setting BAUD = Setting.number("baud", "Baud rate", 300, 4_000_000);
  private static final Setting DATA_BITS =
      Setting.number("data_bits", "Data bits", 7, 8).usually(8);
  private static final Setting PARITY =
      Setting.choice("parity", "Parity", Parity.class).usually(Parity.NONE);
  private static final Setting STOP_BITS =
      Setting.number("stop_bits", "Stop bits", 1, 2).usually(1);

  /** The parity bit. */
  public enum Parity {
    NONE,
    ODD,
    EVEN
  }

  static List<Setting> keys(int usualBaud) {
    return List.of(PORT, BAUD.usually(usualBaud), DATA_BITS, PARITY, STOP_BITS);
  }

  public static SerialEndpoint of(Table settings, int usualBaud) {
    String port = PORT.required("name the serial port, such as \"/dev/ttyUSB0\"").textIn(settings);
    if (!port.startsWith("/") || port.indexOf('\0') >= 0) {
      throw PORT.error(
          settings, "is \"" + port + "\"; give the whole path, such as \"/dev/ttyUSB0\"");
    }
    return new SerialEndpoint(
        Path.of(port),
        BAUD.usually(usualBaud).wholeIn(settings),
        DATA_BITS.wholeIn(settings),
        PARITY.choiceIn(settings, Parity.class),
        STOP_BITS.wholeIn(settings));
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
