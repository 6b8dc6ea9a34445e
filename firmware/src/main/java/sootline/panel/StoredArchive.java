package sootline.panel;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import sootline.calibration.DriftTrend;
import sootline.export.NewFile;
import sootline.export.Period;
import sootline.export.TestFolder;
import sootline.export.TestTable;
import sootline.input.BadInput;
import sootline.input.Table;
import sootline.json.Json;
import sootline.procedure.catalog.LimitMarks;
import sootline.procedure.rule.Verdict;
import sootline.store.History;
import sootline.store.StoredTest;
import sootline.store.TestSearch;
import sootline.store.disk.StoreFailure;
import sootline.web.Archive;
import sootline.web.Document;
import sootline.web.Parameters;
import sootline.web.Refusal;

/** Serves the history, and each stored test as the files that {@code export} writes. */
record StoredArchive(History history) implements Archive {
  private static final String FOR_THE_PAGE = "shown.json";

  @Override
  public JsonNode tests(Parameters asked) {
    TestSearch search = search(asked);
    return read(() -> history.tests(search, asked.before(), asked.limit()));
  }

  @Override
  public Document testTable(Parameters asked) {
    TestSearch search = search(asked);
    return document(out -> TestTable.write(history, search, out));
  }

  @Override
  public JsonNode vehicles(String text) {
    return read(() -> KnownVehicles.find(history, text));
  }

  @Override
  public JsonNode shop() {
    return read(() -> history.setting(History.SHOP).orElseGet(Json::object));
  }

  private static TestSearch search(Parameters asked) {
    try {
      Period period = Period.of(asked.text("from"), asked.text("to"), "");
      Optional<Verdict> verdict =
          asked
              .text("verdict")
              .flatMap(
                  word ->
                      Table.of("search", Map.of("verdict", word)).choice("verdict", Verdict.class));
      return new TestSearch(
          asked.text("vehicle"),
          asked.text("engine"),
          verdict.map(Verdict::name),
          period.fromMs(),
          period.toMs());
    } catch (BadInput e) {
      throw new Refusal(400, String.valueOf(e.getMessage()));
    }
  }

  @Override
  public JsonNode records(String type, long before, int limit) {
    return read(() -> history.records(type, before, limit));
  }

  @Override
  public Optional<Document> testFile(String testId, String name) {
    return read(() -> history.test(testId))
        .map(
            test ->
                name.equals(FOR_THE_PAGE) ? shown(test) : TestFolder.files(history, test).get(name))
        .map(StoredArchive::document);
  }

  private static NewFile.Content shown(StoredTest test) {
    return out -> out.write(Json.write(LimitMarks.addedTo(test.result())));
  }

  @Override
  public JsonNode opacity(String channel, long fromMs, long toMs, int maxPoints) {
    return read(() -> history.opacity(channel, fromMs, toMs, maxPoints));
  }

  @Override
  public JsonNode drift(int meter) {
    return read(() -> DriftTrend.of(history, meter));
  }

  @Override
  public JsonNode engines() {
    return read(history::engines);
  }

  private static Document document(NewFile.Content content) {
    return out -> {
      try {
        content.writeTo(out);
      } catch (StoreFailure e) {
        throw unavailable(e);
      }
    };
  }

  private static <T> T read(Supplier<T> query) {
    try {
      return query.get();
    } catch (StoreFailure e) {
      throw unavailable(e);
    }
  }

  private static Refusal unavailable(StoreFailure failure) {
    return new Refusal(503, String.valueOf(failure.getMessage()));
  }
}
