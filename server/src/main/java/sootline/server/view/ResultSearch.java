package sootline.server.view;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import sootline.export.CsvRows;
import sootline.export.Period;
import sootline.json.Json;
import sootline.server.data.EngineName;
import sootline.server.data.FleetDatabase;

/** Results across the fleet, the newest first. Each condition that is empty lets all through. */
record ResultSearch(
    FleetDatabase database,
    Optional<String> engine,
    Optional<String> device,
    Optional<String> verdict,
    Period period) {
  private static final int PAGE = 200;
  private static final List<String> CSV =
      List.of(
          "time",
          "device",
          "test_id",
          "procedure",
          "engine",
          "verdict",
          "standing",
          "remark",
          "values",
          "limit_from",
          "confirmations",
          "simulated");

  /**
   * A page of summaries after the one whose {@code position} is given; any other begins the list.
   */
  ArrayNode page(long before, int limit) {
    StringBuilder where = new StringBuilder("time_ms >= ? AND time_ms < ?");
    List<Object> values = new ArrayList<>(List.of(period.fromMs(), period.toMs()));
    BiConsumer<String, Object> narrow =
        (condition, value) -> {
          where.append(" AND ").append(condition);
          values.add(value);
        };
    engine
        .map(EngineName::searchable)
        .ifPresent(
            part ->
                narrow.accept(
                    "engine LIKE ? ESCAPE '!'", "%" + part.replaceAll("[!%_]", "!$0") + "%"));
    device.ifPresent(id -> narrow.accept("device = ?", FleetDatabase.plain(id, PAGE)));
    verdict.ifPresent(
        word ->
            narrow.accept("verdict = ?", FleetDatabase.plain(word, PAGE).toUpperCase(Locale.ROOT)));
    if (before != Long.MAX_VALUE) {
      narrow.accept("(time_ms, id) < (SELECT time_ms, id FROM results WHERE id = ?)", before);
    }
    values.add(limit);
    return Json.array()
        .addAll(
            database.<List<ObjectNode>>read(
                sql ->
                    sql.list(
                        "SELECT id, device, standing, remark, summary FROM results WHERE "
                            + where
                            + " ORDER BY time_ms DESC, id DESC LIMIT ?",
                        row ->
                            Json.parse("summary", row.getString(5))
                                .put("position", row.getLong(1))
                                .put("device", row.getString(2))
                                .put("standing", row.getString(3))
                                .put("remark", row.getString(4)),
                        values.toArray())));
  }

  void writeCsv(Writer out) throws IOException {
    CsvRows rows = new CsvRows(out, CSV);
    for (ArrayNode page = page(Long.MAX_VALUE, PAGE);
        !page.isEmpty();
        page = page(page.get(page.size() - 1).path("position").asLong(), PAGE)) {
      page.forEach(summary -> rows.add(CSV.stream().map(flat(summary)::path).toList()));
    }
    rows.flush();
  }

  private static JsonNode flat(JsonNode summary) {
    JsonNode values = summary.path("values");
    ObjectNode row = summary.deepCopy();
    return row.put(
            "values",
            values
                .propertyStream()
                .map(
                    value ->
                        "%s %s of %s"
                            .formatted(
                                value.getKey(),
                                value.getValue().path("reported").asText(),
                                value.getValue().path("limit").asText("no limit")))
                .collect(Collectors.joining(", ")))
        .put(
            "limit_from",
            values.findValuesAsText("limit_from").contains("sheet") ? "sheet" : "rule")
        .put(
            "confirmations",
            String.join(" ", summary.path("confirmations").findValuesAsText("key")));
  }
}
