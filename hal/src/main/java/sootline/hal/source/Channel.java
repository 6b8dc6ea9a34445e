package sootline.hal.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import sootline.input.Setting;
import sootline.input.Spelling;
import sootline.input.Table;

/**
 * A named signal and the values that are physically possible for it. The margins leave room for the
 * offset and gain errors that a zero and span correct.
 *
 * @param coded whether its values are whole-number codes
 */
public record Channel(String name, double min, double max, boolean coded) {
  private static final Map<String, Channel> KNOWN = known();

  /** The key that names one channel. */
  public static final Setting ONE =
      Setting.text("channel", "Channel").among(names()).usually("opacity").prominent();

  /** The usual ones come first. */
  public static List<String> names() {
    return Stream.concat(
            Stream.of("opacity", "speed", "throttle", "torque"), KNOWN.keySet().stream().sorted())
        .distinct()
        .toList();
  }

  /** The key that picks from the channels that a driver has. */
  public static Setting pick(List<String> offered, List<String> usual) {
    List<String> words =
        Stream.concat(
                offered.stream(),
                names().stream()
                    .filter(name -> offered.contains("opacity") && of(name).isOpacity()))
            .distinct()
            .toList();
    return Setting.texts("channels", "Channels").among(words).usually(usual);
  }

  public static Channel in(Table settings) {
    return named(settings, ONE.key(), ONE.textIn(settings));
  }

  /** The channel that a setting names. A clean trace's column, such as speed_rpm, will do. */
  public static Channel named(Table settings, String key, String name) {
    String plain =
        name.strip().toLowerCase(Locale.ROOT).replaceFirst("_(pct|rpm|nm|c|kpa|g_kg)$", "");
    if (!KNOWN.containsKey(plain)) {
      String nearest = Spelling.nearest(plain, KNOWN.keySet()).orElseThrow();
      throw settings.error(
          key, "names \"" + name + "\", which is not a channel; the nearest one is " + nearest);
    }
    return of(plain);
  }

  /** The {@code channels} that the settings pick from those on offer, or else the usual ones. */
  public static List<String> picked(Table settings, List<String> offered, List<String> usual) {
    if (!settings.has("channels")) {
      return usual;
    }
    List<String> picked = new ArrayList<>();
    for (String name : settings.texts("channels")) {
      Channel channel = named(settings, "channels", name);
      if (!offered.contains(channel.isOpacity() ? "opacity" : channel.name)) {
        throw settings.error(
            "channels", "names " + name + "; this driver gives " + String.join(", ", offered));
      }
      picked.add(channel.name);
    }
    if (picked.isEmpty() || picked.stream().filter(name -> of(name).isOpacity()).count() > 1) {
      throw settings.error(
          "channels", "must name one or more of these, each once: " + String.join(", ", offered));
    }
    return picked;
  }

  static Channel of(String name) {
    Channel channel = KNOWN.get(name);
    if (channel == null) {
      throw new IllegalArgumentException("no channel " + name);
    }
    return channel;
  }

  public boolean isOpacity() {
    return name.startsWith("opacity");
  }

  boolean possible(double value) {
    return value >= min && value <= max && (!coded || value == Math.rint(value));
  }

  private static Map<String, Channel> known() {
    Map<String, Channel> all = new LinkedHashMap<>();
    add(all, -10, 110, false, "opacity", "throttle");
    add(all, 0, 2, true, "regen_state");
    for (int n = 2; n <= 9; n++) {
      add(all, -10, 110, false, "opacity" + n);
      add(all, 0, 2, true, "regen" + n + "_state");
    }
    add(all, -100, 20_000, false, "speed");
    add(all, -1e6, 1e6, false, "torque");
    add(all, -10, 250, false, "load");
    add(all, -2, 8, true, "notch");
    add(all, -0.5, 10.5, false, "fsn");
    add(all, 0, 1000, false, "manifold_pressure");
    add(all, 30, 130, false, "barometer");
    add(all, -1, 200, false, "humidity");
    add(all, 0, 1, true, "emergency_aecd", "starting", "operating");
    for (String place :
        List.of("manifold", "coolant", "ambient", "oil", "intake", "fuel", "tube")) {
      add(all, -90, 400, false, place + "_temp");
    }
    add(all, -90, 1500, false, "exhaust_temp", "gas_temp");
    return all;
  }

  private static void add(
      Map<String, Channel> all, double min, double max, boolean coded, String... names) {
    for (String name : names) {
      all.put(name, new Channel(name, min, max, coded));
    }
  }
}
