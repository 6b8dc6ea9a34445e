package sootline.evidence;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Compares two results by their verdict, values, cycles, events and accelerations. Wording and
 * added members may differ between releases, and the last digit of a power between processors.
 */
public final class Difference {
  private static final double TOLERANCE = 1e-6;

  private Difference() {}

  /** The first difference, in words. */
  public static Optional<String> between(JsonNode recorded, JsonNode computed) {
    return first(
        Stream.of("verdict", "values", "cycles", "events", "accelerations")
            .map(key -> at(key, recorded.path(key), computed.path(key))));
  }

  private static Optional<String> at(String path, JsonNode recorded, JsonNode computed) {
    if (recorded.isObject() && computed.isObject()) {
      return first(
          recorded
              .propertyStream()
              .map(e -> at(path + "." + e.getKey(), e.getValue(), computed.path(e.getKey()))));
    }
    if (recorded.isArray() && computed.isArray()) {
      if (path.endsWith(".criteria")) {
        return Optional.empty();
      }
      return recorded.size() != computed.size()
          ? Optional.of(path + " has " + recorded.size() + " entries, not " + computed.size())
          : first(
              IntStream.range(0, recorded.size())
                  .mapToObj(i -> at(path + "[" + i + "]", recorded.get(i), computed.get(i))));
    }
    boolean same =
        (recorded.isNumber() && computed.isNumber())
            ? Math.abs(recorded.asDouble() - computed.asDouble()) <= TOLERANCE
            : recorded.equals(computed) || (recorded.isTextual() && !path.equals("verdict"));
    return same
        ? Optional.empty()
        : Optional.of(
            path
                + " is "
                + recorded
                + ", but the trace gives "
                + (computed.isMissingNode() ? "none" : computed));
  }

  private static Optional<String> first(Stream<Optional<String>> differences) {
    return differences.flatMap(Optional::stream).findFirst();
  }
}
