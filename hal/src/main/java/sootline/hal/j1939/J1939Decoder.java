package sootline.hal.j1939;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Turns one engine's J1939 frames into channel values. It does no I/O, and serves the live driver
 * and recorded logs alike. A parameter sent as "not available" or "error" never becomes a number.
 */
public final class J1939Decoder {
  /** In rpm, %, N·m, %, kPa absolute, °C, °C, kPa, °C, °C and °C. */
  public static final List<String> CHANNELS =
      List.of(
          "speed",
          "throttle",
          "torque",
          "load",
          "manifold_pressure",
          "manifold_temp",
          "coolant_temp",
          "barometer",
          "ambient_temp",
          "exhaust_temp",
          "oil_temp");

  static final int EEC1 = 61444;
  static final int EEC2 = 61443;
  static final int EEC3 = 65247;
  static final int ENGINE_CONFIGURATION = 65251;
  static final int VEHICLE_IDENTIFICATION = 65260;
  static final int ENGINE_TEMPERATURE = 65262;
  static final int AMBIENT_CONDITIONS = 65269;
  static final int INTAKE_CONDITIONS = 65270;

  private static final int SPEED = 0;
  private static final int THROTTLE = 1;
  private static final int TORQUE = 2;
  private static final int LOAD = 3;
  private static final int MANIFOLD_PRESSURE = 4;
  private static final int MANIFOLD_TEMP = 5;
  private static final int COOLANT_TEMP = 6;
  private static final int BAROMETER = 7;
  private static final int AMBIENT_TEMP = 8;
  private static final int EXHAUST_TEMP = 9;
  private static final int OIL_TEMP = 10;
  private static final int LAST_VALID = 0xFA;
  private static final int ERROR = 0xFE;

  /** A term of a sum, sent at least once a second, is too old after this. */
  private static final long TERM_LIFE_NANOS = 3_000_000_000L;

  private final int sourceAddress;
  private final double givenReferenceNm;
  private final double givenFrictionPct;
  private final Broadcast parts = new Broadcast();
  private double referenceNm = Double.NaN;
  private double frictionPct = Double.NaN;
  private long frictionNanos;
  private double barometerKpa = Double.NaN;
  private long barometerNanos;
  private byte[] data = new byte[0];
  private int length;
  private int errors;
  private double oilC = Double.NaN;
  private @Nullable String vin;

  /** Decodes the frames of one source address; an engine's is 0 as a rule. */
  public J1939Decoder(int sourceAddress) {
    this(sourceAddress, Double.NaN, Double.NaN);
  }

  /** A figure that is not NaN replaces the engine's own. */
  J1939Decoder(int sourceAddress, double referenceNm, double frictionPct) {
    this.sourceAddress = sourceAddress;
    this.givenReferenceNm = referenceNm;
    this.givenFrictionPct = frictionPct;
  }

  /**
   * Decodes one frame. Torque is net torque, and begins once the engine has sent its friction and
   * its reference torque.
   *
   * @param nanos the frame's time, from any origin
   * @param id the 29-bit identifier
   * @param values filled in the order of {@link #CHANNELS}, with NaN where the frame has none
   * @return whether the frame gave any value
   */
  public boolean decode(long nanos, int id, byte[] data, int length, double[] values) {
    Arrays.fill(values, Double.NaN);
    errors = 0;
    oilC = Double.NaN;
    vin = null;
    if ((id & 0xFF) != sourceAddress) {
      return false;
    }
    this.data = data;
    this.length = length;
    decodeGroup(nanos, (id >> 8) & 0x3FFFF, values);
    boolean any = false;
    for (double value : values) {
      any |= !Double.isNaN(value);
    }
    return any;
  }

  /** Whether the last frame said that this channel's sensor has failed. */
  boolean failed(int channel) {
    return (errors & (1 << channel)) != 0;
  }

  /** The oil's temperature, if the last frame gave it. */
  OptionalDouble oilTempC() {
    return Double.isNaN(oilC) ? OptionalDouble.empty() : OptionalDouble.of(oilC);
  }

  /** The VIN, if the last frame completed one. */
  Optional<String> vin() {
    return Optional.ofNullable(vin);
  }

  /** ASCII up to an asterisk. An engine that was never given one sends zeros or blanks. */
  private static @Nullable String vinIn(byte[] message) {
    String text = new String(message, StandardCharsets.US_ASCII).split("\\*", -1)[0].trim();
    return text.matches("[A-Za-z0-9]{5,25}") && !text.matches("0+") ? text : null;
  }

  double referenceNm() {
    return Double.isNaN(givenReferenceNm) ? referenceNm : givenReferenceNm;
  }

  double frictionPct(long nanos) {
    return Double.isNaN(givenFrictionPct)
        ? fresh(frictionPct, nanos - frictionNanos)
        : givenFrictionPct;
  }

  private void decodeGroup(long nanos, int group, double[] values) {
    switch (group) {
      case EEC1 -> {
        values[SPEED] = word(4, SPEED) / 8;
        values[TORQUE] = (octet(3, TORQUE) - 125 - frictionPct(nanos)) * referenceNm() / 100;
      }
      case EEC2 -> {
        values[THROTTLE] = octet(2, THROTTLE) * 4 / 10;
        values[LOAD] = octet(3, LOAD);
      }
      case EEC3 -> {
        frictionPct = octet(1, TORQUE) - 125;
        frictionNanos = nanos;
      }
      case INTAKE_CONDITIONS -> {
        values[MANIFOLD_PRESSURE] =
            2 * octet(2, MANIFOLD_PRESSURE) + fresh(barometerKpa, nanos - barometerNanos);
        values[MANIFOLD_TEMP] = octet(3, MANIFOLD_TEMP) - 40;
        values[EXHAUST_TEMP] = word(6, EXHAUST_TEMP) / 32 - 273;
      }
      case ENGINE_TEMPERATURE -> {
        values[COOLANT_TEMP] = octet(1, COOLANT_TEMP) - 40;
        oilC = word(3, OIL_TEMP) / 32 - 273;
        values[OIL_TEMP] = oilC;
      }
      case AMBIENT_CONDITIONS -> {
        barometerKpa = octet(1, BAROMETER) / 2;
        barometerNanos = nanos;
        values[BAROMETER] = barometerKpa;
        values[AMBIENT_TEMP] = word(4, AMBIENT_TEMP) / 32 - 273;
      }
      case Broadcast.ANNOUNCEMENT -> parts.announce(nanos, data, length);
      case Broadcast.PART -> {
        boolean whole = parts.add(nanos, data, length);
        if (whole && parts.group() == VEHICLE_IDENTIFICATION) {
          vin = vinIn(parts.message());
        } else if (whole && parts.group() == ENGINE_CONFIGURATION) {
          data = parts.message();
          length = data.length;
          double sentNm = word(20, TORQUE);
          referenceNm = sentNm > 0 ? sentNm : Double.NaN;
        }
      }
      default -> {}
    }
  }

  /** The byte at a position counted from 1, as the standard counts. */
  private double octet(int position, int channel) {
    int value = position <= length ? data[position - 1] & 0xFF : 0xFF;
    errors |= value == ERROR ? 1 << channel : 0;
    return value <= LAST_VALID ? value : Double.NaN;
  }

  private double word(int position, int channel) {
    double high = octet(position + 1, channel);
    return Double.isNaN(high) ? high : 256 * high + (data[position - 1] & 0xFF);
  }

  private static double fresh(double term, long ageNanos) {
    return ageNanos <= TERM_LIFE_NANOS ? term : Double.NaN;
  }
}
