package sootline.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static sootline.system.Program.LAUNCHER;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.rig.Schemas;

class RunIT {
  @TempDir Path folder;

  @Test
  void aBacklogOutlastsABrokerThatIsDownAndAKill() throws Exception {
    try (Mosquitto broker = new Mosquitto(folder, "");
        Site site = new Site(folder, folder.resolve("data"))) {
      String token = site.configure("[mqtt]\nurl = '" + broker.url() + "'").token();
      broker.stop();
      try (Program unit = site.run()) {
        assertThat(unit.command("zero", "{}", "").statusCode()).isEqualTo(401);
        assertThat(unit.command("zero", "{}", token).statusCode()).isEqualTo(200);
        unit.awaitStatus(status -> status.at("/last_check/outcome").asText().equals("passed"));
        Site.makeRecords(unit, token, 20);
        unit.awaitStatus(status -> status.at("/uplink/queued").asInt() > 20);
        assertThat(unit.status().at("/uplink/error").asText()).contains("cannot be reached");

        Program.Ended second = Program.run(LAUNCHER, "run", "--config", site.config);
        assertThat(second.exitCode()).isEqualTo(2);
        assertThat(second.output())
            .hasLineCount(1)
            .contains("another Sootline process holds this data folder");
      }
      List<String> committed = Site.stored(site.data);

      try (Program unit = site.run()) {
        assertThat(unit.status().at("/channels/opacity/value").asDouble())
            .as("corrected")
            .isBetween(-0.6, 0.6);
        broker.start();
        await().atMost(Program.PATIENCE).until(() -> broker.records().size() >= committed.size());
        assertThat(broker.records()).startsWith(committed.toArray(String[]::new));
      }

      await()
          .atMost(Program.PATIENCE)
          .until(
              () ->
                  Files.readString(broker.capture())
                      .endsWith("{\"state\":\"offline\",\"device\":\"cell-3\"}\n"));
      assertThat(Files.readAllLines(broker.capture())).flatMap(Schemas::errors).isEmpty();
      assertThat(
              Program.must(
                  LAUNCHER,
                  "verify",
                  broker.capture(),
                  "--key",
                  site.data.resolve("public-key.pem")))
          .startsWith("OK");
    }
  }

  @Test
  void theDemoDeliversATestThatExportsAndVerifies() throws Exception {
    Path data = folder.resolve("data");
    Path key = data.resolve("public-key.pem");
    Path export = folder.resolve("export");
    try (Mosquitto broker = new Mosquitto(folder, "")) {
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
      await()
          .atMost(Program.PATIENCE)
          .until(() -> Files.readString(broker.capture()).contains("\"offline\""));
      assertThat(Program.must(LAUNCHER, "verify", broker.capture(), "--key", key))
          .contains("PASS follows from its trace");

      assertThat(broker.records()).anyMatch(line -> line.contains("\"revision\":"));

      Path changed =
          Files.writeString(
              folder.resolve("changed.txt"),
              Files.readString(broker.capture()).replace("\"PASS\"", "\"FAIL\""));
      assertThat(Program.run(LAUNCHER, "verify", changed, "--key", key).exitCode()).isEqualTo(1);
    }
    assertThat(Program.must(LAUNCHER, "export", "--data", data)).contains("federal", "PASS");
    Program.must(LAUNCHER, "export", "--data", data, "--test", "last", "--out", export);
    Program.must(LAUNCHER, "verify", export, "--key", key);
    assertThat(
            Program.must(
                LAUNCHER,
                "analyze",
                export.resolve("trace.csv"),
                "--sheet",
                export.resolve("sheet.toml")))
        .contains("PASS");
    Program.must(LAUNCHER, "backup", "--data", data, folder.resolve("copy.db"));
    Program.must(LAUNCHER, "verify", folder.resolve("copy.db"), "--key", key);
  }
}
