package sootline.bench;

import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.system.Mosquitto;
import sootline.system.Site;

/** Prints the peak memory over a whole federal test at 100 Hz, in real time from a cold meter. */
class FederalBenchmark {
  @Test
  void memoryWithEverythingOn(@TempDir Path folder) throws Exception {
    Iterator<String> rows =
        Files.readAllLines(Watched.synthetic("federal", folder.resolve("trace.csv"), 100)).stream()
            .skip(1)
            .map(row -> row.substring(row.indexOf(',') + 1))
            .iterator();
    var patiently = await().atMost(Duration.ofMinutes(30)).pollInterval(Duration.ofSeconds(1));
    try (Mosquitto broker = new Mosquitto(folder, "");
        Site site = new Site(folder, folder.resolve("data"));
        Watched watched =
            new Watched(
                site.configure("path_length_m = 0.127\n[mqtt]\nurl = '" + broker.url() + "'"),
                pct -> site.play(() -> site.idle(pct)))) {
      patiently.until(
          () -> watched.unit.status().at("/meters/0/warm_up_remaining_s").asInt(1) == 0);
      watched.enterFilters();
      watched.makeChecks();
      site.play(() -> rows.hasNext() ? rows.next() : site.idle(1.2));
      watched.command(
          "start",
          "{'sheet':{'procedure':'federal','engine':{'id':'E','rated_power_hp':300,'rated_speed_rpm':2200,"
              + "'peak_torque_speed_rpm':1500,'idle_speed_rpm':700,'preconditioning_power_hp':300}}}");
      patiently.until(() -> !watched.unit.status().at("/test/phase").asText().equals("running"));
      watched.makeChecks();
      watched.fetchPassed("report.html");
      System.out.printf("Footprint: a whole federal test, %.1f MiB (96)%n", watched.peakMib());
    }
  }
}
