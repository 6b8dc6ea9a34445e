package sootline.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sootline.json.Json;
import sootline.smoke.Names;
import sootline.store.disk.Sql;

/**
 * What is looked for among the results. Texts match in part, whatever their case and punctuation.
 *
 * @param vehicle of a plate or a VIN
 */
public record TestSearch(
    Optional<String> vehicle,
    Optional<String> engine,
    Optional<String> verdict,
    long fromMs,
    long toMs) {
  /** It is answered from the index results_by_subject alone, whose expression this repeats. */
  static final String QUERY =
      """
      SELECT position, CASE WHEN json_valid(payload) THEN json_extract(payload,
        '$.data.verdict', '$.data.engine', '$.data.vehicle.plate', '$.data.vehicle.vin') END
      FROM records WHERE type = 'result' AND position < ? AND time_ms >= ? AND time_ms < ?
      ORDER BY position DESC
      """;

  public static TestSearch ofVehicle(String text) {
    return new TestSearch(
        Optional.of(text), Optional.empty(), Optional.empty(), Long.MIN_VALUE, Long.MAX_VALUE);
  }

  /** Newest first. */
  List<Long> positions(Sql sql, long before, int limit) throws SQLException {
    List<Long> found = new ArrayList<>();
    sql.each(
        QUERY,
        row -> {
          if (matches(Json.parse("result", "{\"of\":" + row.getString(2) + "}").path("of"))) {
            found.add(row.getLong(1));
          }
          return found.size() < limit;
        },
        before,
        fromMs,
        toMs);
    return found;
  }

  private boolean matches(JsonNode subject) {
    return verdict.map(subject.path(0).asText()::equals).orElse(true)
        && engine.map(text -> holds(subject.path(1), text)).orElse(true)
        && vehicle
            .map(text -> holds(subject.path(2), text) || holds(subject.path(3), text))
            .orElse(true);
  }

  private static boolean holds(JsonNode name, String typed) {
    String bare = Names.bare(typed);
    return bare.isEmpty()
        ? name.asText("").contains(typed)
        : Names.bare(name.asText("")).contains(bare);
  }
}
