package sootline.server.view;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import sootline.export.CsvRows;
import sootline.input.Table;
import sootline.json.Json;
import sootline.provisioning.Announced;
import sootline.server.data.FleetDatabase;
import sootline.server.data.UnitKeys;
import sootline.store.disk.Sql;
import sootline.store.record.Stamp;

/** The units' present state. It reads no record, so its cost does not grow with them. */
public record Fleet(FleetDatabase database, Clock clock) {
  private static final List<String> CSV =
      List.of(
          "device",
          "state",
          "seen",
          "version",
          "opacity",
          "troubles",
          "missing",
          "check_overdue",
          "last_zero",
          "zero_drift",
          "simulated");

  /** Some of the units whose id holds a text, the worst first, with the whole fleet's counts. */
  ObjectNode list(String search, long offset, int limit) {
    long nowMs = clock.millis();
    List<UnitFile> all = worstFirst(nowMs);
    ObjectNode json = Json.object().put("total", all.size());
    ObjectNode states =
        json.putObject("states")
            .put("online", 0)
            .put("silent", 0)
            .put("offline", 0)
            .put("unapproved", 0);
    all.forEach(unit -> states.put(unit.state(nowMs), states.path(unit.state(nowMs)).asInt() + 1));
    json.put("troubled", all.stream().filter(unit -> !unit.troubles(nowMs).isEmpty()).count());
    List<UnitFile> found =
        all.stream()
            .filter(
                unit ->
                    unit.device.toLowerCase(Locale.ROOT).contains(search.toLowerCase(Locale.ROOT)))
            .toList();
    json.put("found", found.size());
    found.stream()
        .skip(offset)
        .limit(limit)
        .map(unit -> unit.brief(nowMs))
        .forEach(json.putArray("units")::add);
    return json;
  }

  Optional<ObjectNode> unit(String device) {
    return database.read(
        sql -> {
          Optional<ObjectNode> found =
              read(sql, Optional.of(device)).stream()
                  .findFirst()
                  .map(unit -> unit.whole(clock.millis()));
          if (found.isPresent()) {
            ArrayNode keys = found.get().putArray("keys");
            for (UnitKeys.Known key : new UnitKeys(sql, device).all()) {
              keys.addObject()
                  .put("fingerprint", Announced.fingerprint(key.key()))
                  .put("standing", Table.word(key.trust()))
                  .put("since", Stamp.text(Instant.ofEpochMilli(key.sinceMs())))
                  .put("by", key.who());
            }
          }
          return found;
        });
  }

  void writeCsv(Writer out) throws IOException {
    long nowMs = clock.millis();
    CsvRows rows = new CsvRows(out, CSV);
    for (UnitFile unit : worstFirst(nowMs)) {
      ObjectNode brief = unit.brief(nowMs);
      brief.put("troubles", String.join(" ", brief.path("troubles").findValuesAsText("name")));
      rows.add(CSV.stream().map(brief::path).toList());
    }
    rows.flush();
  }

  List<UnitFile> worstFirst(long nowMs) {
    List<UnitFile> units = database.read(sql -> read(sql, Optional.empty()));
    Map<UnitFile, Integer> severity =
        units.stream()
            .collect(
                Collectors.toMap(unit -> unit, unit -> UnitFile.severity(unit.troubles(nowMs))));
    return units.stream()
        .sorted(
            Comparator.comparing((UnitFile unit) -> -severity.getOrDefault(unit, 0))
                .thenComparing(unit -> unit.device))
        .toList();
  }

  private static List<UnitFile> read(Sql sql, Optional<String> device) throws SQLException {
    Rows rows = new Rows(sql, device);
    Map<String, UnitFile> units = new LinkedHashMap<>();
    Map<Long, UnitFile.Held> streams = new HashMap<>();
    rows.each(
        "device, trust, seen_ms, coalesce(status, '{}'), waiting_bytes FROM units",
        "",
        row -> {
          ObjectNode status =
              Json.parse("status", row.getString(4))
                  .retain(
                      "state",
                      "stream",
                      "delivered_seq",
                      "version",
                      "release",
                      "simulated",
                      "alarms");
          units.put(
              row.getString(1),
              new UnitFile(
                  row.getString(1), row.getLong(2) > 0, row.getLong(3), status, row.getLong(5)));
        });
    rows.each(
        "id, device, stream, last_seq, last_ms, seen_ms, expired_seq, opacity FROM streams",
        "ORDER BY id",
        row -> {
          double opacityPct = row.getObject(8) == null ? Double.NaN : row.getDouble(8);
          UnitFile.Held held =
              new UnitFile.Held(
                  row.getString(3),
                  row.getLong(4),
                  row.getLong(5),
                  row.getLong(6),
                  opacityPct,
                  row.getLong(7),
                  new HashMap<>(),
                  new TreeMap<>());
          streams.put(row.getLong(1), held);
          Optional.ofNullable(units.get(row.getString(2)))
              .ifPresent(unit -> unit.streams.add(held));
        });
    rows.each(
        "id, kind, sum(to_seq - from_seq + 1) FROM gaps JOIN streams ON id = stream_id",
        (device.isEmpty() ? "AND kind = 'missing'" : "") + " GROUP BY id, kind",
        row -> {
          UnitFile.Held held = streams.get(row.getLong(1));
          if (held != null) {
            held.absent().put(row.getString(2), row.getLong(3));
          }
        });
    rows.each(
        "id, name, fact FROM facts JOIN streams ON id = stream_id",
        "AND fact IS NOT NULL",
        row -> {
          UnitFile.Held held = streams.get(row.getLong(1));
          if (held != null) {
            held.facts().put(row.getString(2), Json.parse("fact", row.getString(3)));
          }
        });
    rows.each(
        "device, kind, times, first_ms, last_ms, message, seen_by FROM concerns",
        "ORDER BY kind",
        row -> {
          ObjectNode concern =
              Json.object()
                  .put("name", row.getString(2))
                  .put("count", row.getLong(3))
                  .put("since", Stamp.text(Instant.ofEpochMilli(row.getLong(4))))
                  .put("last", Stamp.text(Instant.ofEpochMilli(row.getLong(5))))
                  .put("message", row.getString(6))
                  .put("acknowledged_by", row.getString(7));
          Optional.ofNullable(units.get(row.getString(1)))
              .ifPresent(unit -> unit.concerns.add(concern));
        });
    return List.copyOf(units.values());
  }

  @FunctionalInterface
  private interface Taker {
    void take(ResultSet row) throws SQLException;
  }

  /** Queries about one unit, or about all. */
  private record Rows(Sql sql, Optional<String> device) {
    void each(String what, String rest, Taker taker) throws SQLException {
      sql.each(
          "SELECT " + what + (device.isPresent() ? " WHERE device = ? " : " WHERE 1 = 1 ") + rest,
          row -> {
            taker.take(row);
            return true;
          },
          device.stream().toArray());
    }
  }
}
