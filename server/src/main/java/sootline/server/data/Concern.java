package sootline.server.data;

import java.sql.SQLException;
import org.tinylog.Logger;
import sootline.input.Table;
import sootline.store.disk.Sql;

/**
 * An alarm that the server itself raises about a unit. Each stays on until someone acknowledges it.
 */
public enum Concern {
  /** A record that no trusted key of the unit has signed. */
  FORGED,
  KEY_CHANGED,
  /** Two signed records with one seq. */
  CONFLICT,
  /** A signed record that does not follow from the one before it. */
  BROKEN_CHAIN,
  /** A record that names another unit, as after a renaming or from a copied card. */
  OTHER_ID,
  RESULT_DIFFERS,
  /** The unit has pruned records that never came here. */
  RECORDS_LOST;

  private static final int LONGEST_MESSAGE = 600;

  /** One row for each unit and kind, so that no flood can grow the table. */
  public void raise(Sql sql, String device, String message, long nowMs) throws SQLException {
    String words = FleetDatabase.plain(message, LONGEST_MESSAGE);
    String where = " FROM concerns WHERE device = ? AND kind = ? AND seen_by IS NULL";
    if (sql.number("SELECT 1" + where, device, Table.word(this)) == 0) {
      Logger.warn("Alarm {} of {}: {}", Table.word(this), device, words);
    }
    sql.run(
        """
        INSERT INTO concerns VALUES (?, ?, 1, ?, ?, ?, NULL) ON CONFLICT (device, kind) DO UPDATE
        SET times = concerns.times + 1, last_ms = excluded.last_ms, message = excluded.message, seen_by = NULL
        """,
        device,
        Table.word(this),
        nowMs,
        nowMs,
        words);
  }

  public void acknowledge(Sql sql, String device, String who) throws SQLException {
    sql.run(
        "UPDATE concerns SET seen_by = ? WHERE device = ? AND kind = ?",
        who,
        device,
        Table.word(this));
  }
}
