package sootline.panel;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.function.Supplier;
import sootline.calibration.DriftTrend;
import sootline.export.TestFolder;
import sootline.json.Json;
import sootline.report.HtmlReport;
import sootline.store.History;
import sootline.store.StoredTest;
import sootline.store.disk.StoreFailure;
import sootline.web.Archive;
import sootline.web.Document;
import sootline.web.Refusal;

/** Serves the history, and each stored test as the files that {@code export} writes. */
record StoredArchive(History history) implements Archive {
  @Override
  public JsonNode tests(long before, int limit) {
    return read(() -> history.tests(before, limit));
  }

  @Override
  public JsonNode records(String type, long before, int limit) {
    return read(() -> history.records(type, before, limit));
  }

  @Override
  public Optional<Document> testFile(String testId, String name) {
    return read(() -> history.test(testId)).flatMap(test -> file(test, name));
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

  private Optional<Document> file(StoredTest test, String name) {
    return switch (name) {
      case "report.html" -> Optional.of(out -> out.write(report(test)));
      case TestFolder.TRACE -> Optional.of(out -> TestFolder.writeTrace(test.trace(), out));
      case TestFolder.RESULT -> Optional.of(out -> out.write(Json.write(test.result()) + "\n"));
      case TestFolder.SHEET -> Optional.of(out -> out.write(test.sheet()));
      case TestFolder.RECORDS -> Optional.of(out -> history.writeEvidence(test.id(), out));
      default -> Optional.empty();
    };
  }

  /** One at a time: a report is made whole in memory. */
  private static synchronized String report(StoredTest test) {
    return read(() -> HtmlReport.write(test.result(), test.trace()));
  }

  private static <T> T read(Supplier<T> query) {
    try {
      return query.get();
    } catch (StoreFailure e) {
      throw new Refusal(503, String.valueOf(e.getMessage()));
    }
  }
}
