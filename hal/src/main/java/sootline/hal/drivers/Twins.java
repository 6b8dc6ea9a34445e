package sootline.hal.drivers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sootline.hal.ak.AkTwin;
import sootline.hal.j1939.EngineTwin;
import sootline.hal.modbus.ModbusTwin;
import sootline.hal.polled.CapelecTwin;
import sootline.hal.polled.FuliTwin;
import sootline.hal.polled.NanhuaTwin;
import sootline.hal.text.TextTwin;
import sootline.hal.twin.Scene;
import sootline.hal.twin.Twin;

/** The twins that can be served on a port, by the name of their driver. */
public final class Twins {
  public static final List<String> NAMES =
      List.of("serial-text", "nht-6", "mqy-200", "flb-100", "cap3030", "ak", "modbus", "j1939");

  private Twins() {}

  /** The twin of one of {@link #NAMES}, for a serial line or for TCP. */
  public static Twin of(String driver, Scene scene, boolean tcp) {
    return switch (driver) {
      case "serial-text" -> new TextTwin(scene);
      case "nht-6" -> NanhuaTwin.nht6(scene);
      case "mqy-200" -> NanhuaTwin.mqy200(scene);
      case "flb-100" -> new FuliTwin(scene);
      case "cap3030" -> new CapelecTwin(scene);
      case "ak" -> new AkTwin(scene);
      case "modbus" -> new ModbusTwin(scene, tcp);
      case "j1939" -> new EngineTwin(scene);
      default -> throw new IllegalArgumentException("no twin for " + driver);
    };
  }

  /** What a {@code [[source]]} table needs, beyond its driver and place, to read that twin. */
  public static Map<String, Object> settings(String driver) {
    return switch (driver) {
      case "serial-text" -> Map.of("fields", TextTwin.FIELDS);
      case "modbus" ->
          table(
              "register",
              List.of(table("address", 0, "type", "int16", "scale", 0.1)),
              "status",
              List.of(
                  table("name", "warming-up", "address", 2, "bit", 0),
                  table("name", "dirty-optics", "address", 2, "bit", 1)));
      default -> Map.of();
    };
  }

  /** Keys and values in turn, kept in that order for printing. */
  private static Map<String, Object> table(Object... pairs) {
    Map<String, Object> table = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      table.put(pairs[i].toString(), pairs[i + 1]);
    }
    return table;
  }
}
