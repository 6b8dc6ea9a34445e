package sootline.server.intake;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sootline.json.Json;
import sootline.server.data.Lines;
import sootline.store.disk.Sql;
import sootline.store.record.Receipt;

/**
 * A unit whose card was put back from a copy signs some seqs a second time. A broken link shows
 * that, and names the hash of a record that is not here though its seq is. No receipt covers such a
 * record until it has come as a rival, and so on down to where the two branches meet.
 */
record Forks(Sql sql, long streamId) {
  /** The branch's length is not known, so a receipt leaves out this many records at a time. */
  private static final int ASKED_AT_ONCE = 256;

  /** The record at a seq that has this hash. */
  record Wanted(long seq, String hash) {}

  /** Follows the stream's open branches, and some new ones, as far as the rivals go. */
  void follow(List<Wanted> fresh) throws SQLException {
    List<Wanted> open = new ArrayList<>(fresh);
    open.addAll(
        sql.list(
            "SELECT seq, hash FROM forks WHERE stream_id = ?",
            row -> new Wanted(row.getLong(1), row.getString(2)),
            streamId));
    sql.run("DELETE FROM forks WHERE stream_id = ?", streamId);
    for (Wanted wanted : open) {
      Optional<Wanted> lacking = firstLacking(wanted);
      if (lacking.isPresent()) {
        sql.run(
            "INSERT INTO forks VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
            streamId,
            lacking.get().seq,
            lacking.get().hash);
      }
    }
  }

  /** Where no record stands, a gap asks for it already, or it could not be told from a repeat. */
  private Optional<Wanted> firstLacking(Wanted top) throws SQLException {
    Wanted wanted = top;
    while (standsAgainst(wanted)) {
      List<String> rival =
          sql.list(
              "SELECT payload FROM rivals WHERE stream_id = ? AND seq = ? AND hash = ?",
              row -> Lines.in(row, 1),
              streamId,
              wanted.seq,
              wanted.hash);
      if (rival.isEmpty()) {
        return Optional.of(wanted);
      }
      wanted = new Wanted(wanted.seq - 1, Json.parse("record", rival.get(0)).path("prev").asText());
    }
    return Optional.empty();
  }

  private boolean standsAgainst(Wanted wanted) throws SQLException {
    return Lines.at(sql, streamId, wanted.seq)
        .filter(line -> !Json.parse("record", line).path("hash").asText().equals(wanted.hash))
        .isPresent();
  }

  /** What a receipt must leave out for a wanted seq. */
  static Receipt.Run askedFor(long seq) {
    return new Receipt.Run(Math.max(1, seq - ASKED_AT_ONCE + 1), seq);
  }
}
