package sootline.store;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import sootline.json.Json;
import sootline.store.disk.Sql;

/** Block means over a time range, merged into at most so many points. */
public record BlockSeries(String channel, long fromMs, long toMs, int maxPoints) {

  /** SQLite sorts in memory, so a unit sums no more blocks than these at once. */
  private static final int AT_ONCE = 5000;

  private record Sums(long firstMs, double weighted, double coverage, double max, long count) {
    Sums plus(Sums other) {
      return new Sums(
          Math.min(firstMs, other.firstMs),
          weighted + other.weighted,
          coverage + other.coverage,
          Double.isNaN(max) || other.max > max ? other.max : max,
          count + other.count);
    }
  }

  /** Reads the table {@code blocks}, narrowed by a condition that ends in AND. */
  public ObjectNode read(Sql sql, String narrowing, Object... values) throws SQLException {
    Map<Long, Sums> points = new TreeMap<>();
    add(points, sql, narrowing, values);
    return toJson(points.values());
  }

  /** Reads all of a unit's blocks. */
  ObjectNode readInParts(Sql sql) throws SQLException {
    Map<Long, Sums> points = new TreeMap<>();
    long last = sql.number("SELECT max(id) FROM blocks");
    for (long id = sql.number("SELECT min(id) FROM blocks"); id <= last; id += AT_ONCE) {
      add(points, sql, "id >= ? AND id < ? AND", id, id + AT_ONCE);
    }
    return toJson(points.values());
  }

  private void add(Map<Long, Sums> points, Sql sql, String narrowing, Object... values)
      throws SQLException {
    long widthMs = Math.max(1, (toMs - fromMs) / Math.max(1, maxPoints) + 1);
    List<Sums> parts =
        sql.list(
            "SELECT min(start_ms), sum(mean * coverage), sum(coverage), max(max), count(*)"
                + (" FROM blocks WHERE " + narrowing + " channel = ? AND start_ms BETWEEN ? AND ?")
                + " GROUP BY (start_ms - ?) / ?",
            row ->
                new Sums(
                    row.getLong(1),
                    row.getDouble(2),
                    row.getDouble(3),
                    row.getObject(4) == null ? Double.NaN : row.getDouble(4),
                    row.getLong(5)),
            Stream.concat(Stream.of(values), Stream.of(channel, fromMs, toMs, fromMs, widthMs))
                .toArray());
    parts.forEach(part -> points.merge((part.firstMs - fromMs) / widthMs, part, Sums::plus));
  }

  private static ObjectNode toJson(Collection<Sums> points) {
    ObjectNode series = Json.object();
    List<ArrayNode> columns =
        Stream.of("time_ms", "mean", "max", "coverage").map(series::putArray).toList();
    for (Sums point : points) {
      columns.get(0).add(point.firstMs);
      columns.get(1).add(Json.number(point.weighted / point.coverage, 3));
      columns.get(2).add(Json.number(point.max, 3));
      columns.get(3).add(Json.number(point.coverage / (double) point.count, 3));
    }
    return series;
  }
}
