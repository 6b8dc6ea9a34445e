package sootline.hal.polled;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The NHT-6, and the MQY-200, which has the same frames under other command bytes. */
record Nanhua(Query read, Query zero) implements Protocol {
  static final Nanhua NHT_6 = new Nanhua(new Query("A5", "A5", 10), new Query("A4", "A4", 2));
  static final Nanhua MQY_200 = new Nanhua(new Query("A6", "A6", 10), new Query("A2", "A2", 2));

  private static final int NO_PROBE = 0xFFFF;
  private static final Modes MODES =
      new Modes(new Query("A1", "A1", 3), Nanhua::mode, new Query("A001", "A0", 2));

  @Override
  public Optional<Modes> modes() {
    return Optional.of(MODES);
  }

  @Override
  public List<String> channels() {
    return List.of("opacity", "speed", "oil_temp");
  }

  @Override
  public double[] values(byte[] reply) {
    int oilKelvin = Query.word(reply, 7);
    return new double[] {
      Query.word(reply, 1) / 10.0,
      Query.word(reply, 5),
      oilKelvin == NO_PROBE ? Double.NaN : oilKelvin - 273
    };
  }

  @Override
  public OptionalDouble pathLengthM() {
    return OptionalDouble.of(STANDARD_PATH_M);
  }

  private static Mode mode(byte[] reply) {
    return switch (reply[1]) {
      case 0 -> Mode.WARMING_UP;
      case 1 -> Mode.LIVE;
      default -> Mode.OTHER;
    };
  }
}
