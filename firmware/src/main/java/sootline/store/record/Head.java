package sootline.store.record;

import java.util.UUID;

/**
 * The newest record, which the next one follows.
 *
 * @param position its place in this database, which also counts the records of earlier streams
 */
public record Head(long position, String stream, long seq, String hash) {
  /** The {@code prev} of a stream's first record. */
  public static final String NO_HASH = "0".repeat(64);

  public static Head ofNewStream(long position) {
    return new Head(position, UUID.randomUUID().toString(), 0, NO_HASH);
  }
}
