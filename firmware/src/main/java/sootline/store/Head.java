package sootline.store;

import java.sql.SQLException;
import java.util.UUID;

/**
 * The newest record, which the next one follows.
 *
 * @param position its place in this database, which also counts the records of earlier streams
 */
public record Head(long position, String stream, long seq, String hash) {
  /** The {@code prev} of a stream's first record. */
  public static final String NO_HASH = "0".repeat(64);

  static Head read(Sql sql) throws SQLException {
    return sql
        .list(
            "SELECT position, stream, seq, hash FROM head",
            row -> new Head(row.getLong(1), row.getString(2), row.getLong(3), row.getString(4)))
        .stream()
        .findFirst()
        .orElseThrow(() -> Sql.damaged("the head of the chain is gone"));
  }

  static Head ofNewStream(long position) {
    return new Head(position, UUID.randomUUID().toString(), 0, NO_HASH);
  }
}
