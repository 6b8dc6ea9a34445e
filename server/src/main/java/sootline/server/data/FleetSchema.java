package sootline.server.data;

import java.sql.SQLException;
import java.util.List;
import sootline.input.BadInput;
import sootline.store.disk.Sql;

/** The database's format. Its version, in the table {@code format}, is the count of migrations. */
final class FleetSchema {
  /** Append only: a released migration never changes. ID and BYTES stand for a dialect's types. */
  private static final List<List<String>> MIGRATIONS =
      List.of(
          List.of(
              // trust counts the changes of a unit's trusted keys; 0 is a stranger.
              """
              CREATE TABLE units (
                device TEXT PRIMARY KEY, trust BIGINT NOT NULL DEFAULT 0, seen_ms BIGINT NOT NULL,
                status TEXT, receipts INTEGER NOT NULL DEFAULT 1, waiting_bytes BIGINT NOT NULL DEFAULT 0)
              """,
              """
              CREATE TABLE unit_keys (
                device TEXT NOT NULL, public_key TEXT NOT NULL, standing TEXT NOT NULL,
                since_ms BIGINT NOT NULL, who TEXT NOT NULL, PRIMARY KEY (device, public_key))
              """,
              """
              CREATE TABLE streams (
                id ID, device TEXT NOT NULL, stream TEXT NOT NULL, last_seq BIGINT NOT NULL,
                last_hash TEXT NOT NULL, last_ms BIGINT NOT NULL DEFAULT 0, seen_ms BIGINT NOT NULL DEFAULT 0,
                opacity DOUBLE PRECISION, expired_seq BIGINT NOT NULL DEFAULT 0, UNIQUE (device, stream))
              """,
              // prev is the hash before a gap, and last_hash the one that ends it.
              """
              CREATE TABLE gaps (
                stream_id BIGINT NOT NULL, from_seq BIGINT NOT NULL, to_seq BIGINT NOT NULL,
                prev TEXT NOT NULL, last_hash TEXT NOT NULL, kind TEXT NOT NULL, PRIMARY KEY (stream_id, to_seq))
              """,
              "CREATE INDEX gaps_missing ON gaps (stream_id, to_seq) WHERE kind = 'missing'",
              """
              CREATE TABLE records (
                stream_id BIGINT NOT NULL, seq BIGINT NOT NULL, type TEXT NOT NULL, time_ms BIGINT NOT NULL,
                received_ms BIGINT NOT NULL, test_id TEXT, part INTEGER, payload BYTES NOT NULL,
                PRIMARY KEY (stream_id, seq))
              """,
              "CREATE INDEX records_by_age ON records (received_ms) WHERE type = 'telemetry'",
              "CREATE INDEX records_by_type ON records (stream_id, type, seq) WHERE type <> 'telemetry'",
              "CREATE INDEX records_by_test ON records (test_id) WHERE test_id IS NOT NULL",
              """
              CREATE TABLE rivals (
                stream_id BIGINT NOT NULL, seq BIGINT NOT NULL, hash TEXT NOT NULL, payload BYTES NOT NULL,
                PRIMARY KEY (stream_id, seq, hash))
              """,
              """
              CREATE TABLE forks (
                stream_id BIGINT NOT NULL, seq BIGINT NOT NULL, hash TEXT NOT NULL, PRIMARY KEY (stream_id, seq, hash))
              """,
              """
              CREATE TABLE waiting (
                id ID, device TEXT NOT NULL, hash TEXT NOT NULL, trust BIGINT NOT NULL,
                received_ms BIGINT NOT NULL, payload BYTES NOT NULL, UNIQUE (device, hash))
              """,
              "CREATE INDEX waiting_by_trust ON waiting (device, trust, id)",
              """
              CREATE TABLE pieces (
                device TEXT NOT NULL, piece_set TEXT NOT NULL, place INTEGER NOT NULL,
                received_ms BIGINT NOT NULL, payload BYTES NOT NULL, PRIMARY KEY (device, piece_set, place))
              """,
              """
              CREATE TABLE facts (
                stream_id BIGINT NOT NULL, name TEXT NOT NULL, seq BIGINT NOT NULL, fact TEXT,
                PRIMARY KEY (stream_id, name))
              """,
              """
              CREATE TABLE concerns (
                device TEXT NOT NULL, kind TEXT NOT NULL, times BIGINT NOT NULL, first_ms BIGINT NOT NULL,
                last_ms BIGINT NOT NULL, message TEXT NOT NULL, seen_by TEXT, PRIMARY KEY (device, kind))
              """,
              """
              CREATE TABLE blocks (
                device TEXT NOT NULL, channel TEXT NOT NULL, start_ms BIGINT NOT NULL, mean DOUBLE PRECISION,
                max DOUBLE PRECISION, coverage DOUBLE PRECISION NOT NULL, PRIMARY KEY (device, channel, start_ms))
              """,
              // due rises whenever more of a test has come, and is 0 once that has been looked at.
              """
              CREATE TABLE results (
                id ID, device TEXT NOT NULL, test_id TEXT NOT NULL, stream_id BIGINT NOT NULL, seq BIGINT NOT NULL,
                time_ms BIGINT NOT NULL, engine TEXT NOT NULL, verdict TEXT NOT NULL, summary TEXT NOT NULL,
                standing TEXT NOT NULL, remark TEXT NOT NULL, due BIGINT NOT NULL)
              """,
              "CREATE INDEX results_by_time ON results (time_ms, id, engine, verdict)",
              "CREATE INDEX results_by_unit ON results (device, time_ms, id)",
              "CREATE INDEX results_by_test ON results (test_id)",
              "CREATE INDEX results_due ON results (id) WHERE due > 0"),
          List.of(
              """
              CREATE TABLE periods (
                device TEXT NOT NULL, start_s BIGINT NOT NULL, stream_id BIGINT NOT NULL, seq BIGINT NOT NULL,
                PRIMARY KEY (device, start_s, stream_id, seq))
              """));

  /** Any number that no other program takes for a PostgreSQL advisory lock. */
  private static final long MIGRATION_LOCK = 0x536f6f746c696e65L;

  private FleetSchema() {}

  /** Brings a database up to date, inside the caller's transaction. */
  static void migrate(Sql sql, boolean postgres, String name) throws SQLException {
    if (postgres) {
      sql.run("SELECT pg_advisory_xact_lock(?)", MIGRATION_LOCK);
      String encoding = sql.text("SHOW server_encoding").orElse("");
      if (!List.of("UTF8", "SQL_ASCII").contains(encoding)) {
        throw new BadInput(
            name
                + ": has the encoding "
                + encoding
                + "; make one with 'createdb -E UTF8 -T template0'");
      }
    }
    sql.run("CREATE TABLE IF NOT EXISTS format (version INTEGER NOT NULL)");
    long found = sql.number("SELECT max(version) FROM format");
    if (found > MIGRATIONS.size()) {
      throw new BadInput(
          "%s: has format version %d, from a newer Sootline; this one reads up to %d. Install the newer release"
              .formatted(name, found, MIGRATIONS.size()));
    }
    String id =
        postgres ? "BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY" : "INTEGER PRIMARY KEY";
    for (int version = (int) found; version < MIGRATIONS.size(); version++) {
      for (String statement : MIGRATIONS.get(version)) {
        sql.run(
            statement
                .replace(" ID,", " " + id + ",")
                .replace(" BYTES ", postgres ? " BYTEA " : " BLOB "));
      }
      sql.run("INSERT INTO format VALUES (?)", version + 1);
    }
  }
}
