package sootline.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.rig.Ports;

/** The built program reads two units of pymodbus, which shares no code with it. */
class ModbusIT {
  /** Debian's packages are for this one, whatever else is on the PATH. */
  private static final String PYTHON = "/usr/bin/python3";

  private static final Path SLAVE =
      Program.ROOT.resolve("firmware/src/test/resources/sootline/system/modbus_slave.py");
  private static final Map<String, Double> EXPECTED =
      Map.of(
          "opacity", 12.3,
          "opacity2", 12.3,
          "opacity3", 12.3,
          "opacity4", 12.3,
          "ambient_temp", -2.5,
          "opacity5", 45.6);
  private static final String CONFIGURATION =
      """
      device = { id = "modbus", data_dir = "data" }
      panel = { listen = "127.0.0.1:%1$d" }

      [[source]]
      name = "seven"
      driver = "modbus"
      %2$s
      unit = 7
      register = [
        { address = 0, type = "float32" },
        { address = 10, type = "float32", channel = "opacity2", word_order = "low-first" },
        { address = 20, type = "float32", channel = "opacity3", byte_order = "low-first" },
        { address = 30, type = "float32", channel = "opacity4", word_order = "low-first", byte_order = "low-first" },
        { number = 1, table = "input", type = "int16", scale = 0.1, channel = "ambient_temp" },
        { number = 2, table = "input", channel = "torque", no_value = [0x7FFF] },
      ]

      [[source]]
      name = "eight"
      driver = "modbus"
      %2$s
      unit = 8
      register = [{ address = 0, type = "float32", channel = "opacity5" }]
      """;

  @TempDir private Path folder;

  @BeforeAll
  static void needsPymodbus() throws IOException, InterruptedException {
    Program.must(PYTHON, "-c", "import pymodbus.server, serial_asyncio");
  }

  @Test
  void overTcp() throws IOException {
    int port = Ports.free();
    try (Program slave = start(PYTHON, SLAVE, "tcp", port)) {
      readsBothUnits("host = '127.0.0.1'\ntcp_port = " + port, slave);
    }
  }

  @Test
  @SuppressWarnings("try")
  void overRtu() throws IOException {
    Path ours = folder.resolve("ours");
    Path theirs = folder.resolve("theirs");
    try (Program cable = start("socat", "pty,rawer,link=" + ours, "pty,rawer,link=" + theirs)) {
      await().until(() -> Files.exists(ours) && Files.exists(theirs));
      try (Program slave = start(PYTHON, SLAVE, "rtu", theirs)) {
        readsBothUnits("port = '" + ours + "'", slave);
      }
    }
  }

  private void readsBothUnits(String place, Program slave) throws IOException {
    int panel = Ports.free();
    Path file =
        Files.writeString(folder.resolve("sootline.toml"), CONFIGURATION.formatted(panel, place));
    try (Program unit =
        new Program(folder, panel, Map.of(), Program.LAUNCHER, "run", "--config", file)) {
      JsonNode channels = unit.awaitStatus(ModbusIT::allRead).path("channels");
      EXPECTED.forEach(
          (name, value) ->
              assertThat(channels.path(name).path("value").asDouble())
                  .as(name)
                  .isCloseTo(value, within(0.001)));
      assertThat(channels.at("/torque/reason").asText()).contains("code for no value");
    } catch (AssertionError e) {
      throw new AssertionError(e.getMessage() + "\nThe slave's log:\n" + slave.log(), e);
    }
  }

  private static boolean allRead(JsonNode status) {
    return EXPECTED.keySet().stream()
        .allMatch(name -> status.at("/channels/" + name + "/quality").asText().equals("ok"));
  }

  private Program start(Object... words) throws IOException {
    return new Program(folder, 0, Map.of(), words);
  }
}
