package sootline.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import sootline.store.History;
import sootline.store.TestSearch;

/** The tests that a search finds, as CSV: a row for each judged value, or one if there is none. */
public final class TestTable {
  private static final int PAGE = 50;
  private static final List<String> HEADER =
      List.of(
          "time",
          "test_id",
          "procedure",
          "engine",
          "plate",
          "vin",
          "verdict",
          "name",
          "value",
          "reported",
          "limit",
          "unit",
          "limit_from",
          "confirmations",
          "reasons",
          "simulated");

  private TestTable() {}

  public static void write(History history, TestSearch search, java.io.Writer out)
      throws IOException {
    CsvRows rows = new CsvRows(out, HEADER);
    for (ArrayNode page = history.tests(search, Long.MAX_VALUE, PAGE);
        !page.isEmpty();
        page = history.tests(search, page.get(page.size() - 1).path("position").asLong(), PAGE)) {
      page.forEach(
          test -> rowsOf(test).forEach(row -> rows.add(HEADER.stream().map(row::path).toList())));
    }
    rows.flush();
  }

  private static List<ObjectNode> rowsOf(JsonNode test) {
    ObjectNode shared = test.deepCopy();
    test.path("vehicle").forEachEntry(shared::set);
    shared.put(
        "confirmations", String.join(" ", test.path("confirmations").findValuesAsText("key")));
    shared.put(
        "reasons",
        test.path("reasons").valueStream().map(JsonNode::asText).collect(Collectors.joining(". ")));
    List<ObjectNode> rows = new ArrayList<>();
    test.path("values")
        .forEachEntry(
            (name, value) -> {
              if (value.hasNonNull("limit")) {
                rows.add(shared.deepCopy().put("name", name).setAll((ObjectNode) value));
              }
            });
    return rows.isEmpty() ? List.of(shared) : rows;
  }
}
