package sootline.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static sootline.system.Program.LAUNCHER;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.json.Json;
import sootline.rig.Footprint;
import sootline.rig.Ports;
import sootline.smoke.Block;
import sootline.store.History;
import sootline.store.record.TracePart;

/** Kills the demo over and over: as it starts, as it drains a backlog, and in a real-time test. */
class KillIT {
  private static final int KILLS = Footprint.LONG ? 200 : 6;

  @TempDir Path folder;
  private final Random random = new Random(9);
  private final DoubleSummaryStatistics lostSamplesS = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics lostTelemetryS = new DoubleSummaryStatistics();

  @Test
  void noKillLosesOrChangesACommittedRecord() throws Exception {
    Path data = folder.resolve("data");
    List<String> committed = List.of();
    try (Mosquitto broker = new Mosquitto(folder, "")) {
      for (int kill = 0; kill < KILLS; kill++) {
        boolean outage = random.nextInt(3) == 0;
        JsonNode last =
            killOnce(kill % 3, data, outage ? "tcp://127.0.0.1:" + Ports.free() : broker.url());
        List<String> now = Site.stored(data);
        assertThat(now.subList(0, committed.size()).equals(committed))
            .as("kill %d kept every record", kill)
            .isTrue();
        committed = now;
        if (last.hasNonNull("test")) {
          measureLoss(last, data, now);
        }
      }
      Program.must(
          LAUNCHER,
          "demo",
          "--speed",
          2000,
          "--once",
          "--port",
          0,
          "--data",
          data,
          "--broker",
          broker.url());
      List<String> all = Site.stored(data);
      // The demo waits only for its result to be delivered.
      int needed =
          1
              + IntStream.range(0, all.size())
                  .filter(i -> all.get(i).contains("\"type\":\"result\""))
                  .max()
                  .orElseThrow();
      await().atMost(Program.PATIENCE).until(() -> broker.records().size() >= needed);

      assertThat(broker.records().subList(0, needed).equals(all.subList(0, needed)))
          .as("the server has the same records")
          .isTrue();
      assertThat(Files.readString(broker.capture()))
          .contains("the unit restarted")
          .doesNotContain("new-stream");
      System.out.println(
          "Kills: "
              + KILLS
              + "; "
              + Program.must(
                      LAUNCHER, "verify", broker.capture(), "--key", data.resolve("public-key.pem"))
                  .lines()
                  .findFirst()
                  .orElseThrow());
    }
    System.out.println("Kill losses: samples " + lostSamplesS + ", telemetry " + lostTelemetryS);
    assertThat(lostSamplesS.getMax()).isBetween(-1.0, 2.0);
    assertThat(lostTelemetryS.getMax()).isBetween(-1.0, 10.0);
  }

  /** Returns the last status of a real-time run, or an empty one. */
  private JsonNode killOnce(int kind, Path data, String broker) throws Exception {
    int port = Ports.free();
    try (Program demo =
        new Program(
            folder,
            port,
            Map.of(),
            LAUNCHER,
            "demo",
            "--speed",
            600,
            "--port",
            port,
            "--data",
            data,
            "--broker",
            broker)) {
      if (kind == 0) {
        demo.awaitStatus(status -> status.at("/test/phase").asText().equals("running"));
        assertThat(demo.command("simulate", "{\"speed\":1}", "").statusCode()).isEqualTo(200);
        Thread.sleep(random.nextInt(1000, Footprint.LONG ? 9000 : 3000));
        return demo.status();
      } else if (kind == 1) {
        demo.awaitStatus(status -> true);
      }
      Thread.sleep(random.nextInt(3000));
      return Json.object();
    }
  }

  private void measureLoss(JsonNode status, Path data, List<String> lines) {
    JsonNode telemetry =
        Json.parse(
                "telemetry",
                lines.stream()
                    .filter(line -> line.contains("\"type\":\"telemetry\""))
                    .reduce((a, b) -> b)
                    .orElseThrow())
            .path("data");
    Instant end =
        Instant.parse(telemetry.path("start").asText())
            .plusSeconds(telemetry.path("seconds").asInt());
    lostTelemetryS.accept(
        Duration.between(end, Instant.parse(status.path("time").asText())).toMillis() / 1e3);
    if (!status.at("/test/phase").asText().equals("running")) {
      return;
    }
    try (History history = History.open(data)) {
      List<String> channels = TracePart.channels(history.setting("running-test").orElseThrow());
      Block rows = new Block(channels, 0);
      history.traceSoFar(status.at("/test/id").asText(), channels).read(rows::addAll);
      rows.addAll(history.looseSamples(channels));
      lostSamplesS.accept(status.at("/test/elapsed_s").asDouble() - rows.times()[rows.size() - 1]);
    }
  }
}
