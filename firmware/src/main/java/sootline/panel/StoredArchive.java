package sootline.panel;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Optional;
import java.util.function.Supplier;
import sootline.calibration.DriftTrend;
import sootline.json.Json;
import sootline.report.HtmlReport;
import sootline.smoke.Trace;
import sootline.smoke.TraceText;
import sootline.store.History;
import sootline.store.StoreFailure;
import sootline.store.StoredTest;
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
      case "trace.csv" -> Optional.of(out -> writeTrace(test.trace(), out));
      case "result.json" -> Optional.of(out -> out.write(Json.write(test.result()) + "\n"));
      case "sheet.toml" -> Optional.of(out -> out.write(test.sheet()));
      case "records.jsonl" -> Optional.of(out -> history.writeEvidence(test.id(), out));
      default -> Optional.empty();
    };
  }

  /** One at a time: a report is made whole in memory. */
  private static synchronized String report(StoredTest test) {
    return read(() -> HtmlReport.write(test.result(), test.trace()));
  }

  private static void writeTrace(Trace trace, Writer out) throws IOException {
    out.write(TraceText.header(trace.channels()));
    try {
      trace.read(
          rows -> {
            StringBuilder text = new StringBuilder();
            TraceText.appendRows(rows, text);
            try {
              out.append(text);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static <T> T read(Supplier<T> query) {
    try {
      return query.get();
    } catch (StoreFailure e) {
      throw new Refusal(503, String.valueOf(e.getMessage()));
    }
  }
}
