package sootline.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static sootline.web.TestPanel.TOKEN;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoutesTest {
  @TempDir Path folder;
  private TestPanel panel;

  @BeforeEach
  void start() throws Exception {
    panel = new TestPanel(folder, true);
  }

  @AfterEach
  void stop() {
    panel.close();
  }

  @Test
  void aCommandTakesJsonUnderCurlsContentTypeAndKeepsTheUnitsStatus() throws Exception {
    String[] form = {"Content-Type", "application/x-www-form-urlencoded"};
    assertThat(panel.post("/api/commands/stop", "{\"a\":\"é&%\"}", form).statusCode())
        .isEqualTo(409);
    assertThat(panel.commands).containsExactly("stop {\"a\":\"é&%\"} guest@127.0.0.1");
  }

  @Test
  void badOrHugeBodiesNeverReachTheUnit() throws Exception {
    for (String body : new String[] {"{", "[]", "{} {}", "{\"a\":1,\"a\":2}", "[".repeat(5000)}) {
      assertThat(panel.post("/api/commands/zero", body).statusCode()).isEqualTo(400);
    }
    var chunked =
        BodyPublishers.fromPublisher(BodyPublishers.ofString(" ".repeat((256 << 10) + 1)));
    assertThat(panel.post("/api/commands/zero", chunked).statusCode()).isEqualTo(413);
    assertThat(declare("/api/commands/zero", 1 << 20)).isEqualTo(413);
    assertThat(declare("/api/analyze", Uploads.MAX_BYTES + 1)).isEqualTo(413);
    assertThat(panel.get("/api/commands/zero").statusCode()).isEqualTo(405);
    assertThat(panel.commands).isEmpty();
  }

  @Test
  void listsTakeCheckedParameters() throws Exception {
    assertThat(panel.get("/api/tests?before=9&limit=3").body())
        .contains("\"before\":9,\"limit\":3");
    assertThat(panel.get("/api/opacity?hours=2").body()).contains("\"span_ms\":7200000");
    assertThat(panel.get("/api/tests?limit=many").body())
        .contains("limit must be a whole number from 1 to 200");
    assertThat(panel.get("/api/unknown").statusCode()).isEqualTo(404);
  }

  @Test
  void aReportOpensWithoutScriptsAndOtherFilesDownload() throws Exception {
    HttpResponse<String> report = panel.get("/api/tests/whole/report.html");
    assertThat(report.body()).isEqualTo("opacité");
    assertThat(report.headers().allValues("Content-Security-Policy"))
        .singleElement()
        .satisfies(
            policy -> assertThat(policy).contains("default-src 'none'").doesNotContain("script"));
    assertThat(panel.get("/api/tests/whole/trace.csv").headers().firstValue("Content-Disposition"))
        .contains("attachment; filename=\"whole-trace.csv\"");
    assertThat(panel.get("/api/tests/other/trace.csv").statusCode()).isEqualTo(404);
  }

  @Test
  void aDownloadThatFailsHalfWayDoesNotLookWhole() {
    assertThatThrownBy(() -> panel.get("/api/tests/broken/trace.csv"))
        .isInstanceOf(IOException.class);
  }

  @Test
  void everyFileThatThePageNamesIsServed() throws Exception {
    var links = Pattern.compile("(?:src|href)=\"(.+?)\"").matcher(panel.get("/").body());
    List<String> paths = links.results().map(link -> link.group(1)).toList();
    assertThat(paths).anyMatch(path -> path.startsWith("/uplot/"));
    for (String path : paths) {
      assertThat(panel.get(path).statusCode()).as(path).isEqualTo(200);
    }
  }

  @Test
  void anUnchangedFileIsNotSentAgain() throws Exception {
    String tag = panel.get("/").headers().firstValue("ETag").orElseThrow();
    assertThat(panel.get("/", "If-None-Match", tag).statusCode()).isEqualTo(304);
  }

  @Test
  void anUploadIsJudgedAndOnlyTheLatestReportStays() throws Exception {
    JsonNode first = new ObjectMapper().readTree(upload("0,1.5", "procedure").body());
    assertThat(first.at("/result/trace").asText()).isEqualTo("../run 1.csv");
    assertThat(panel.get(first.path("report").asText()).body()).isEqualTo("0,1.5");
    assertThat(upload("0,2.5", "").body()).contains("sheet.toml is empty");
    assertThat(panel.get(first.path("report").asText()).statusCode()).isEqualTo(404);
    await().untilAsserted(() -> assertThat(folder).isEmptyDirectory());
    assertThat(panel.post("/api/analyze", "0,1.5", TOKEN).body()).contains("named trace and sheet");
  }

  private int declare(String path, long length) throws IOException {
    String head =
        "POST " + path + " HTTP/1.1\r\nHost: localhost\r\nContent-Length: " + length + "\r\n\r\n";
    try (Socket socket = panel.send(head)) {
      return TestPanel.statusOf(socket);
    }
  }

  private HttpResponse<String> upload(String trace, String sheet) throws Exception {
    return panel.post(
        "/api/analyze",
        part("trace", "../run 1.csv", trace) + part("sheet", "sheet.toml", sheet) + "--cut--\r\n",
        "Content-Type",
        "multipart/form-data; boundary=cut");
  }

  private static String part(String name, String file, String text) {
    return "--cut\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"%s\"\r\n\r\n%s\r\n"
        .formatted(name, file, text);
  }
}
