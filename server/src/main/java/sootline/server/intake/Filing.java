package sootline.server.intake;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sootline.server.data.Concern;
import sootline.server.data.Counters;
import sootline.server.data.FleetDatabase;
import sootline.server.data.HeldTest;
import sootline.server.data.Lines;
import sootline.store.disk.Sql;
import sootline.store.record.Head;
import sootline.store.record.RecordType;

/** Stores signed records within one transaction, with what the page needs of each. */
final class Filing {
  private final Sql sql;
  private final long nowMs;
  private final Map<StreamName, Ledger> ledgers = new HashMap<>();
  private final Set<Ledger> touched = new LinkedHashSet<>();
  private final Map<List<Long>, String> unsaved = new HashMap<>();
  private final List<@Nullable Object[]> rows = new ArrayList<>();
  private final Set<Ledger> rivalled = new HashSet<>();
  private final Extracts extracts;

  /** The caller holds the rows of these units. */
  Filing(Sql sql, Collection<String> devices, long nowMs) throws SQLException {
    this.sql = sql;
    this.nowMs = nowMs;
    extracts = new Extracts(sql);
    if (!devices.isEmpty()) {
      load("device IN " + FleetDatabase.list(devices), devices.toArray());
    }
  }

  Counters.Fate file(String device, SignedRecord record) throws SQLException {
    Ledger ledger = ledger(new StreamName(device, record.stream()));
    if (!ledger.place(record)) {
      return compare(ledger, record);
    }
    boolean part = record.is(RecordType.TRACE);
    unsaved.put(List.of(ledger.id, record.seq()), record.line());
    rows.add(
        new @Nullable Object[] {
          ledger.id,
          record.seq(),
          record.type(),
          record.timeMs(),
          nowMs,
          part ? HeldTest.keyOf(record.data()) : null,
          part ? record.data().path("part").asInt() : 0,
          Lines.bytes(record.line())
        });
    extracts.take(ledger, record);
    String named = record.json().path("device").asText();
    if (!named.equals(device)) {
      Concern.OTHER_ID.raise(
          sql,
          device,
          "Its key has signed records as \""
              + named
              + "\"; unless the unit was renamed, two units share a key",
          nowMs);
    }
    if (record.is(RecordType.ALARM) && record.data().path("name").asText().startsWith("records-")) {
      takeDeclaration(device, record.data());
    }
    return Counters.Fate.STORED;
  }

  /** Writes what is gathered, and gives the streams that were heard of. */
  List<StreamName> finish() throws SQLException {
    sql.runEach("INSERT INTO records VALUES (?, ?, ?, ?, ?, ?, ?, ?)", rows);
    extracts.finish();
    for (Ledger ledger : touched) {
      if (rivalled.contains(ledger) || !ledger.breaks.isEmpty()) {
        new Forks(sql, ledger.id).follow(ledger.breaks);
      }
    }
    sql.runEach(Ledger.SAVE, touched.stream().map(Ledger::toSave).toList());
    return touched.stream().map(ledger -> new StreamName(ledger.device, ledger.stream)).toList();
  }

  /** Telemetry that has expired here is a repeat too. */
  private Counters.Fate compare(Ledger ledger, SignedRecord record) throws SQLException {
    String first = unsaved.get(List.of(ledger.id, record.seq()));
    if ((first != null ? first : Lines.at(sql, ledger.id, record.seq()).orElse(record.line()))
        .equals(record.line())) {
      return Counters.Fate.REPEAT;
    }
    String hash = record.run().lastHash();
    if (sql.number(
            "SELECT 1 FROM rivals WHERE stream_id = ? AND seq = ? AND hash = ?",
            ledger.id,
            record.seq(),
            hash)
        > 0) {
      return Counters.Fate.REPEAT;
    }
    sql.run(
        "INSERT INTO rivals VALUES (?, ?, ?, ?)",
        ledger.id,
        record.seq(),
        hash,
        Lines.bytes(record.line()));
    Concern.CONFLICT.raise(
        sql,
        ledger.device,
        "Two signed records have seq %d of stream %s; the first stands, and the other is kept apart. Find out whether the unit's card was copied or put back"
            .formatted(record.seq(), ledger.stream),
        nowMs);
    rivalled.add(ledger);
    return Counters.Fate.RIVAL;
  }

  private void takeDeclaration(String device, JsonNode alarm) throws SQLException {
    boolean pruned = alarm.path("name").asText().equals("records-pruned");
    long absent = 0;
    for (JsonNode range : alarm.path("ranges")) {
      SeqRun run =
          new SeqRun(
              range.path("from_seq").asLong(),
              range.path("to_seq").asLong(),
              range.path("prev").asText(),
              range.path("last_hash").asText());
      if (Stream.of("from_seq", "to_seq")
              .allMatch(end -> SignedRecord.isPlace(range.path("stream"), range.path(end)))
          && Stream.of("prev", "last_hash").map(range::path).allMatch(SignedRecord::isHash)
          && run.fromSeq() <= run.toSeq()) {
        absent +=
            ledger(new StreamName(device, range.path("stream").asText()))
                .declare(run, pruned ? Ledger.Absence.PRUNED : Ledger.Absence.DROPPED);
      }
    }
    if (pruned && absent > 0) {
      Concern.RECORDS_LOST.raise(
          sql,
          device,
          "The unit has pruned "
              + absent
              + " records that never came here; set mqtt.receipts on it",
          nowMs);
    }
  }

  private Ledger ledger(StreamName name) throws SQLException {
    if (!ledgers.containsKey(name)) {
      sql.run(
          "INSERT INTO streams (device, stream, last_seq, last_hash) VALUES (?, ?, 0, ?)",
          name.device(),
          name.stream(),
          Head.NO_HASH);
      load("device = ? AND stream = ?", name.device(), name.stream());
    }
    Ledger ledger = Objects.requireNonNull(ledgers.get(name));
    touched.add(ledger);
    return ledger;
  }

  private void load(String condition, Object... values) throws SQLException {
    sql.list(
            "SELECT " + Ledger.COLUMNS + " FROM streams WHERE " + condition,
            row -> new Ledger(sql, row, nowMs),
            values)
        .forEach(ledger -> ledgers.put(new StreamName(ledger.device, ledger.stream), ledger));
  }
}
