package sootline.hal;

import static sootline.hal.Settings.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import sootline.hal.drivers.Twins;
import sootline.hal.twin.Scene;
import sootline.hal.twin.Twin;

/** Each way of polling, with settings that read its twin's opacity first. */
public enum Rig {
  NHT("nht-6"),
  MQY("mqy-200"),
  FLB("flb-100"),
  CAP("cap3030"),
  AK("ak"),
  TEXT("serial-text", "fields", List.of("opacity", "speed", "throttle", "torque"), "poll", "?\r"),
  BARE_TEXT("serial-text", "fields", List.of("opacity", "skip", "skip", "skip"), "poll", "?"),
  /** Its two reads have replies of one shape. */
  RTU("modbus", "register", twoBlocks()),
  TCP("modbus", "register", twoBlocks());

  public final String driver;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Object[] pairs;

  Rig(String driver, Object... pairs) {
    this.driver = driver;
    this.pairs = pairs;
  }

  public Twin twin(Scene scene) {
    return Twins.of(driver, scene, this == TCP);
  }

  public Object[] settings(Map<String, Object> place, Object... more) {
    List<Object> all = new ArrayList<>(List.of(pairs));
    place.forEach((key, value) -> all.addAll(List.of(key, value)));
    if (this == RTU && place.containsKey("host")) {
      all.addAll(List.of("rtu_over_tcp", true));
    }
    all.addAll(List.of(more));
    return all.toArray();
  }

  public Bench bench(Object... more) {
    Map<String, Object> place =
        this == TCP ? Map.of("host", "localhost") : Map.of("port", "/nowhere/tty");
    return new Bench(driver, settings(place, more));
  }

  private static List<Object> twoBlocks() {
    return List.of(map("address", 0, "scale", 0.1), map("address", 2, "channel", "speed"));
  }
}
