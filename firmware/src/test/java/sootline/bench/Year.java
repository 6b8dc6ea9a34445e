package sootline.bench;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import sootline.input.Toml;
import sootline.json.Json;
import sootline.rig.Crew;
import sootline.rig.Rig;
import sootline.stack.Cause;
import sootline.stack.CauseEntry;
import sootline.stack.Explanation;
import sootline.stack.Slots;
import sootline.stack.StackSite;
import sootline.stack.qa.Routine;
import sootline.store.History;
import sootline.store.disk.DataFolder;
import sootline.store.disk.Sql;
import sootline.store.record.ClockSource;
import sootline.store.record.Envelope;
import sootline.store.record.Head;
import sootline.store.record.RecordType;
import sootline.store.record.Stamp;

/**
 * Fills a unit's database as a year with no broker leaves it: all periods, blocks, checks and
 * tests, and as much of the newest telemetry as the usual quota holds. The records are chained, but
 * their signatures are blank, as signing them would take an hour.
 */
final class Year {
  static final int DAYS = 365;

  private static final int TELEMETRY_DAYS = 155;
  private static final int BATCH_S = 8;

  private final Envelope envelope = new Envelope("cell-3", false, bytes -> new byte[64]);
  private final SplittableRandom dice = new SplittableRandom(1);
  private final List<Object[]> rows = new ArrayList<>();
  private final List<Object[]> blocks = new ArrayList<>();
  private final Map<String, String> samples = new HashMap<>();
  private Head head;
  private long nowS;

  /** Takes one record of each type from a real test, to repeat. */
  private Year(Path scratch, Head head) {
    this.head = head;
    try (Rig rig = new Rig(scratch, "")) {
      new Crew(rig).wholeTest();
      rig.records()
          .forEach(
              record -> samples.put(record.path("type").asText(), Json.write(record.path("data"))));
    }
  }

  static void fill(Path data, Path scratch, Instant end) throws SQLException {
    Head first;
    try (History history = History.open(data)) {
      first = history.head();
    }
    Year year = new Year(scratch, first);
    try (Sql sql = Sql.forWriting(data.resolve(DataFolder.DATABASE))) {
      year.nowS = end.getEpochSecond() / 360 * 360 - DAYS * 86_400L;
      year.site();
      for (int day = 0; day < DAYS; day++) {
        year.day(day);
        year.commit(sql);
      }
    }
  }

  private void site() {
    ObjectNode site = StackSite.of(Toml.parse("site", YearBenchmark.LIMIT)).toJson();
    logbook(site.put("kind", StackSite.KIND));
  }

  /** One period in 50 is an excess and one in 50 an outage, and ten a day get a cause. */
  private void day(int day) {
    Routine daily = Routine.daily(new Routine.Step(Routine.Beam.FILTER, "ND20", 20), 1);
    daily.take(dice.nextGaussian());
    daily.take(20 + dice.nextGaussian());
    logbook(daily.conclude(day, nowS, "schedule", 1, "").toJson());
    for (int check = 0; check < 12; check++) {
      add(RecordType.CHECK, sample("check"), null);
    }
    add(RecordType.RESULT, sample("result"), "test-" + day);
    for (int period = 0; period < 240; period++) {
      long startS = nowS;
      for (int batch = 0; batch < Slots.PERIOD_S / BATCH_S; batch++) {
        nowS += BATCH_S;
        if (day >= DAYS - TELEMETRY_DAYS) {
          add(RecordType.TELEMETRY, sample("telemetry"), null);
        }
      }
      period(startS);
      if (period % 24 == 0) {
        Explanation why = new Explanation(Cause.PROCESS, "A load step", "None", "technician");
        logbook(
            new CauseEntry(Cause.Of.EXCESS, startS, nowS, why)
                .toJson()
                .put("kind", CauseEntry.KIND));
        add(
            RecordType.ALARM,
            "{\"name\":\"excess\",\"state\":\"cleared\",\"message\":\"Over\"}",
            null);
      }
    }
  }

  private void period(long startS) {
    Slots slots = new Slots(startS);
    double level = dice.nextInt(50) == 0 ? 35 : 8;
    for (int slot = dice.nextInt(50) == 0 ? 5 : 0; slot < Slots.COUNT; slot++) {
      slots.put(slot, level + dice.nextGaussian(), Slots.Quality.OK, Slots.Operating.RUNNING);
    }
    add(RecordType.PERIOD, Json.write(slots.toJson()), "period " + Instant.ofEpochSecond(startS));
    blocks.add(new Object[] {startS * 1000, level, level + 2});
  }

  private String sample(String type) {
    return samples.get(type);
  }

  private void logbook(ObjectNode entry) {
    add(
        RecordType.LOGBOOK,
        Json.write(entry.put("time", Instant.ofEpochSecond(nowS).toString())),
        null);
  }

  private void add(RecordType type, String data, String tag) {
    Envelope.Sealed sealed =
        envelope.seal(
            head, type, new Stamp(Instant.ofEpochSecond(nowS), ClockSource.TIME_SERVER), data);
    head = sealed.head();
    rows.add(new Object[] {head.position(), type.word(), nowS * 1000, tag, sealed.line()});
  }

  private void commit(Sql sql) throws SQLException {
    sql.run("BEGIN");
    sql.runEach("INSERT INTO records VALUES (?, ?, ?, ?, ?)", rows);
    sql.runEach("INSERT INTO blocks VALUES (NULL, 'opacity', ?, ?, ?, 1)", blocks);
    sql.run(
        "UPDATE head SET position = ?, seq = ?, hash = ?",
        head.position(),
        head.seq(),
        head.hash());
    sql.run("COMMIT");
    rows.clear();
    blocks.clear();
  }
}
