package sootline.evidence;

import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;

/**
 * The links of millions of records in 24 bytes each. The first 64 bits of a hash are enough here,
 * as each record's whole hash has been checked against its signature.
 */
final class Links {
  static final long UNKNOWN = -1;

  private static final int PAGE = 256;
  private static final int LINE = 0;
  private static final int HASH = 1;
  private static final int PREV = 2;
  private static final int FIELDS = 3;

  private final TreeMap<Long, long[]> pages = new TreeMap<>();
  private long highest;

  static long digest(String hash) {
    return hash.length() < 16 ? UNKNOWN : HexFormat.fromHexDigitsToLong(hash, 0, 16);
  }

  void put(long seq, long hash, long prev, long line) {
    long[] page = pages.computeIfAbsent(seq / PAGE, unused -> new long[PAGE * FIELDS]);
    int at = (int) (seq % PAGE) * FIELDS;
    page[at + LINE] = line;
    page[at + HASH] = hash;
    page[at + PREV] = prev;
    highest = Math.max(highest, seq);
  }

  void putBroken(long seq, long line) {
    put(seq, UNKNOWN, UNKNOWN, line);
  }

  boolean has(long seq) {
    return line(seq) != 0;
  }

  boolean isBroken(long seq) {
    return hash(seq) == UNKNOWN;
  }

  long line(long seq) {
    return field(seq, LINE);
  }

  long hash(long seq) {
    return field(seq, HASH);
  }

  long prev(long seq) {
    return field(seq, PREV);
  }

  long highest() {
    return highest;
  }

  /** The lowest seq above this one that is here; {@code Long.MAX_VALUE} if none is. */
  long nextAfter(long seq) {
    for (Map.Entry<Long, long[]> page : pages.tailMap(seq / PAGE, true).entrySet()) {
      long first = page.getKey() * PAGE;
      for (long next = Math.max(seq + 1, first); next < first + PAGE; next++) {
        if (has(next)) {
          return next;
        }
      }
    }
    return Long.MAX_VALUE;
  }

  private long field(long seq, int field) {
    long[] page = pages.get(seq / PAGE);
    return page == null ? 0 : page[(int) (seq % PAGE) * FIELDS + field];
  }
}
