package sootline.evidence;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import sootline.store.record.Piece;

/** Joins the pieces in a capture into their records. */
final class PieceSets {
  private static final int MOST_OPEN = 16;

  private final Map<String, SortedMap<Integer, byte[]>> open = new LinkedHashMap<>();

  /** Takes a piece, and gives the record's line if that was the last one missing. */
  Optional<String> add(Piece piece) {
    SortedMap<Integer, byte[]> parts = open.computeIfAbsent(piece.set(), set -> new TreeMap<>());
    parts.put(piece.number(), piece.bytes());
    if (parts.size() == piece.count()) {
      open.remove(piece.set());
      return Optional.of(new String(Piece.join(parts.values()), StandardCharsets.UTF_8));
    }
    if (open.size() > MOST_OPEN) {
      open.remove(open.keySet().iterator().next());
    }
    return Optional.empty();
  }
}
