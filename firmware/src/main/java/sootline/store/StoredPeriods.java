package sootline.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import sootline.json.Json;
import sootline.store.disk.Reader;
import sootline.store.record.RecordType;

/** A unit's period records. Each is filed under its start, which a wrong clock cannot disorder. */
public final class StoredPeriods implements StackRecords {
  /** The start follows it in ISO 8601, which sorts as time does. No test's id begins so. */
  static final String TAG = "period ";

  private static final int PAGE = 128;

  private final History history;
  private final Reader reader;

  private record Line(String tag, long position, String payload) {}

  StoredPeriods(History history, Reader reader) {
    this.history = history;
    this.reader = reader;
  }

  /** Adds a period's record. */
  public static void append(Transaction to, JsonNode data) throws SQLException {
    to.append(RecordType.PERIOD, Json.write(data), TAG + data.path("start").asText());
  }

  @Override
  public void eachPeriod(long fromS, long toS, Consumer<String> lines) {
    String query =
        "SELECT tag, position, payload FROM records INDEXED BY records_by_tag"
            + " WHERE tag >= ?1 AND tag < ?3 AND (tag > ?1 OR position > ?2)"
            + (" ORDER BY tag, position LIMIT " + PAGE);
    Object[] bound = {tag(fromS), 0, tag(toS)};
    for (int count = PAGE; count == PAGE; ) {
      List<Line> page =
          reader.read(
              sql ->
                  sql.list(
                      query,
                      row -> new Line(row.getString(1), row.getLong(2), row.getString(3)),
                      bound));
      for (Line line : page) {
        lines.accept(line.payload);
        bound[0] = line.tag;
        bound[1] = line.position;
      }
      count = page.size();
    }
  }

  private static String tag(long timeS) {
    return TAG + Instant.ofEpochSecond(timeS);
  }

  @Override
  public void eachEntry(Consumer<String> lines) {
    history.eachRecord(RecordType.LOGBOOK, Long.MIN_VALUE, Long.MAX_VALUE, lines);
  }

  /** When the period starts that was recorded last. */
  public Optional<Instant> newest() {
    return reader
        .read(
            sql ->
                sql.text(
                    "SELECT tag FROM records WHERE type = 'period' ORDER BY position DESC LIMIT 1"))
        .map(tag -> Instant.parse(tag.substring(TAG.length())));
  }
}
