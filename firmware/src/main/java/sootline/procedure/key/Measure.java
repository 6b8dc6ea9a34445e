package sootline.procedure.key;

import sootline.smoke.Units;

/**
 * A unit that a figure may be typed in. A key ends with its unit's suffix.
 *
 * @param scale with {@code offset}, turns a figure into the base unit of its kind
 */
public record Measure(String suffix, String symbol, double scale, double offset) {
  public static final Measure M = new Measure("_m", "m", 1, 0);
  public static final Measure MM = new Measure("_mm", "mm", 0.001, 0);
  public static final Measure IN = new Measure("_in", "in", Units.M_PER_INCH, 0);
  public static final Measure KW = new Measure("_kw", "kW", 1, 0);
  public static final Measure HP = new Measure("_hp", "hp", Units.KW_PER_HP, 0);
  public static final Measure NM = new Measure("_nm", "N·m", 1, 0);
  public static final Measure LB_FT = new Measure("_lbft", "lb·ft", Units.NM_PER_LB_FT, 0);
  public static final Measure FAHRENHEIT = new Measure("_f", "°F", 1, 0);
  public static final Measure CELSIUS = new Measure("_c", "°C", 1.8, 32);
  public static final Measure KPA = new Measure("_kpa", "kPa", 1, 0);
  public static final Measure IN_HG = new Measure("_inhg", "inHg", Units.KPA_PER_INHG, 0);
  public static final Measure RPM = of("_rpm", "rpm");
  public static final Measure PCT = of("_pct", "%");
  public static final Measure SECONDS = of("_s", "s");
  public static final Measure MINUTES = of("_min", "min");
  public static final Measure NONE = unwritten("");

  /** A unit that has no other beside it. */
  public static Measure of(String suffix, String symbol) {
    return new Measure(suffix, symbol, 1, 0);
  }

  /** A unit that the key does not name. */
  public static Measure unwritten(String symbol) {
    return of("", symbol);
  }

  double to(Measure other, double figure) {
    return equals(other) ? figure : (figure * scale + offset - other.offset) / other.scale;
  }
}
