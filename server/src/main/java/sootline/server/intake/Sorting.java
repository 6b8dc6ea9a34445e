package sootline.server.intake;

import com.fasterxml.jackson.databind.JsonNode;
import java.security.PublicKey;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.stream.Stream;
import sootline.json.Json;
import sootline.provisioning.Announced;
import sootline.server.data.Concern;
import sootline.server.data.Counters;
import sootline.server.data.FleetDatabase;
import sootline.server.data.UnitKeys;
import sootline.store.disk.Sql;
import sootline.store.record.Envelope;

/**
 * One transaction of the intake. It holds the rows of its units, so that servers take turns on
 * each.
 */
final class Sorting {
  private final Sql sql;
  private final KeyRing keys;
  private final long nowMs;
  private final Anteroom anteroom;
  private final Map<String, Long> trustOf = new HashMap<>();
  private final Filing filing;
  private final List<Counters.Fate> fates = new ArrayList<>();
  private final List<StreamName> announced = new ArrayList<>();

  /** What a committed transaction did, and the streams that are due a receipt. */
  record Sorted(List<Counters.Fate> fates, List<StreamName> streams) {}

  Sorting(Sql sql, FleetDatabase database, KeyRing keys, SortedSet<String> devices, long nowMs)
      throws SQLException {
    this.sql = sql;
    this.keys = keys;
    this.nowMs = nowMs;
    anteroom = new Anteroom(sql, nowMs);
    lock(database, devices);
    List<String> admitted = new ArrayList<>();
    for (String device : devices) {
      if (!trustOf.containsKey(device) && anteroom.admit(device)) {
        admitted.add(device);
      }
    }
    lock(database, admitted);
    filing = new Filing(sql, trustOf.keySet(), nowMs);
  }

  private void lock(FleetDatabase database, Collection<String> devices) throws SQLException {
    if (!devices.isEmpty()) {
      sql.list(
              "SELECT device, trust FROM units WHERE device IN "
                  + FleetDatabase.list(devices)
                  + " ORDER BY device"
                  + database.forUpdate(),
              row -> Map.entry(row.getString(1), row.getLong(2)),
              devices.toArray())
          .forEach(unit -> trustOf.put(unit.getKey(), unit.getValue()));
    }
  }

  static Optional<String> deviceOf(Letter letter) {
    if (letter instanceof Letter.Line line) {
      return Optional.of(line.device());
    } else if (letter instanceof Letter.Part part) {
      return Optional.of(part.device());
    }
    return letter instanceof Letter.Status status ? Optional.of(status.device()) : Optional.empty();
  }

  void take(Letter letter) throws SQLException {
    Optional<Long> trust = deviceOf(letter).map(trustOf::get);
    if (letter instanceof Letter.Junk junk) {
      fates.add(junk.fate());
    } else if (trust.isEmpty()) {
      fates.add(Counters.Fate.NO_ROOM);
    } else if (letter instanceof Letter.Line line) {
      fates.add(takeLine(line, trust.get()));
    } else if (letter instanceof Letter.Part part) {
      takePiece(part, trust.get());
    } else if (letter instanceof Letter.Status status) {
      takeStatus(status, trust.get());
    }
  }

  /** Tries some of a unit's waiting lines against its present keys. */
  void takeWaiting(String device) throws SQLException {
    long trust = trustOf.getOrDefault(device, 0L);
    for (String text : anteroom.release(device, trust)) {
      fates.add(takeLine(keys.check(device, text), trust));
    }
  }

  boolean expireWaiting(String device, long beforeMs) throws SQLException {
    return anteroom.expire(device, beforeMs);
  }

  Sorted finish() throws SQLException {
    return new Sorted(fates, Stream.concat(filing.finish().stream(), announced.stream()).toList());
  }

  private Counters.Fate takeLine(Letter.Line line, long trust) throws SQLException {
    if (keys.signed(sql, line, trust)) {
      Optional<SignedRecord> record = SignedRecord.of(line.text());
      return record.isPresent()
          ? filing.file(line.device(), record.get())
          : Counters.Fate.MALFORMED;
    }
    if (Envelope.covered(line.text()).isEmpty()) {
      return Counters.Fate.MALFORMED;
    }
    // Another key may yet be approved, but none can mend a line that has lost its hash.
    boolean turnedAway = Envelope.signature(line.text()).isPresent() && !anteroom.keep(line, trust);
    if (trust == 0) {
      sql.run("UPDATE units SET seen_ms = ? WHERE device = ?", nowMs, line.device());
      return turnedAway ? Counters.Fate.NO_ROOM : Counters.Fate.UNKNOWN_UNIT;
    }
    Concern.FORGED.raise(
        sql,
        line.device(),
        "A record came that no trusted key of this unit has signed, and was not accepted; see whether the unit has a new key, and who may publish on its topics",
        nowMs);
    return Counters.Fate.FORGED;
  }

  private void takePiece(Letter.Part part, long trust) throws SQLException {
    boolean kept = anteroom.keep(part.device(), part.piece(), trust > 0);
    fates.add(kept ? Counters.Fate.PIECE : Counters.Fate.NO_ROOM);
    Optional<byte[]> whole = kept ? anteroom.joined(part.device(), part.piece()) : Optional.empty();
    if (whole.isPresent()) {
      Optional<String> text = Letter.text(whole.get());
      fates.add(
          text.isPresent()
              ? takeLine(keys.check(part.device(), text.get()), trust)
              : Counters.Fate.MALFORMED);
    }
  }

  /** A retained status may be of any age. A last will says nothing of receipts. */
  private void takeStatus(Letter.Status status, long trust) throws SQLException {
    JsonNode json = status.json();
    sql.run(
        "UPDATE units SET status = ?, seen_ms = CASE WHEN ? = 1 AND seen_ms > 0 THEN seen_ms ELSE ? END WHERE device = ?",
        Json.write(json),
        status.retained() ? 1 : 0,
        nowMs,
        status.device());
    if (json.has("stream")) {
      sql.run(
          "UPDATE units SET receipts = ? WHERE device = ?",
          json.path("receipts").asBoolean() ? 1 : 0,
          status.device());
    }
    Optional<PublicKey> key = Announced.key(json.path("public_key").asText());
    if (key.isPresent()) {
      new UnitKeys(sql, status.device()).offer(key.get(), nowMs);
    }
    if (trust > 0 && SignedRecord.isPlace(json.path("stream"), json.path("last_seq"))) {
      announced.add(new StreamName(status.device(), json.path("stream").asText()));
    }
    fates.add(Counters.Fate.STATUS);
  }
}
