package sootline.hal.polled;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * What differs between the makes. The make is always configured and never probed for: the byte that
 * reads one meter recalibrates another.
 */
interface Protocol {
  /** The length that these meters refer N to, whatever the length of their cell. */
  double STANDARD_PATH_M = 0.430;

  /** What a meter with modes is doing. */
  enum Mode {
    WARMING_UP,
    LIVE,
    OTHER
  }

  /** How to ask for the mode, read the answer, and choose live readings. */
  record Modes(Query ask, Function<byte[], Mode> answer, Query goLive) {}

  Query read();

  Query zero();

  Optional<Modes> modes();

  /** The channels of a reading, opacity first. */
  List<String> channels();

  /** The values of a reply to {@link #read()}, in the order of {@link #channels()}. */
  double[] values(byte[] reply);

  /** What a reply to {@link #read()} says of the meter, the gravest first. */
  default List<Condition> conditions(byte[] reply) {
    return List.of();
  }

  OptionalDouble pathLengthM();
}
