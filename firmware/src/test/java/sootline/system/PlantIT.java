package sootline.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.json.Json;
import sootline.rig.Ports;
import sootline.rig.StackRig;

/** pymodbus, which shares no code with it, reads the built program's registers. */
class PlantIT {
  private static final Path CLIENT =
      Program.ROOT.resolve("firmware/src/test/resources/sootline/system/modbus_client.py");

  private static JsonNode read(int port) throws IOException, InterruptedException {
    return Json.parse("the registers", Program.must("/usr/bin/python3", CLIENT, port));
  }

  @Test
  @SuppressWarnings("try")
  void aLiveMeterAndADeadOne(@TempDir Path folder) throws Exception {
    int port = Ports.free();
    try (Site site = new Site(folder, folder.resolve("data"));
        Program unit =
            site.configure(StackRig.SITE + "[modbus_server]\nlisten = '127.0.0.1:" + port + "'")
                .run()) {
      unit.awaitStatus(status -> status.at("/monitor/quality/opacity").asText().equals("ok"));
      JsonNode live = read(port);
      assertThat(live.at("/input/2").asInt()).isBetween(90, 210);
      assertThat(live.path("opacity").asDouble()).isBetween(0.9, 2.1);
      assertThat(List.of(live.at("/input/3"), live.at("/input/4"), live.at("/holding/18")))
          .extracting(JsonNode::asInt)
          .containsExactly(1, 1, 2000);
      assertThat(live.path("write_exception").asInt()).isEqualTo(1);
      assertThat(unit.get("/metrics").body())
          .contains("sootline_opacity_percent{channel=\"opacity\"} ");
      assertThat(unit.get("/api/stack/report.json").statusCode()).as("a stranger").isEqualTo(401);

      site.silence();
      unit.awaitStatus(
          status -> status.path("alarms").findValuesAsText("name").contains("meter-fault"));
      JsonNode dead = read(port);
      assertThat(
              List.of(
                  dead.at("/input/2"),
                  dead.at("/input/3"),
                  dead.at("/input/4"),
                  dead.at("/input/5")))
          .extracting(JsonNode::asInt)
          .containsExactly(0x7FFF, 4, 0x7FFF, 1 << 4);
      assertThat(dead.path("opacity").asText()).isEqualTo("nan");
      assertThat(unit.get("/metrics").body())
          .contains("sootline_channel_ok{channel=\"opacity\"} 0")
          .doesNotContain("sootline_opacity_percent{");
    }
  }
}
