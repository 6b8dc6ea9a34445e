package sootline.hal.twin;

import java.io.IOException;
import java.util.Map;
import java.util.Set;

/** A twin at a place where a driver can reach it. It begins unplugged. */
public interface Served extends AutoCloseable {
  /** The faults of the line, which every twin can show. */
  Set<Fault> WIRE_FAULTS =
      Set.of(
          Fault.SPLIT,
          Fault.NOISE,
          Fault.CORRUPT,
          Fault.SILENT,
          Fault.ECHO,
          Fault.LATE,
          Fault.SLOW,
          Fault.DEAF);

  /** The faults that this place can show. */
  default Set<Fault> faults() {
    return WIRE_FAULTS;
  }

  void plug() throws IOException;

  void unplug() throws IOException;

  /** The keys of a {@code [[source]]} table that lead here, once it has been plugged in. */
  Map<String, Object> settings();

  @Override
  default void close() throws IOException {
    unplug();
  }
}
