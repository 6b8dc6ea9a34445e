package sootline.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import sootline.panel.Browser;
import sootline.system.Program;
import sootline.system.Site;

/** A running unit whose page is open in Chromium, and a technician's script at it. */
final class Watched implements AutoCloseable {
  private static final List<Integer> FILTERS = List.of(10, 20, 40);
  private static final String LOAD =
      """
      const files = ["navigation", "resource"].flatMap((type) => performance.getEntriesByType(type));
      const kb = (size) => (files.reduce((sum, file) => sum + file[size], 0) / 1000).toFixed(0);
      return `${files.length} requests, ${kb("transferSize")} KB sent, ${kb("decodedBodySize")} KB unpacked`;
      """;

  final Program unit;
  private final Browser phone = new Browser();
  private final String token;
  private final DoubleConsumer beam;

  /** {@code beam} puts an opacity before the meter. */
  Watched(Site site, DoubleConsumer beam) throws IOException, InterruptedException {
    this.beam = beam;
    token = site.token();
    unit = site.run();
    phone.driver.get(url("/"));
    await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> String.valueOf(phone.driver.getPageSource()).contains("Peak"));
  }

  String firstLoad() {
    return String.valueOf(phone.driver.executeScript(LOAD));
  }

  double peakMib() throws IOException {
    return Usage.of(unit.pid()).peakMib();
  }

  /** Single quotes in the body stand for double ones. */
  void command(String name, String body) throws IOException, InterruptedException {
    HttpResponse<String> answer = unit.command(name, body.replace('\'', '"'), token);
    assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
  }

  void enterFilters() throws IOException, InterruptedException {
    LocalDate day = LocalDate.now(ZoneOffset.UTC).minusDays(1);
    List<String> filters =
        FILTERS.stream()
            .map(pct -> "{'serial':'ND%d','certified':%<d,'date':'%s'}".formatted(pct, day))
            .toList();
    command("set-filters", "{'filters':" + filters + "}");
  }

  void check(String kind, String body, double pct) throws IOException, InterruptedException {
    beam.accept(pct);
    unit.awaitStatus(now -> Math.abs(now.at("/meters/0/raw").asDouble(-9) - pct) < 0.3);
    command(kind, body);
    unit.awaitStatus(now -> !now.hasNonNull("check"));
  }

  void makeChecks() throws IOException, InterruptedException {
    check("zero", "{}", 0);
    check("span", "{}", 100);
    for (int pct : FILTERS) {
      check("filter", "{'serial':'ND" + pct + "'}", pct);
    }
  }

  /** Waits for the result, which must pass, and fetches one of its files. */
  void fetchPassed(String file) throws IOException, InterruptedException {
    JsonNode result = unit.awaitStatus(now -> now.hasNonNull("last_result")).path("last_result");
    assertThat(result.path("verdict").asText())
        .as("%s, at %s MiB", result, peakMib())
        .isEqualTo("PASS");
    Program.must((Object[]) curl("/api/tests/" + result.path("test_id").asText() + "/" + file));
  }

  /** Uploads a trace, and returns the peak memory of the process that judges it. */
  double upload(Path trace, Path sheet) throws IOException, InterruptedException {
    ProcessBuilder request = new ProcessBuilder(curl("/api/analyze")).inheritIO();
    request.command().addAll(List.of("-F", "trace=@" + trace, "-F", "sheet=@" + sheet));
    Process sender = request.start();
    ProcessHandle parent = ProcessHandle.of(unit.pid()).orElseThrow();
    double peakMib = 0;
    while (sender.isAlive()) {
      for (ProcessHandle judge : parent.children().toList()) {
        peakMib = Math.max(peakMib, Usage.peakMibWhileAlive(judge.pid()));
      }
      Thread.sleep(5);
    }
    assertThat(sender.exitValue()).isZero();
    assertThat(peakMib).isPositive();
    return peakMib;
  }

  private String[] curl(String path) {
    return new String[] {
      "curl", "-sSf", "-o", "/dev/null", "-H", "Authorization: Bearer " + token, url(path)
    };
  }

  private String url(String path) {
    return unit.request(path).build().uri().toString();
  }

  /** Writes one of the synthetic files of {@code firmware/src/bench}. */
  static Path synthetic(String kind, Path file, Object... size)
      throws IOException, InterruptedException {
    Path script = Program.ROOT.resolve("firmware/src/bench/synthetic.py");
    Program.must(
        Stream.concat(Stream.of("/usr/bin/python3", "-B", script, kind, file), Stream.of(size))
            .toArray());
    assertThat(Files.size(file)).isPositive();
    return file;
  }

  @Override
  public void close() {
    phone.close();
    unit.close();
  }
}
