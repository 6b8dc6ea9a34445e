package sootline.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.tinylog.Logger;
import sootline.input.BadInput;
import sootline.json.Json;
import sootline.store.disk.Sql;
import sootline.store.record.Envelope;

/**
 * Copies what can still be read from a damaged database: its settings, and the undelivered records
 * that have kept their hash. Those go out under their own stream and seq.
 */
final class Salvage {
  private static final int MOST_FAILURES = 10_000;

  private Salvage() {}

  /** Returns how many records were copied into the new database. */
  static long copy(Path damaged, Sql fresh) throws SQLException {
    try (Sql old = Sql.forReading(damaged)) {
      copySettings(old, fresh);
      copyRecords(old, fresh);
    } catch (SQLException e) {
      Logger.warn("No more could be read from {}: {}", damaged, e.getMessage());
    }
    return fresh.number("SELECT max(position) FROM records");
  }

  private static void copySettings(Sql old, Sql fresh) {
    try {
      for (List<String> setting :
          old.list(
              "SELECT coalesce(key, ''), coalesce(json, '') FROM settings",
              row -> List.of(row.getString(1), row.getString(2)))) {
        JsonNode value = Json.parse(setting.get(0), setting.get(1));
        fresh.run("INSERT INTO settings VALUES (?, ?)", setting.get(0), Json.write(value));
      }
    } catch (SQLException | BadInput e) {
      Logger.warn("Not every setting could be read from the damaged database: {}", e.getMessage());
    }
  }

  private static void copyRecords(Sql old, Sql fresh) throws SQLException {
    long last = old.number("SELECT position FROM head");
    int failures = 0;
    long position = old.number("SELECT delivered FROM head");
    while (position < last && failures < MOST_FAILURES) {
      List<Object[]> rows = List.of();
      try {
        rows =
            old.list(
                "SELECT position, type, time_ms, tag, payload FROM records WHERE position > ? LIMIT 1",
                row ->
                    new Object[] {
                      row.getLong(1),
                      row.getString(2),
                      row.getLong(3),
                      row.getString(4),
                      row.getString(5)
                    },
                position);
      } catch (SQLException e) {
        Logger.debug(e, "A damaged record was passed over");
      }
      Object[] row = rows.isEmpty() ? null : rows.get(0);
      if (row != null && row[1] != null && row[4] instanceof String line && Envelope.intact(line)) {
        fresh.run("INSERT INTO records VALUES (NULL, ?, ?, ?, ?)", row[1], row[2], row[3], line);
        position = Math.max(position + 1, (long) row[0]);
      } else {
        failures++;
        position++;
      }
    }
  }
}
