package sootline.smoke;

import java.util.Map;
import java.util.regex.Pattern;

/** The channels that a trace can hold: their names, units and columns in a clean CSV file. */
public final class Channels {
  public static final String OPACITY = "opacity";
  public static final String SPEED = "speed";
  public static final String THROTTLE = "throttle";
  public static final String TORQUE = "torque";

  /** Coded by {@link Notch}. */
  public static final String NOTCH = "notch";

  /** 0 none, 1 pending, 2 active. Further signals are {@code regen2_state} and so on. */
  public static final String REGEN_STATE = "regen_state";

  /** Filter smoke number. */
  public static final String FSN = "fsn";

  public static final String MANIFOLD_TEMP = "manifold_temp";

  /** Absolute, not gauge. */
  public static final String MANIFOLD_PRESSURE = "manifold_pressure";

  public static final String COOLANT_TEMP = "coolant_temp";
  public static final String EXHAUST_TEMP = "exhaust_temp";
  public static final String AMBIENT_TEMP = "ambient_temp";
  public static final String OIL_TEMP = "oil_temp";
  public static final String BAROMETER = "barometer";

  /** Grams of water in a kilogram of dry air. */
  public static final String HUMIDITY = "humidity";

  /** 1 while an emergency-vehicle AECD is active, else 0. */
  public static final String EMERGENCY_AECD = "emergency_aecd";

  /** 1 while the engine is starting, else 0. */
  public static final String STARTING = "starting";

  public static final int MOST_METERS = 9;

  private static final Pattern METER = Pattern.compile("opacity[2-9]?");
  private static final Map<String, String> SUFFIX_OF_UNIT =
      Map.of("%", "_pct", "rpm", "_rpm", "N·m", "_nm", "°C", "_c", "kPa", "_kpa", "g/kg", "_g_kg");

  private Channels() {}

  /** The channel of a meter, counted from 1: {@code opacity}, {@code opacity2}, ... */
  public static String opacity(int meter) {
    return meter == 1 ? OPACITY : OPACITY + meter;
  }

  public static boolean isOpacity(String channel) {
    return METER.matcher(channel).matches();
  }

  /** The unit that a channel's values have in a trace; empty for a code or a pure number. */
  public static String unit(String channel) {
    return switch (channel) {
      case SPEED -> "rpm";
      case THROTTLE, "load" -> "%";
      case TORQUE -> "N·m";
      case MANIFOLD_PRESSURE, BAROMETER -> "kPa";
      case HUMIDITY -> "g/kg";
      default -> isOpacity(channel) ? "%" : channel.endsWith("_temp") ? "°C" : "";
    };
  }

  /** The header of a channel in a clean trace, such as {@code speed_rpm}. */
  public static String column(String channel) {
    return channel + SUFFIX_OF_UNIT.getOrDefault(unit(channel), "");
  }
}
