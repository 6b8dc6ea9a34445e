package sootline.server.view;

import java.util.List;
import java.util.function.Consumer;
import sootline.server.data.Lines;
import sootline.store.StackRecords;
import sootline.store.record.RecordType;

/** One unit's period and logbook records, a few at a time. */
record UnitPeriods(UnitRecords unit) implements StackRecords {
  private static final int PAGE = 500;

  @Override
  public void eachPeriod(long fromS, long toS, Consumer<String> lines) {
    String query =
        """
        SELECT start_s, periods.stream_id, periods.seq, payload FROM periods
        JOIN records ON records.stream_id = periods.stream_id AND records.seq = periods.seq
        WHERE device = ? AND (start_s, periods.stream_id, periods.seq) > (?, ?, ?) AND start_s < ?
        ORDER BY 1, 2, 3 LIMIT\s"""
            + PAGE;
    long[] after = {fromS, 0, 0};
    List<String> page;
    do {
      page =
          unit.database()
              .read(
                  sql ->
                      sql.list(
                          query,
                          row -> {
                            for (int column = 0; column < after.length; column++) {
                              after[column] = row.getLong(column + 1);
                            }
                            return Lines.in(row, 4);
                          },
                          unit.device(),
                          after[0],
                          after[1],
                          after[2],
                          toS));
      page.forEach(lines);
    } while (page.size() == PAGE);
  }

  boolean any() {
    String query = "SELECT 1 FROM periods WHERE device = ? LIMIT 1";
    return unit.database().read(sql -> sql.number(query, unit.device())) > 0;
  }

  @Override
  public void eachEntry(Consumer<String> lines) {
    unit.eachRecord(RecordType.LOGBOOK, -Long.MAX_VALUE, Long.MAX_VALUE, lines);
  }
}
