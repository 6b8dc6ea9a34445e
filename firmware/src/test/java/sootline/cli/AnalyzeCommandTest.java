package sootline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.json.Json;
import sootline.provisioning.Sha256;

class AnalyzeCommandTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("sootline.root"), "examples");
  private static final Path TRACE = EXAMPLES.resolve("trace.csv");
  private static final Path SHEET = EXAMPLES.resolve("sheet.toml");

  @TempDir private Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hours = 125|hours = 126|0|PASS: ",
        "path_length_m = 0.127|path_length_m = 0.09|1|Over the limit: Acceleration (A)",
        "zero = 0.4|zero = 2.4|3|Zero drift was 2.4 %",
        "zero = 0.4|# no zero|4|Missing evidence"
      })
  void theExitCodeIsTheVerdict(String line, String changed, int code, String words)
      throws IOException {
    Path sheet = folder.resolve("sheet.toml");
    Files.writeString(
        sheet,
        Files.readString(SHEET).replace(line, changed).replace("\n", "\r\n"),
        StandardCharsets.UTF_16);
    assertThat(run("analyze", TRACE, "--sheet", sheet)).isEqualTo(code);
    assertThat(out.toString()).contains(words);
    assertThat(err.toString()).isEmpty();
  }

  @Test
  void theResultRecordsHowTheFileWasRead() throws IOException {
    Path report = folder.resolve("report.html");
    assertThat(run("analyze", TRACE, "--sheet", SHEET, "--json", "--report", report)).isZero();
    JsonNode result = Json.parse("output", out.toString());
    String hash = Sha256.of(Files.readString(TRACE));
    assertThat(result.at("/trace/sha256").asText()).isEqualTo(hash);
    assertThat(result.get("sheet_sha256").asText()).isEqualTo(Sha256.of(Files.readString(SHEET)));
    assertThat(result.at("/trace/columns").findValuesAsText("unit"))
        .containsExactly("s", "%", "rpm", "%", "N·m");
    assertThat(Files.readString(report)).contains(hash);
  }

  @Test
  void aMissingChannelNamesTheFileAndItsColumns() throws IOException {
    Path trace =
        Files.writeString(folder.resolve("a.csv"), "time,Opacity (V),rpm,pedal\n0,1,700,0\n");
    assertThat(run("analyze", trace, "--sheet", SHEET)).isEqualTo(2);
    assertThat(err.toString())
        .startsWith(trace + ": ")
        .contains("no opacity channel", "is in \"V\"")
        .hasLineCount(1);
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void aReportNeverReplacesAnInput() throws IOException {
    Path trace = Files.copy(TRACE, folder.resolve("trace.csv"));
    assertThat(run("analyze", trace, "--sheet", SHEET, "--report", trace)).isEqualTo(2);
    assertThat(trace).hasSameBinaryContentAs(TRACE);
  }

  @Test
  void inspectListsTheColumns() {
    assertThat(run("inspect", TRACE)).isZero();
    assertThat(out.toString())
        .contains("2,555 rows over 1277 s")
        .containsPattern("throttle_pct +throttle +% +2555 +0 +100");
  }

  @Test
  void progressShowsOnlyOnceAReadIsLong() {
    AtomicLong nanos = new AtomicLong();
    try (ProgressLine progress = new ProgressLine(new PrintWriter(err), true, nanos::get)) {
      progress.accept(0.1);
      nanos.set(1_000_000_000);
      progress.accept(0.5);
      progress.accept(0.501);
    }
    assertThat(err).hasToString("\r\033[KReading the trace: 50 %\r\033[K");
  }

  private int run(Object... words) {
    return Main.run(
        new PrintWriter(out),
        new PrintWriter(err),
        Stream.of(words).map(String::valueOf).toArray(String[]::new));
  }
}
