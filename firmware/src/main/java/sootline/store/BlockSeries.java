package sootline.store;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import sootline.json.Json;
import sootline.store.disk.Sql;

/** Block means over a time range, merged into at most so many points. */
public record BlockSeries(String channel, long fromMs, long toMs, int maxPoints) {

  /** Reads the table {@code blocks}, narrowed by a condition that ends in AND, or by none. */
  public ObjectNode read(Sql sql, String narrowing, Object... values) throws SQLException {
    long widthMs = Math.max(1, (toMs - fromMs) / Math.max(1, maxPoints) + 1);
    ObjectNode series = Json.object();
    List<ArrayNode> columns =
        Stream.of("time_ms", "mean", "max", "coverage").map(series::putArray).toList();
    sql.list(
        "SELECT min(start_ms), sum(mean * coverage) / nullif(sum(coverage), 0), max(max), avg(coverage)"
            + (" FROM blocks WHERE " + narrowing + " channel = ? AND start_ms BETWEEN ? AND ?")
            + " GROUP BY (start_ms - ?) / ? ORDER BY 1",
        row -> {
          for (int i = 1; i < columns.size(); i++) {
            double value = row.getDouble(i + 1);
            columns.get(i).add(Json.number(row.wasNull() ? Double.NaN : value, 3));
          }
          return columns.get(0).add(row.getLong(1));
        },
        Stream.concat(Stream.of(values), Stream.of(channel, fromMs, toMs, fromMs, widthMs))
            .toArray());
    return series;
  }
}
