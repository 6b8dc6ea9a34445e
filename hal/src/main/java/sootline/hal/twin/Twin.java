package sootline.hal.twin;

import java.util.List;
import java.util.Set;

/** The instrument's end of a link, at the level of bytes. One thread calls it at a time. */
public interface Twin {
  /** The time between two calls of {@link #tick()}. */
  long TICK_NANOS = 20_000_000;

  /** Takes a byte from the host, and gives the frames that answer it, if it ends a request. */
  List<byte[]> hear(byte next);

  /** The frames that it sends unasked. */
  default List<byte[]> tick() {
    return List.of();
  }

  /** The faults that it can show, beyond those of the wire. */
  Set<Fault> faults();
}
