package sootline.panel;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tinylog.Logger;
import sootline.input.BadInput;
import sootline.json.Json;
import sootline.report.HtmlReport;
import sootline.tracefile.FileAnalysis;
import sootline.web.Judge;

/** The process that judges one upload as {@code analyze} does. Its order is on standard input. */
final class UploadJudge {
  /** With this status, the result's file holds the message for the sender instead. */
  static final int BAD_INPUT = 2;

  private UploadJudge() {}

  static String order(Judge.Upload upload) {
    return Json.write(
        Json.object()
            .put("trace", upload.trace().toString())
            .put("trace_name", upload.traceName())
            .put("sheet", upload.sheet().toString())
            .put("sheet_name", upload.sheetName())
            .put("result", upload.result().toString())
            .put("report", upload.report().toString()));
  }

  public static void main(String[] unused) throws IOException {
    dieBeforeTheUnit();
    JsonNode order = Json.parse("the order", new String(System.in.readAllBytes(), UTF_8));
    try {
      FileAnalysis analysis =
          FileAnalysis.of(
              path(order, "trace"),
              order.path("trace_name").asText(),
              Files.readAllBytes(path(order, "sheet")),
              order.path("sheet_name").asText());
      write(path(order, "result"), Json.write(analysis.result()));
      write(path(order, "report"), HtmlReport.write(analysis.result(), analysis.trace()));
    } catch (BadInput e) {
      write(path(order, "result"), String.valueOf(e.getMessage()));
      System.exit(BAD_INPUT);
    }
  }

  /** Tells Linux to end this process first when the board runs out of memory. */
  private static void dieBeforeTheUnit() {
    try {
      Files.writeString(Path.of("/proc/self/oom_score_adj"), "1000");
    } catch (IOException notLinux) {
      Logger.debug(notLinux, "The upload's process keeps its usual claim on memory");
    }
  }

  private static Path path(JsonNode order, String key) {
    return Path.of(order.path(key).asText());
  }

  private static void write(Path file, String text) throws IOException {
    Files.write(file, text.getBytes(UTF_8));
  }
}
