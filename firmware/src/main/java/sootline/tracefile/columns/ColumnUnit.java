package sootline.tracefile.columns;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import sootline.smoke.Units;

/** The units that a column may be in, with their spellings and their worth in a trace's own. */
public enum ColumnUnit {
  SECOND(
      "s",
      Dimension.TIME,
      1,
      "sek с сек 秒 sec secs second seconds hhmmss hhmmssf hhmmssff hhmmssfff hhmmsss hhmmssss hhmmsssss"),
  MILLISECOND("ms", Dimension.TIME, 1e-3, "мс msec msecs millis millisecond milliseconds"),
  MICROSECOND("µs", Dimension.TIME, 1e-6, "us usec micros microseconds"),
  NANOSECOND("ns", Dimension.TIME, 1e-9, "nanoseconds"),
  MINUTE("min", Dimension.TIME, 60, "мин mins minute minutes"),
  HOUR("h", Dimension.TIME, 3600, "hr hrs hour hours"),
  DAY("d", Dimension.TIME, 86_400, "day days"),
  PERCENT(
      "%", Dimension.SHARE, 1, "proz prozent pct percent perc %opacity %opac %n %t hsu 0100 0100%"),
  FRACTION("fraction", Dimension.SHARE, 100, "frac ratio 01"),
  PER_METRE("1/m", Dimension.EXTINCTION, 1, "1/м м1 m1 /m perm 1m 1perm"),
  RPM(
      "rpm",
      Dimension.SPEED,
      1,
      "об/мин 转/分 1/min min1 /min r/min rev/min u/min tr/min permin 1min"),
  PER_SECOND("1/s", Dimension.SPEED, 60, "rps rev/s"),
  RADIAN_PER_SECOND("rad/s", Dimension.SPEED, 30 / Math.PI, ""),
  NEWTON_METRE("N·m", Dimension.TORQUE, 1, "нм 牛米 newtonmetres newtonmeters"),
  KILONEWTON_METRE("kN·m", Dimension.TORQUE, 1000, ""),
  POUND_FOOT(
      "lb-ft",
      Dimension.TORQUE,
      Units.NM_PER_LB_FT,
      "ftlb ftlbs lbsft lbfft ftlbf lb/ft ft/lb ft/lbs"),
  KILOWATT("kW", Dimension.POWER, 1, "квт kilowatts"),
  WATT("W", Dimension.POWER, 1e-3, "watts"),
  HORSEPOWER("hp", Dimension.POWER, Units.KW_PER_HP, "bhp"),
  METRIC_HORSEPOWER("PS", Dimension.POWER, 0.73549875, ""),
  CELSIUS("°C", Dimension.TEMPERATURE, 1, "degc celsius degreesc"),
  FAHRENHEIT("°F", Dimension.TEMPERATURE, 5.0 / 9, "degf fahrenheit degreesf"),
  KELVIN("K", Dimension.TEMPERATURE, 1, "kelvin"),
  KILOPASCAL("kPa", Dimension.PRESSURE, 1, "kpaa kpaabs"),
  PASCAL("Pa", Dimension.PRESSURE, 1e-3, ""),
  MILLIBAR("mbar", Dimension.PRESSURE, 0.1, "hpa"),
  BAR("bar", Dimension.PRESSURE, 100, "bara barabs"),
  PSI("psi", Dimension.PRESSURE, 6.894757, "psia"),
  INCH_OF_MERCURY("inHg", Dimension.PRESSURE, Units.KPA_PER_INHG, ""),
  GRAM_PER_KILOGRAM("g/kg", Dimension.HUMIDITY, 1, "gkg"),
  FSN("FSN", Dimension.SMOKE_NUMBER, 1, ""),
  /** Of a code or a flag. */
  NONE("", Dimension.CODE, 1, ""),
  /** Units of no channel. Knowing them helps to tell a row of units from a row of names. */
  OTHER(
      "V",
      Dimension.OTHER,
      1,
      "mv volts ma amps km/h kph mph m/s m/s2 hz kg/h g/h g/hr g/s l/h ppm mm ml mpa mg/m3");

  /** What a unit measures. */
  public enum Dimension {
    TIME,
    SHARE,
    EXTINCTION,
    SPEED,
    TORQUE,
    POWER,
    TEMPERATURE,
    PRESSURE,
    HUMIDITY,
    SMOKE_NUMBER,
    CODE,
    OTHER;

    /** Such as "rpm, 1/s, rad/s". */
    String symbols() {
      return Arrays.stream(ColumnUnit.values())
          .filter(unit -> unit.dimension == this)
          .map(ColumnUnit::symbol)
          .collect(Collectors.joining(", "));
    }
  }

  private static final String UNSPOKEN = " ._-^*·•⋅×°º−()[]{}<>";
  private static final Map<String, ColumnUnit> BY_SPELLING = new HashMap<>();

  static {
    for (ColumnUnit unit : values()) {
      BY_SPELLING.put(squeeze(unit.symbol), unit);
      for (String spelling : unit.spellings.split(" ", -1)) {
        BY_SPELLING.put(spelling, unit);
      }
    }
    BY_SPELLING.remove("");
  }

  private final String symbol;
  private final Dimension dimension;
  private final double scale;
  private final String spellings;

  ColumnUnit(String symbol, Dimension dimension, double scale, String spellings) {
    this.symbol = symbol;
    this.dimension = dimension;
    this.scale = scale;
    this.spellings = spellings;
  }

  /** Case, spaces, dots and brackets do not count. */
  public static Optional<ColumnUnit> of(String spelling) {
    return Optional.ofNullable(BY_SPELLING.get(squeeze(spelling)));
  }

  public String symbol() {
    return symbol;
  }

  public Dimension dimension() {
    return dimension;
  }

  /** In s, %, 1/m, rpm, N·m, kW, °C, kPa or g/kg. */
  public double toStandard(double value) {
    return this == FAHRENHEIT
        ? (value - 32) * scale
        : this == KELVIN ? value - 273.15 : value * scale;
  }

  private static String squeeze(String spelling) {
    StringBuilder kept = new StringBuilder();
    for (int at = 0; at < spelling.length(); at++) {
      char next = spelling.charAt(at);
      if (UNSPOKEN.indexOf(next) < 0) {
        String letter = String.valueOf(next);
        kept.append(next < 0x80 ? letter : plain(letter));
      }
    }
    return kept.toString().toLowerCase(Locale.ROOT);
  }

  /** Superscripts, the two kinds of µ, and signs such as ℃. */
  private static String plain(String letter) {
    return switch (letter) {
      case "µ", "μ" -> "u";
      default -> Normalizer.normalize(letter, Normalizer.Form.NFKC).replaceAll("[−°]", "");
    };
  }
}
