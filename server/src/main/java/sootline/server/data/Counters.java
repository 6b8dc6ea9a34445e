package sootline.server.data;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import sootline.input.Table;

/** What became of the messages since this server started. */
public final class Counters {
  private final Map<Fate, LongAdder> counts = new EnumMap<>(Fate.class);

  /** What became of a message. */
  public enum Fate {
    STORED,
    REPEAT,
    /** Signed, but another record has its seq. It is kept apart. */
    RIVAL,
    /** Not signed by a trusted key of a unit that has one. */
    FORGED,
    /** Of a unit with no trusted key. */
    UNKNOWN_UNIT,
    MALFORMED,
    OVERSIZED,
    /** Turned away, since the room for what cannot be trusted yet is full. */
    NO_ROOM,
    STATUS,
    PIECE
  }

  public Counters() {
    Stream.of(Fate.values()).forEach(fate -> counts.put(fate, new LongAdder()));
  }

  public void add(Fate fate) {
    Objects.requireNonNull(counts.get(fate)).increment();
  }

  public Map<String, Long> byName() {
    Map<String, Long> all = new LinkedHashMap<>();
    counts.forEach((fate, count) -> all.put(Table.word(fate), count.sum()));
    return all;
  }
}
