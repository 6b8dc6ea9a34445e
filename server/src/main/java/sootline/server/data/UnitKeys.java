package sootline.server.data;

import java.security.PublicKey;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import org.tinylog.Logger;
import sootline.input.Table;
import sootline.provisioning.Announced;
import sootline.store.disk.Sql;

/** One unit's keys. A status is not signed, so a key that it announces is only an offer. */
public record UnitKeys(Sql sql, String device) {
  private static final int MOST_OFFERS = 4;

  /** What the server makes of a key. */
  public enum Trust {
    OFFERED,
    TRUSTED,
    REFUSED
  }

  /** {@code who} gave it its present trust. */
  public record Known(PublicKey key, Trust trust, long sinceMs, String who) {
    /** From the columns {@code public_key, standing, since_ms, who}, which come first. */
    public static Known in(ResultSet row) throws SQLException {
      return new Known(
          Announced.key(row.getString(1)).orElseThrow(),
          Trust.valueOf(row.getString(2).toUpperCase(Locale.ROOT)),
          row.getLong(3),
          row.getString(4));
    }
  }

  public List<Known> all() throws SQLException {
    return sql.list(
        "SELECT public_key, standing, since_ms, who FROM unit_keys WHERE device = ? ORDER BY since_ms",
        Known::in,
        device);
  }

  /** Notes a key that a status names. */
  public void offer(PublicKey key, long nowMs) throws SQLException {
    List<Known> known = all();
    if (known.stream().anyMatch(each -> each.key.equals(key))) {
      return;
    }
    List<Known> offers = known.stream().filter(each -> each.trust == Trust.OFFERED).toList();
    if (offers.size() >= MOST_OFFERS) {
      sql.run(
          "DELETE FROM unit_keys WHERE device = ? AND public_key = ?",
          device,
          Announced.text(offers.get(0).key));
    }
    store(key, Trust.OFFERED, "the unit's status", nowMs);
    raiseIfChanged(
        known,
        "announces another key, %s; approve it only if the unit's own page shows that fingerprint",
        key,
        nowMs);
  }

  /** Trusts a key from the operator's folder, unless someone has refused it. */
  public void install(PublicKey key, long nowMs) throws SQLException {
    sql.run("INSERT INTO units (device, seen_ms) VALUES (?, 0) ON CONFLICT DO NOTHING", device);
    lock();
    List<Known> known = all();
    if (known.stream().noneMatch(each -> each.key.equals(key) && each.trust != Trust.OFFERED)) {
      decide(key, Trust.TRUSTED, "--keys", nowMs);
      raiseIfChanged(
          known,
          "has a new key file, %s; its former key stays trusted until you refuse it",
          key,
          nowMs);
    }
  }

  public void decide(PublicKey key, Trust trust, String who, long nowMs) throws SQLException {
    lock();
    store(key, trust, who, nowMs);
    sql.run(
        "UPDATE units SET trust = trust + 1 WHERE device = ? AND (trust > 0 OR ? = 1)",
        device,
        trust == Trust.TRUSTED ? 1 : 0);
    Logger.info(
        "The key {} of {} is {}, by {}",
        Announced.fingerprint(key),
        device,
        Table.word(trust),
        who);
  }

  /**
   * Every writer takes a unit's row before any other of its rows, so that none waits in a circle.
   */
  public void lock() throws SQLException {
    sql.run("UPDATE units SET trust = trust WHERE device = ?", device);
  }

  /** Removes a unit that was never trusted, with all that waits for it. */
  public boolean forgetStranger() throws SQLException {
    lock();
    boolean stranger = sql.number("SELECT 1 FROM units WHERE device = ? AND trust = 0", device) > 0;
    for (String table :
        stranger
            ? List.of("waiting", "pieces", "unit_keys", "concerns", "units")
            : List.<String>of()) {
      sql.run("DELETE FROM " + table + " WHERE device = ?", device);
    }
    return stranger;
  }

  private void raiseIfChanged(List<Known> before, String words, PublicKey key, long nowMs)
      throws SQLException {
    if (before.stream().anyMatch(each -> each.trust == Trust.TRUSTED)) {
      Concern.KEY_CHANGED.raise(
          sql, device, "The unit " + words.formatted(Announced.fingerprint(key)), nowMs);
    }
  }

  private void store(PublicKey key, Trust trust, String who, long nowMs) throws SQLException {
    sql.run(
        """
        INSERT INTO unit_keys VALUES (?, ?, ?, ?, ?) ON CONFLICT (device, public_key) DO UPDATE
        SET standing = excluded.standing, since_ms = excluded.since_ms, who = excluded.who
        """,
        device,
        Announced.text(key),
        Table.word(trust),
        nowMs,
        who);
  }
}
