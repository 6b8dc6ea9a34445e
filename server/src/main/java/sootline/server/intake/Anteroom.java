package sootline.server.intake;

import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sootline.provisioning.Sha256;
import sootline.server.data.Lines;
import sootline.store.disk.Sql;
import sootline.store.record.Piece;

/**
 * The bounded room for what cannot be trusted yet: lines whose key nobody has approved, and pieces.
 */
final class Anteroom {
  static final int MOST_STRANGERS = 1000;
  static final long MOST_BYTES_A_UNIT = 16 << 20;
  private static final long MOST_BYTES = 512 << 20;
  private static final long MOST_PIECE_BYTES_A_UNIT = Piece.LONGEST_LINE;
  private static final long MOST_PIECE_BYTES = 256 << 20;

  /** What a row costs besides its bytes, so that tiny ones are bounded too. */
  private static final long ROW_BYTES = 512;

  private static final int READ_AT_ONCE = 64;

  private final Sql sql;
  private final long nowMs;
  private long strangers = -1;
  private long bytes = -1;

  Anteroom(Sql sql, long nowMs) {
    this.sql = sql;
    this.nowMs = nowMs;
  }

  /** Gives an unknown unit a row, if there is room. */
  boolean admit(String device) throws SQLException {
    strangers =
        strangers < 0 ? sql.number("SELECT count(*) FROM units WHERE trust = 0") : strangers;
    if (strangers >= MOST_STRANGERS) {
      return false;
    }
    strangers++;
    sql.run(
        "INSERT INTO units (device, seen_ms) VALUES (?, ?) ON CONFLICT DO NOTHING", device, nowMs);
    return true;
  }

  /** Keeps a line until its unit's keys change, if there is room. */
  boolean keep(Letter.Line line, long trust) throws SQLException {
    String hash = Sha256.of(line.text());
    byte[] payload = Lines.bytes(line.text());
    long size = payload.length + ROW_BYTES;
    if (sql.number("SELECT 1 FROM waiting WHERE device = ? AND hash = ?", line.device(), hash)
        > 0) {
      return true;
    }
    bytes = bytes < 0 ? sql.number("SELECT sum(waiting_bytes) FROM units") : bytes;
    long own = sql.number("SELECT waiting_bytes FROM units WHERE device = ?", line.device());
    if (bytes + size > MOST_BYTES || own + size > MOST_BYTES_A_UNIT) {
      return false;
    }
    bytes += size;
    sql.run(
        "INSERT INTO waiting (device, hash, trust, received_ms, payload) VALUES (?, ?, ?, ?, ?)",
        line.device(),
        hash,
        trust,
        nowMs,
        payload);
    resize(line.device(), size);
    return true;
  }

  /** Takes out some of the lines that have not been tried against a unit's present keys. */
  List<String> release(String device, long trust) throws SQLException {
    return takeOut(device, "trust < ?", trust);
  }

  /** Drops some of the lines that have waited since before a time, and says whether any were. */
  boolean expire(String device, long beforeMs) throws SQLException {
    return !takeOut(device, "received_ms < ?", beforeMs).isEmpty();
  }

  private List<String> takeOut(String device, String condition, long bound) throws SQLException {
    Map<Long, String> lines = new LinkedHashMap<>();
    long[] size = {0};
    sql.each(
        "SELECT id, payload FROM waiting WHERE device = ? AND "
            + condition
            + " ORDER BY trust, id LIMIT "
            + READ_AT_ONCE,
        row -> {
          size[0] += row.getBytes(2).length + ROW_BYTES;
          lines.put(row.getLong(1), Lines.in(row, 2));
          return size[0] < Letter.MOST_BYTES;
        },
        device,
        bound);
    sql.runEach(
        "DELETE FROM waiting WHERE id = ?",
        lines.keySet().stream().map(id -> new Object[] {id}).toList());
    resize(device, -size[0]);
    return List.copyOf(lines.values());
  }

  private void resize(String device, long change) throws SQLException {
    sql.run("UPDATE units SET waiting_bytes = waiting_bytes + ? WHERE device = ?", change, device);
  }

  /** Keeps a piece, if there is room. Older sets of its unit make way, so junk blocks nothing. */
  boolean keep(String device, Piece piece, boolean trusted) throws SQLException {
    String size = "SELECT sum(length(payload) + " + ROW_BYTES + ") FROM pieces";
    if (!trusted && sql.number(size) > MOST_PIECE_BYTES) {
      return false;
    }
    if (sql.number(size + " WHERE device = ? AND piece_set <> ?", device, piece.set())
        > MOST_PIECE_BYTES_A_UNIT) {
      sql.run("DELETE FROM pieces WHERE device = ? AND piece_set <> ?", device, piece.set());
    }
    sql.run(
        """
        INSERT INTO pieces VALUES (?, ?, ?, ?, ?) ON CONFLICT (device, piece_set, place) DO UPDATE
        SET received_ms = excluded.received_ms, payload = excluded.payload
        """,
        device,
        piece.set(),
        piece.number(),
        nowMs,
        piece.bytes());
    return true;
  }

  /** Takes out the record of a piece, if all of its pieces are here. */
  Optional<byte[]> joined(String device, Piece piece) throws SQLException {
    String own = " FROM pieces WHERE device = ? AND piece_set = ?";
    if (sql.number("SELECT count(*)" + own, device, piece.set()) < piece.count()) {
      return Optional.empty();
    }
    List<byte[]> parts =
        sql.list(
            "SELECT payload" + own + " ORDER BY place",
            row -> row.getBytes(1),
            device,
            piece.set());
    sql.run("DELETE" + own, device, piece.set());
    return Optional.of(Piece.join(parts));
  }
}
