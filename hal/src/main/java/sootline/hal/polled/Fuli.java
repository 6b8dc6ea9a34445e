package sootline.hal.polled;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The FLB-100. Its oil temperature is left out, because descriptions of its scale disagree. */
record Fuli(Query read, Query zero) implements Protocol {
  static final Fuli FLB_100 =
      new Fuli(new Query("020402", "060D02", 13), new Query("020405", "060405", 4));

  private static final Modes MODES =
      new Modes(new Query("020401", "060701", 7), Fuli::mode, new Query("020406", "060406", 4));

  @Override
  public Optional<Modes> modes() {
    return Optional.of(MODES);
  }

  @Override
  public List<String> channels() {
    return List.of("opacity", "speed", "gas_temp");
  }

  @Override
  public double[] values(byte[] reply) {
    return new double[] {Query.word(reply, 5) / 10.0, Query.word(reply, 10), reply[7] & 0xFF};
  }

  @Override
  public OptionalDouble pathLengthM() {
    return OptionalDouble.of(STANDARD_PATH_M);
  }

  private static Mode mode(byte[] reply) {
    if ((reply[3] & 0b010) != 0) {
      return Mode.WARMING_UP;
    }
    return (reply[3] & 0b100) != 0 ? Mode.LIVE : Mode.OTHER;
  }
}
