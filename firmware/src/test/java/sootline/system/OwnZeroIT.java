package sootline.system;

import static org.assertj.core.api.Assertions.assertThat;
import static sootline.system.Program.LAUNCHER;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.hal.Clock;
import sootline.hal.polled.FuliTwin;
import sootline.hal.twin.Scene;
import sootline.hal.twin.TwinSocket;
import sootline.rig.Ports;

class OwnZeroIT {
  private static final String CONFIG =
      """
      device = { id = "cell-3", data_dir = "data" }
      panel.listen = "127.0.0.1:%d"
      monitor.check_settle_s = 1
      source = [{ driver = "flb-100", host = "127.0.0.1", tcp_port = %s }]
      """;

  @TempDir Path folder;

  private static JsonNode check(Program unit, int id) throws Exception {
    return unit.awaitStatus(status -> status.at("/last_check/id").asInt() == id);
  }

  private static void awaitReading(Program unit, boolean ok) throws Exception {
    unit.awaitStatus(s -> s.at("/channels/opacity/quality").asText().equals("ok") == ok);
  }

  @Test
  void onlyAZeroThatTheMeterMadePassesAndEndsTheCorrection() throws Exception {
    Scene scene = new Scene(Clock.SYSTEM).set("opacity", 1.5);
    int port = Ports.free();
    try (TwinSocket twin = new TwinSocket(new FuliTwin(scene), scene, 0)) {
      twin.plug();
      Path config = folder.resolve("sootline.toml");
      Files.writeString(config, CONFIG.formatted(port, twin.settings().get("tcp_port")));
      String token = Program.must(LAUNCHER, "provision", "token", "--config", config);
      try (Program unit =
          new Program(folder, port, Map.of(), LAUNCHER, "run", "--config", config)) {
        awaitReading(unit, true);
        unit.command("zero", "{}", token);
        check(unit, 1);

        twin.unplug();
        awaitReading(unit, false);
        unit.command("auto-check", "{}", token);
        JsonNode missed = check(unit, 2);
        assertThat(missed.at("/last_check/outcome").asText()).isNotEqualTo("passed");
        assertThat(missed.at("/last_check").toString()).contains("it was not connected");
        assertThat(missed.at("/meters/0/correction/zero").asDouble()).isEqualTo(1.5);

        twin.plug();
        awaitReading(unit, true);
        unit.awaitStatus(status -> !status.path("not_ready").toString().contains("automatic"));
        unit.command("auto-check", "{}", token);
        JsonNode made = check(unit, 3);
        assertThat(made.at("/last_check/outcome").asText()).isEqualTo("passed");
        assertThat(made.at("/meters/0/correction/zero").asDouble()).isZero();
      }
    }
  }
}
