package sootline.server.view;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import sootline.server.data.FleetDatabase;
import sootline.server.data.Lines;
import sootline.store.RecordSource;
import sootline.store.record.RecordType;

/** One unit's records, a few at a time, so that no download holds a connection or much memory. */
record UnitRecords(FleetDatabase database, String device) implements RecordSource {
  private static final int PAGE = 100;

  /** Telemetry has no index by time, so one read looks at no more than so many records. */
  private static final long WINDOW = 20_000;

  private record Held(long id, String stream) {}

  /** Every accepted record in order, of all streams or of one, from a seq on. */
  void each(Optional<String> stream, long fromSeq, Consumer<String> lines) {
    for (Held held : streams()) {
      if (stream.orElse(held.stream).equals(held.stream)) {
        page(held, fromSeq - 1, Long.MAX_VALUE, "", lines);
      }
    }
  }

  /** The signed records that lost their seq to an earlier one. */
  void eachRival(Consumer<String> lines) {
    List<Object[]> places =
        database.read(
            sql ->
                sql.list(
                    "SELECT stream_id, seq, hash FROM rivals JOIN streams ON id = stream_id WHERE device = ? ORDER BY 1, 2",
                    row -> new Object[] {row.getLong(1), row.getLong(2), row.getString(3)},
                    device));
    for (Object[] place : places) {
      database
          .read(
              sql ->
                  sql.list(
                      "SELECT payload FROM rivals WHERE stream_id = ? AND seq = ? AND hash = ?",
                      row -> Lines.in(row, 1),
                      place))
          .forEach(lines);
    }
  }

  @Override
  public void eachRecord(RecordType type, long fromMs, long toMs, Consumer<String> lines) {
    String narrowing =
        " AND type = '%s' AND time_ms >= %d AND time_ms < %d".formatted(type.word(), fromMs, toMs);
    for (Held held : streams()) {
      if (type != RecordType.TELEMETRY) {
        page(held, 0, Long.MAX_VALUE, narrowing + " AND type <> 'telemetry'", lines);
      } else {
        for (long next = firstAfter(held, 0); next > 0; next = firstAfter(held, next + WINDOW)) {
          page(held, next - 1, next + WINDOW, narrowing, lines);
        }
      }
    }
  }

  private long firstAfter(Held held, long seq) {
    return database.read(
        sql ->
            sql.number(
                "SELECT min(seq) FROM records WHERE stream_id = ? AND seq > ?", held.id, seq));
  }

  private void page(
      Held held, long afterSeq, long lastSeq, String narrowing, Consumer<String> lines) {
    long[] after = {afterSeq};
    List<String> page;
    do {
      page =
          database.read(
              sql ->
                  sql.list(
                      "SELECT seq, payload FROM records WHERE stream_id = ? AND seq > ? AND seq <= ?"
                          + narrowing
                          + " ORDER BY seq LIMIT "
                          + PAGE,
                      row -> {
                        after[0] = row.getLong(1);
                        return Lines.in(row, 2);
                      },
                      held.id,
                      after[0],
                      lastSeq));
      page.forEach(lines);
    } while (page.size() == PAGE);
  }

  /** In the order of their first records' times, which a late delivery does not change. */
  private List<Held> streams() {
    return database.read(
        sql ->
            sql.list(
                """
                SELECT id, stream FROM streams WHERE device = ?
                ORDER BY coalesce((SELECT time_ms FROM records WHERE stream_id = streams.id ORDER BY seq LIMIT 1), 0), id
                """,
                row -> new Held(row.getLong(1), row.getString(2)),
                device));
  }
}
