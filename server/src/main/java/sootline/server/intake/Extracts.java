package sootline.server.intake;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import sootline.json.Json;
import sootline.procedure.catalog.LimitMarks;
import sootline.report.Certificate;
import sootline.server.data.EngineName;
import sootline.server.data.FleetDatabase;
import sootline.server.data.HeldTest;
import sootline.store.ResultSummary;
import sootline.store.disk.Sql;
import sootline.store.record.RecordType;

/**
 * Copies out of new records what the page lists: block means, periods, results, and the newest
 * alarms and checks.
 */
final class Extracts {
  private static final int LONGEST_NAME = 200;
  private static final int LONGEST_MESSAGE = 600;

  private final Sql sql;
  private final List<@Nullable Object[]> blocks = new ArrayList<>();
  private final List<Object[]> periods = new ArrayList<>();
  private final Set<List<String>> grownTests = new LinkedHashSet<>();

  Extracts(Sql sql) {
    this.sql = sql;
  }

  void take(Ledger ledger, SignedRecord record) throws SQLException {
    JsonNode data = record.data();
    if (record.is(RecordType.TELEMETRY)) {
      data.path("blocks").forEach(block -> takeBlock(ledger.device, block));
    } else if (record.is(RecordType.PERIOD)) {
      takePeriod(ledger, record);
    } else if (record.is(RecordType.TRACE)) {
      grownTests.add(List.of(HeldTest.keyOf(data), ledger.device));
    } else if (record.is(RecordType.RESULT)) {
      takeResult(ledger, record);
    } else if (record.is(RecordType.CHECK)
        && data.has("meter")
        && !data.path("outcome").asText().equals("refused")) {
      ObjectNode check = picked(record, "kind", "meter", "outcome", "raw", "deviation", "stage");
      note(
          ledger,
          record,
          "check " + data.path("kind").asText() + " " + data.path("meter").asInt(),
          check);
    } else if (record.is(RecordType.ALARM) && !data.path("state").asText().equals("event")) {
      boolean on = !data.path("state").asText().equals("cleared");
      ObjectNode alarm =
          on ? picked(record, "name", "subject", "message", "since", "acknowledged") : null;
      note(
          ledger,
          record,
          "alarm " + data.path("name").asText() + " " + data.path("subject").asText(),
          alarm);
    }
  }

  void finish() throws SQLException {
    sql.runEach("INSERT INTO blocks VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING", blocks);
    sql.runEach("INSERT INTO periods VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING", periods);
    sql.runEach(
        "UPDATE results SET due = due + 1 WHERE test_id = ? AND device = ? AND standing = '"
            + HeldTest.WAITING
            + "'",
        grownTests.stream().map(List::toArray).toList());
  }

  private void takeBlock(String device, JsonNode block) {
    try {
      blocks.add(
          new @Nullable Object[] {
            device,
            FleetDatabase.plain(block.path("channel").asText(), LONGEST_NAME),
            Instant.parse(block.path("start").asText()).toEpochMilli(),
            figure(block.path("mean")),
            figure(block.path("max")),
            Objects.requireNonNullElse(figure(block.path("coverage")), 0.0)
          });
    } catch (DateTimeException | ArithmeticException e) {
      Logger.debug(e, "A block of {} has no start, and is in no chart", device);
    }
  }

  private void takePeriod(Ledger ledger, SignedRecord record) {
    try {
      long startS = Instant.parse(record.data().path("start").asText()).getEpochSecond();
      periods.add(new Object[] {ledger.device, startS, ledger.id, record.seq()});
    } catch (DateTimeException e) {
      Logger.debug(e, "A period of {} has no start, and is in no report", ledger.device);
    }
  }

  private static @Nullable Double figure(JsonNode value) {
    return value.isNumber() && Math.abs(value.asDouble()) < 1e9 ? value.asDouble() : null;
  }

  private void takeResult(Ledger ledger, SignedRecord record) throws SQLException {
    JsonNode data = record.data();
    sql.run(
        "INSERT INTO results (device, test_id, stream_id, seq, time_ms, engine, verdict, summary, standing, remark, due)"
            + " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, 'its trace is not all here yet', 1)",
        ledger.device,
        HeldTest.keyOf(data),
        ledger.id,
        record.seq(),
        record.timeMs(),
        EngineName.searchable(data.path("engine").asText()),
        FleetDatabase.plain(data.path("verdict").asText(), LONGEST_NAME),
        Json.write(
            ResultSummary.of(LimitMarks.addedTo(data), record.json().path("time").asText())
                .put("certificate", Certificate.isMadeOf(data))),
        HeldTest.WAITING);
  }

  private static ObjectNode picked(SignedRecord record, String... members) {
    ObjectNode fact = Json.object().set("time", record.json().get("time"));
    for (String member : members) {
      JsonNode value = record.data().path(member);
      if (value.isTextual()) {
        fact.put(member, FleetDatabase.plain(value.asText(), LONGEST_MESSAGE));
      } else if (value.isValueNode()) {
        fact.set(member, value);
      }
    }
    return fact;
  }

  /**
   * Keeps the newest fact of a name. One that is over stays as null, so that no older one returns.
   */
  private void note(Ledger ledger, SignedRecord record, String name, @Nullable ObjectNode fact)
      throws SQLException {
    sql.run(
        """
        INSERT INTO facts VALUES (?, ?, ?, ?) ON CONFLICT (stream_id, name) DO UPDATE
        SET seq = excluded.seq, fact = excluded.fact WHERE facts.seq < excluded.seq
        """,
        ledger.id,
        FleetDatabase.plain(name, LONGEST_NAME),
        record.seq(),
        fact == null ? null : Json.write(fact));
  }
}
