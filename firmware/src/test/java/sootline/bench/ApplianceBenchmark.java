package sootline.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import sootline.export.TestFolder;
import sootline.json.Json;
import sootline.rig.Crew;
import sootline.rig.Ports;
import sootline.rig.Rig;
import sootline.system.Mosquitto;
import sootline.system.Program;
import sootline.system.Site;

/** Measures the running appliance and prints the figures. It judges none of them. */
@TestMethodOrder(MethodOrderer.MethodName.class)
class ApplianceBenchmark {
  private static final Path TARGET = Program.ROOT.resolve("firmware/target");
  private static final int WINDOW_S = Integer.getInteger("sootline.window", 240);
  private static final int BACKLOG = 50_000;

  @TempDir Path folder;

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private static void say(String format, Object... figures) {
    System.out.println("Appliance: " + String.format(Locale.ROOT, format, figures));
  }

  @Test
  void monitoring() throws Exception {
    try (Mosquitto broker = new Mosquitto(folder, "");
        Site site = new Site(folder, folder.resolve("data"))) {
      site.configure("[mqtt]\nurl = '" + broker.url() + "'").token();
      floor(site, broker);
      long began = System.nanoTime();
      try (Program unit = site.run()) {
        double firstS = (System.nanoTime() - began) / 1e9;
        Thread.sleep(20_000);
        Usage start = Usage.of(unit.pid());
        long sentBytes = Files.size(broker.capture());
        Thread.sleep(WINDOW_S * 1000L);
        Usage end = Usage.of(unit.pid());
        double perDay = 86_400 / end.secondsSince(start) / 1e6;
        say("run, 4 channels at 100 Hz: %.0f MiB, first reading %.2f s (3)", end.peakMib(), firstS);
        say(
            "disk writes: %.0f MB a day (500); payload %.1f MB a day",
            (end.writtenBytes() - start.writtenBytes()) * perDay,
            (Files.size(broker.capture()) - sentBytes) * perDay);
        say(
            "status message: %d bytes",
            Files.readAllLines(broker.capture()).stream()
                .filter(line -> line.contains("online"))
                .mapToInt(String::length)
                .max()
                .orElseThrow());
      }
    }
  }

  private void floor(Site site, Mosquitto broker) throws Exception {
    int port = Ports.free();
    long began = System.nanoTime();
    try (Program floor =
        new Program(
            folder,
            port,
            Map.of(),
            "java",
            "-XX:+UseSerialGC",
            "-Xms8m",
            "-Xmx48m",
            "-XX:TieredStopAtLevel=1",
            "-Xss256k",
            "-cp",
            TARGET.resolve("test-classes") + ":" + TARGET.resolve("lib/*"),
            Floor.class.getName(),
            site.serialPort(),
            folder.resolve("floor.db"),
            broker.url(),
            port)) {
      floor.awaitStatus(status -> !status.path("line").asText().isEmpty());
      double firstS = (System.nanoTime() - began) / 1e9;
      Thread.sleep(30_000);
      say("floor: %.0f MiB, first reading %.2f s", Usage.of(floor.pid()).peakMib(), firstS);
    }
  }

  @Test
  void backlog() throws Exception {
    Path data = folder.resolve("data");
    try (Rig rig = new Rig(data, "", 1)) {
      rig.pass(BACKLOG * 8);
    }
    List<String> payloads = Site.stored(data).subList(0, BACKLOG);
    String topic = "sootline/cell-3/telemetry";
    long bytes = payloads.stream().mapToLong(line -> topic.length() + line.length() + 2).sum();
    Path lines = Files.write(folder.resolve("payloads.txt"), payloads);

    double peer;
    try (Mosquitto broker = new Mosquitto(folder.resolve("peer"), "")) {
      Process publisher =
          new ProcessBuilder(
                  "mosquitto_pub",
                  "-h",
                  "127.0.0.1",
                  "-p",
                  "" + broker.port(),
                  "-t",
                  topic,
                  "-q",
                  "1",
                  "-l")
              .redirectInput(lines.toFile())
              .start();
      peer = rate(broker, bytes);
      publisher.destroy();
    }
    try (Mosquitto broker = new Mosquitto(folder, "");
        Site site = new Site(folder, data).configure("[mqtt]\nurl = '" + broker.url() + "'")) {
      Program.must("kill", "-STOP", broker.pid());
      try (Program unit = site.run()) {
        Thread.sleep(3000);
        JsonNode before = unit.status().at("/sources/0");
        Program.must("kill", "-CONT", broker.pid());
        double own = rate(broker, bytes);
        JsonNode after = unit.status().at("/sources/0");
        assertThat(
                broker.records().subList(0, BACKLOG - 10).equals(payloads.subList(0, BACKLOG - 10)))
            .isTrue();
        say(
            "draining %d records: %.0f a second, %.2f (0.5) of mosquitto_pub's %.0f; %d samples lost; peak %.0f MiB",
            BACKLOG,
            own,
            own / peer,
            peer,
            lost(after) - lost(before),
            Usage.of(unit.pid()).peakMib());
      }
    }
  }

  private static long lost(JsonNode source) {
    return source.path("overrun").asLong() + source.path("dropped").asLong();
  }

  /** Records a second, from the first that the subscriber saves to the last. */
  private static double rate(Mosquitto broker, long bytes) {
    var soon =
        await().atMost(Duration.ofMinutes(3)).pollInSameThread().pollInterval(Duration.ofMillis(5));
    soon.until(() -> Files.size(broker.capture()) > 1000);
    long began = System.nanoTime();
    soon.until(() -> Files.size(broker.capture()) >= bytes);
    return BACKLOG / ((System.nanoTime() - began) / 1e9);
  }

  @Test
  void storedTrace() throws IOException {
    for (int rateHz : List.of(100, 10)) {
      try (Rig rig = new Rig(folder.resolve("at" + rateHz), "", rateHz)) {
        JsonNode result = new Crew(rig).wholeTest();
        Map<String, java.util.IntSummaryStatistics> sizes =
            rig.lines().stream()
                .collect(
                    Collectors.groupingBy(
                        line -> Json.parse("", line).path("type").asText(),
                        Collectors.summarizingInt(String::length)));
        ByteArrayOutputStream gzipped = new ByteArrayOutputStream();
        try (Writer csv =
            new OutputStreamWriter(new GZIPOutputStream(gzipped), StandardCharsets.UTF_8)) {
          TestFolder.writeTrace(
              rig.store().history().test(result.path("test_id").asText()).orElseThrow().trace(),
              csv);
        }
        double values = result.at("/trace/rows").asDouble() * result.at("/trace/channels").size();
        say(
            "trace at %d Hz: %.2f bytes a value (2); gzipped CSV %.2f",
            rateHz, sizes.get("trace").getSum() / values, gzipped.size() / values);
        say(
            "  bytes: telemetry %.0f, check %.0f, result %d, whole trace %d",
            sizes.get("telemetry").getAverage(),
            sizes.get("check").getAverage(),
            sizes.get("result").getSum(),
            sizes.get("trace").getSum());
      }
    }
  }
}
