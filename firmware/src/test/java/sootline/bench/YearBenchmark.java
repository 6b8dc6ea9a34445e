package sootline.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.store.disk.DataFolder;
import sootline.system.Program;
import sootline.system.Site;

/** A unit with a year of records: its start, its history screens, and a half-year's report. */
class YearBenchmark {
  static final String LIMIT = "time_zone = 'America/Chicago'\nlimit_pct = 20\nallowance_pct = 27\n";

  private static final List<String> SCREENS =
      List.of(
          "tests?limit=25",
          "checks?limit=25",
          "alarms?limit=25",
          "opacity?hours=24",
          "opacity?hours=8760",
          "drift",
          "stack/checks.json",
          "stack/report.json?days=7",
          "stack/report.json?days=31");

  private final HttpClient http = HttpClient.newHttpClient();

  @TempDir private Path folder;

  @Test
  void measure() throws Exception {
    Path data = folder.resolve("data");
    try (Site site = new Site(folder, data)) {
      double emptyS = startS(site);
      Year.fill(data, folder.resolve("scratch"), Instant.now());
      site.configure("[stack]\n" + LIMIT);
      say(
          "%d MB; starts in %.2f s, and an empty one in %.2f s",
          Files.size(data.resolve(DataFolder.DATABASE)) >> 20, startS(site), emptyS);
      String token = site.token();
      try (Program unit = site.run()) {
        say("peak memory before any request: %.0f MiB", Usage.of(unit.pid()).peakMib());
        for (String screen : SCREENS) {
          time(unit, token, screen);
        }
        say("peak memory after the screens: %.0f MiB", Usage.of(unit.pid()).peakMib());
        for (String file : List.of("report.html", "report.json", "periods.csv")) {
          time(unit, token, "stack/" + file + "?days=183");
        }
        say("peak memory after the reports: %.0f MiB", Usage.of(unit.pid()).peakMib());
        assertThat(unit.status().at("/sources/0/overrun").asInt()).as("readings lost").isZero();
      }
    }
  }

  /** From the command to a reading in the status, as the median of three. */
  private static double startS(Site site) throws IOException, InterruptedException {
    double[] seconds = new double[3];
    for (int run = 0; run < seconds.length; run++) {
      long start = System.nanoTime();
      try (Program unit = site.run()) {
        seconds[run] = (System.nanoTime() - start) / 1e9;
        unit.stop();
      }
    }
    return Arrays.stream(seconds).sorted().toArray()[1];
  }

  private void time(Program unit, String token, String route)
      throws IOException, InterruptedException {
    double[] seconds = new double[3];
    int bytes = 0;
    for (int run = 0; run < seconds.length; run++) {
      long start = System.nanoTime();
      HttpResponse<String> answer =
          http.send(
              unit.request("/api/" + route).header("Authorization", "Bearer " + token).build(),
              HttpResponse.BodyHandlers.ofString());
      seconds[run] = (System.nanoTime() - start) / 1e9;
      assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
      bytes = answer.body().length();
    }
    say(
        "%s: %.2f s at first, then %.2f s; %d KB",
        route, seconds[0], Math.max(seconds[1], seconds[2]), bytes >> 10);
  }

  private static void say(String format, Object... figures) {
    System.out.println("Year: " + String.format(Locale.ROOT, format, figures));
  }
}
