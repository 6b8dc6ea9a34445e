package sootline.hal.polled;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The CAP3030 and the Sensors LCS. They have no modes; each reading carries a status word. */
record Capelec(Query read, Query zero) implements Protocol {
  static final Capelec CAP3030 = new Capelec(new Query("75", "75", 8), new Query("6C", "6C", 2));

  /** Reads N before the meter's own filter, without a status. */
  static final Query UNFILTERED = new Query("8B", "8B", 4);

  private static final int OUT_OF_RANGE = 0b1111;
  private static final int NO_READING = 1 << 6;

  @Override
  public Optional<Modes> modes() {
    return Optional.empty();
  }

  @Override
  public List<String> channels() {
    return List.of("opacity", "gas_temp", "tube_temp");
  }

  @Override
  public double[] values(byte[] reply) {
    return new double[] {Query.word(reply, 1) / 10.0, reply[3] & 0xFF, reply[4] & 0xFF};
  }

  @Override
  public List<Condition> conditions(byte[] reply) {
    int status = Query.word(reply, 5);
    List<Condition> found = new ArrayList<>();
    for (Condition condition : Condition.values()) {
      if (shows(status, condition)) {
        found.add(condition);
      }
    }
    return found;
  }

  /** Models differ, so the configuration or the test sheet gives it. */
  @Override
  public OptionalDouble pathLengthM() {
    return OptionalDouble.empty();
  }

  private static boolean shows(int status, Condition condition) {
    int bits =
        switch (condition) {
          case SENSOR_FAULT -> 1 << 15;
          case FAN_FAULT -> 1 << 12;
          case DIRTY_OPTICS -> 1 << 9;
          // No bit says so: a cold meter has its temperatures out of range and gives no reading.
          case WARMING_UP -> (status & NO_READING) == 0 ? 0 : OUT_OF_RANGE;
          case ZEROING -> 1 << 8;
          case TEMPERATURE_OR_SUPPLY -> OUT_OF_RANGE;
          case STANDBY -> 1 << 7;
          case NO_READING -> NO_READING;
          case GAS_TOO_COLD -> 1 << 13;
        };
    return (status & bits) != 0;
  }
}
