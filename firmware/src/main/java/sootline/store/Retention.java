package sootline.store;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.sql.SQLException;
import java.util.List;
import sootline.json.Json;
import sootline.store.disk.Sql;
import sootline.store.record.RecordType;

/**
 * Keeps the database within its limit. Results, traces, checks and alarms are never dropped
 * undelivered, and whatever is dropped is declared in an alarm record of the same transaction.
 */
final class Retention {
  /** Marks the declarations, which are never dropped themselves. */
  private static final String DECLARATION = "gap";

  private static final long PAGE_BYTES = 4096;
  private static final int USUAL_RECORD_BYTES = 1024;
  private static final int USUAL_BLOCK_BYTES = 48;

  /** The two years that 40 CFR 60.7(f) has a site keep. */
  private static final int PERIODS_KEPT = 731 * 240;

  private static final String TELEMETRY = "type = 'telemetry'";
  private static final String OTHERS =
      "type NOT IN ('telemetry', 'period', 'logbook') AND tag IS NOT '"
          + DECLARATION
          + "' AND position <= ?";

  private final long quotaBytes;

  /** A stored record's place in its chain. */
  private record Link(
      long position, String stream, long seq, String prev, String hash, int bytes) {}

  Retention(long quotaBytes) {
    this.quotaBytes = quotaBytes;
  }

  /** The length at which the write-ahead log is folded into the database. */
  static long logPages(long quotaBytes) {
    return Math.min(250, quotaBytes / 16 / PAGE_BYTES);
  }

  static long usedBytes(Sql sql) throws SQLException {
    return fileBytes(sql) - sql.number("PRAGMA freelist_count") * PAGE_BYTES;
  }

  static long fileBytes(Sql sql) throws SQLException {
    return sql.number("PRAGMA page_count") * PAGE_BYTES;
  }

  /** What the database proper may take; the rest of the quota is for its log. */
  long limitBytes() {
    return quotaBytes - Math.min(quotaBytes / 4, 8 << 20);
  }

  /** How much telemetry and delivered data could make way, counted up to a few MB. */
  static long droppableBytes(Sql sql, long delivered) throws SQLException {
    String sum =
        "SELECT total(bytes) FROM (SELECT octet_length(payload) AS bytes FROM records WHERE ";
    long telemetry = sql.number(sum + TELEMETRY + " LIMIT 4000)");
    return telemetry > 1 << 20
        ? telemetry
        : telemetry + sql.number(sum + OTHERS + " LIMIT 400)", delivered);
  }

  /**
   * Drops one round of records.
   *
   * @return how many undelivered ones went, or -1 if nothing is left that may be dropped
   */
  int dropSome(Transaction transaction, long delivered) throws SQLException {
    Sql sql = transaction.sql();
    sql.run(
        "DELETE FROM blocks WHERE id <= (SELECT max(id) FROM blocks) - ?",
        quotaBytes / 20 / USUAL_BLOCK_BYTES);
    if (drop(transaction, TELEMETRY + " AND position <= ?", delivered, true) > 0) {
      return 0;
    }
    if (dropOldPeriods(transaction, delivered)) {
      return 0;
    }
    // Old delivered tests must not squeeze the backlog down to nothing.
    long backlogKept = quotaBytes / 10 / USUAL_RECORD_BYTES;
    boolean longBacklog =
        sql.number("SELECT 1 FROM records WHERE " + TELEMETRY + " LIMIT 1 OFFSET ?", backlogKept)
            > 0;
    if (!longBacklog && drop(transaction, OTHERS, delivered, true) > 0) {
      return 0;
    }
    int undelivered = drop(transaction, TELEMETRY + " AND position > ?", delivered, false);
    return undelivered > 0 ? undelivered : -1;
  }

  /** A stack's newest periods stay, as many as fit in half the quota. Its logbook stays whole. */
  private boolean dropOldPeriods(Transaction transaction, long delivered) throws SQLException {
    long newestToGo =
        transaction
            .sql()
            .number(
                "SELECT position FROM records WHERE type = 'period' ORDER BY position DESC LIMIT 1 OFFSET ?",
                Math.min(PERIODS_KEPT, quotaBytes / 2 / USUAL_RECORD_BYTES));
    return drop(
            transaction, "type = 'period' AND position <= ?", Math.min(newestToGo, delivered), true)
        > 0;
  }

  private int drop(Transaction transaction, String which, long position, boolean delivered)
      throws SQLException {
    long roundBytes = Math.min(quotaBytes / 20, 1 << 20);
    List<Link> oldest =
        transaction
            .sql()
            .list(
                "SELECT position, payload ->> 'stream', payload ->> 'seq', payload ->> 'prev',"
                    + " payload ->> 'hash', length(payload) FROM records WHERE "
                    + which
                    + " ORDER BY position LIMIT ?",
                row ->
                    new Link(
                        row.getLong(1),
                        row.getString(2),
                        row.getLong(3),
                        row.getString(4),
                        row.getString(5),
                        row.getInt(6)),
                position,
                roundBytes / (USUAL_RECORD_BYTES / 2));
    int count = 0;
    for (long bytes = 0; count < oldest.size() && bytes < roundBytes; count++) {
      bytes += oldest.get(count).bytes();
    }
    if (count > 0) {
      transaction
          .sql()
          .run(
              "DELETE FROM records WHERE " + which + " AND position <= ?",
              position,
              oldest.get(count - 1).position());
      transaction.append(
          RecordType.ALARM,
          Json.write(declaration(oldest.subList(0, count), delivered)),
          DECLARATION);
    }
    return count;
  }

  private static ObjectNode declaration(List<Link> dropped, boolean delivered) {
    String what =
        delivered
            ? " delivered records were pruned"
            : " undelivered telemetry records were dropped";
    ObjectNode data =
        Json.object()
            .put("name", delivered ? "records-pruned" : "records-dropped")
            .put("state", "event")
            .put("message", dropped.size() + what + " to make room");
    ArrayNode ranges = data.putArray("ranges");
    Link first = dropped.get(0);
    for (int i = 0; i < dropped.size(); i++) {
      Link link = dropped.get(i);
      Link next = i + 1 < dropped.size() ? dropped.get(i + 1) : link;
      if (!next.prev().equals(link.hash())) {
        ranges
            .addObject()
            .put("stream", link.stream())
            .put("from_seq", first.seq())
            .put("to_seq", link.seq())
            .put("prev", first.prev())
            .put("last_hash", link.hash());
        first = next;
      }
    }
    return data;
  }
}
