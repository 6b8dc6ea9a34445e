package sootline.server.intake;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sootline.input.Table;
import sootline.server.data.Concern;
import sootline.smoke.Channels;
import sootline.store.disk.Sql;
import sootline.store.record.RecordType;

/**
 * One stream's chain, within one transaction. Records come in any order, so it keeps the newest and
 * the gaps below it, each with the hashes that whatever fills it must meet.
 */
final class Ledger {
  static final String COLUMNS = "id, device, stream, last_seq, last_hash, last_ms, opacity";
  static final String SAVE =
      "UPDATE streams SET last_seq = ?, last_hash = ?, last_ms = ?, opacity = ?, seen_ms = ? WHERE id = ?";

  private static final String GAP =
      "SELECT from_seq, to_seq, prev, last_hash, kind FROM gaps WHERE stream_id = ?";

  final long id;
  final String device;
  final String stream;

  /** The records that this transaction's broken links point to. */
  final List<Forks.Wanted> breaks = new ArrayList<>();

  private final Sql sql;
  private final long nowMs;
  private long lastSeq;
  private String lastHash;
  private long lastMs;
  private @Nullable Double opacityPct;

  /** Why records are not here. Only missing ones are still awaited. */
  enum Absence {
    MISSING,
    DROPPED,
    PRUNED
  }

  private record Gap(SeqRun run, Absence absence) {
    static Gap in(ResultSet row) throws SQLException {
      return new Gap(
          new SeqRun(row.getLong(1), row.getLong(2), row.getString(3), row.getString(4)),
          Absence.valueOf(row.getString(5).toUpperCase(Locale.ROOT)));
    }
  }

  /** From a row of {@link #COLUMNS}. */
  Ledger(Sql sql, ResultSet row, long nowMs) throws SQLException {
    this.sql = sql;
    this.nowMs = nowMs;
    id = row.getLong(1);
    device = row.getString(2);
    stream = row.getString(3);
    lastSeq = row.getLong(4);
    lastHash = row.getString(5);
    lastMs = row.getLong(6);
    double pct = row.getDouble(7);
    opacityPct = row.wasNull() ? null : pct;
  }

  /** Gives a record its place in the chain, and says whether that was free. */
  boolean place(SignedRecord record) throws SQLException {
    SeqRun run = record.run();
    if (run.fromSeq() > lastSeq) {
      if (run.fromSeq() == lastSeq + 1) {
        link(lastHash, run.prev(), run.fromSeq());
      } else {
        keep(
            new SeqRun(
                lastSeq + 1, run.fromSeq() - 1, /* prev= */ lastHash, /* lastHash= */ run.prev()),
            Absence.MISSING);
      }
      lastSeq = run.toSeq();
      lastHash = run.lastHash();
      noteNewest(record);
      return true;
    }
    Optional<Gap> gap =
        sql
            .list(GAP + " AND to_seq >= ? ORDER BY to_seq LIMIT 1", Gap::in, id, run.fromSeq())
            .stream()
            .filter(next -> next.run.fromSeq() <= run.fromSeq())
            .findFirst();
    if (gap.isPresent()) {
      cut(gap.get(), run);
    }
    return gap.isPresent();
  }

  /**
   * Takes the unit's word that it no longer has a run, and gives how many of those are not here.
   */
  long declare(SeqRun run, Absence absence) throws SQLException {
    if (run.toSeq() > lastSeq) {
      keep(new SeqRun(lastSeq + 1, run.toSeq(), lastHash, run.lastHash()), Absence.MISSING);
      lastSeq = run.toSeq();
      lastHash = run.lastHash();
    }
    long absent = 0;
    for (Gap gap :
        sql.list(
            GAP + " AND kind = 'missing' AND to_seq >= ? AND from_seq <= ?",
            Gap::in,
            id,
            run.fromSeq(),
            run.toSeq())) {
      SeqRun first = gap.run.fromSeq() > run.fromSeq() ? gap.run : run;
      SeqRun last = gap.run.toSeq() < run.toSeq() ? gap.run : run;
      SeqRun shared = new SeqRun(first.fromSeq(), last.toSeq(), first.prev(), last.lastHash());
      cut(gap, shared);
      keep(shared, absence);
      absent += shared.toSeq() - shared.fromSeq() + 1;
    }
    return absent;
  }

  /** The values for {@link #SAVE}. */
  @Nullable Object[] toSave() {
    return new @Nullable Object[] {lastSeq, lastHash, lastMs, opacityPct, nowMs, id};
  }

  private void noteNewest(SignedRecord record) {
    lastMs = record.timeMs();
    if (record.is(RecordType.TELEMETRY)) {
      JsonNode means = record.data().path("channels").path(Channels.OPACITY);
      JsonNode newest = means.path(means.size() - 1);
      opacityPct =
          newest.isNumber() && Double.isFinite(newest.asDouble()) ? newest.asDouble() : null;
    }
  }

  /** Takes a run out of the gap that holds it. */
  private void cut(Gap gap, SeqRun run) throws SQLException {
    SeqRun whole = gap.run;
    sql.run("DELETE FROM gaps WHERE stream_id = ? AND to_seq = ?", id, whole.toSeq());
    if (run.fromSeq() == whole.fromSeq()) {
      link(whole.prev(), run.prev(), run.fromSeq());
    } else {
      keep(new SeqRun(whole.fromSeq(), run.fromSeq() - 1, whole.prev(), run.prev()), gap.absence);
    }
    if (run.toSeq() == whole.toSeq()) {
      link(run.lastHash(), whole.lastHash(), run.toSeq() + 1);
    } else {
      keep(
          new SeqRun(run.toSeq() + 1, whole.toSeq(), run.lastHash(), whole.lastHash()),
          gap.absence);
    }
  }

  private void keep(SeqRun gap, Absence absence) throws SQLException {
    sql.run(
        "INSERT INTO gaps VALUES (?, ?, ?, ?, ?, ?)",
        id,
        gap.fromSeq(),
        gap.toSeq(),
        gap.prev(),
        gap.lastHash(),
        Table.word(absence));
  }

  private void link(String hash, String prevOfNext, long nextSeq) throws SQLException {
    if (!hash.equals(prevOfNext)) {
      breaks.add(new Forks.Wanted(nextSeq - 1, prevOfNext));
      Concern.BROKEN_CHAIN.raise(
          sql,
          device,
          "Record seq %d of stream %s does not follow from the one before it; find out whether the unit's card was copied or put back"
              .formatted(nextSeq, stream),
          nowMs);
    }
  }
}
