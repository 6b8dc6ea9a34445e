package sootline.store.disk;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import sootline.input.BadInput;

/** The database's format. Its version, in {@code user_version}, is the count of migrations run. */
public final class Schema {
  /**
   * Append only: a released migration never changes. A system on trial runs on the format before,
   * so that must still take records.
   */
  private static final List<List<String>> MIGRATIONS =
      List.of(
          List.of(
              """
              CREATE TABLE records (
                position INTEGER PRIMARY KEY,
                type TEXT NOT NULL,
                time_ms INTEGER NOT NULL,
                tag TEXT,
                payload TEXT NOT NULL)
              """,
              "CREATE INDEX records_by_type ON records (type)",
              "CREATE INDEX records_by_tag ON records (tag) WHERE tag IS NOT NULL",
              """
              CREATE TABLE head (
                position INTEGER NOT NULL,
                stream TEXT NOT NULL,
                seq INTEGER NOT NULL,
                hash TEXT NOT NULL,
                delivered INTEGER NOT NULL,
                is_copy INTEGER NOT NULL)
              """,
              "CREATE TABLE settings (key TEXT PRIMARY KEY, json TEXT NOT NULL)",
              "CREATE TABLE loose_samples (id INTEGER PRIMARY KEY, packed BLOB NOT NULL)",
              """
              CREATE TABLE blocks (
                id INTEGER PRIMARY KEY,
                channel TEXT NOT NULL,
                start_ms INTEGER NOT NULL,
                mean REAL,
                max REAL,
                coverage REAL NOT NULL)
              """),
          List.of(
              """
              CREATE INDEX results_by_subject ON records (type, position, time_ms,
                CASE WHEN json_valid(payload) THEN json_extract(payload,
                  '$.data.verdict', '$.data.engine', '$.data.vehicle.plate', '$.data.vehicle.vin') END)
              WHERE type = 'result'
              """));

  private Schema() {}

  /** The database's format version; refuses one that a later release wrote. */
  public static int version(Sql sql, Path file) throws SQLException {
    long version = sql.number("PRAGMA user_version");
    if (version > MIGRATIONS.size() || version < 0) {
      throw new BadInput(
          file
              + ": has format version "
              + version
              + ", from a newer Sootline; this one reads up to "
              + MIGRATIONS.size()
              + ". Install the newer release; the file has not been changed");
    }
    return (int) version;
  }

  /** Brings a database up to date, inside the caller's transaction. */
  public static void migrate(Sql sql, Path file) throws SQLException {
    for (int version = version(sql, file); version < MIGRATIONS.size(); version++) {
      for (String statement : MIGRATIONS.get(version)) {
        sql.run(statement);
      }
      sql.run("PRAGMA user_version = " + (version + 1));
    }
  }
}
