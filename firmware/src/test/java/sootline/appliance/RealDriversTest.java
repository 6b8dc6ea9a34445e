package sootline.appliance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.hal.serial.PseudoTerminal;
import sootline.rig.Crew;
import sootline.rig.Rig;
import sootline.rig.WiredCell;

/** The unit with opacity from an ADS1115's twin, and the engine from J1939 on a serial port. */
class RealDriversTest {
  @Test
  void aWholeFederalTestPassesWithTheValuesOfTheSimulatorItself(@TempDir Path folder)
      throws IOException {
    JsonNode direct;
    try (Rig rig = new Rig(folder.resolve("direct"), "")) {
      direct = new Crew(rig).wholeTest();
    }
    try (PseudoTerminal adapter = PseudoTerminal.open();
        Rig rig = new Rig(folder.resolve("wired"), "", 10, new WiredCell(adapter)::sources)) {
      JsonNode wired = new Crew(rig).wholeTest();

      assertThat(wired.path("verdict").asText()).as("%s", wired).isEqualTo("PASS");
      assertThat(rig.status().path("sources").findValuesAsText("driver"))
          .containsExactly("ads1115", "j1939");
      for (String name : List.of("acceleration", "lugging", "peak")) {
        String value = "/values/" + name + "/value";
        assertThat(wired.at(value).asDouble()).isCloseTo(direct.at(value).asDouble(), within(0.1));
      }
    }
  }

  @Test
  void aBrokenLoopIsOneAlarmAndNeverCleanExhaust(@TempDir Path folder) throws IOException {
    try (PseudoTerminal adapter = PseudoTerminal.open()) {
      WiredCell wiring = new WiredCell(adapter);
      try (Rig rig = new Rig(folder, "", 10, wiring::sources)) {
        rig.pass(15);
        wiring.breakLoop(true);
        rig.pass(60);
        assertThat(rig.status().at("/channels/opacity/quality").asText()).isEqualTo("fault");
        assertThat(rig.status().at("/channels/opacity/value").isNull()).isTrue();
        assertThat(rig.status().at("/channels/speed/quality").asText()).isEqualTo("ok");
        assertThat(rig.data("alarm"))
            .filteredOn(alarm -> alarm.path("name").asText().equals("meter-fault"))
            .singleElement()
            .asString()
            .contains("broken wire");

        wiring.breakLoop(false);
        rig.pass(10);
        assertThat(rig.alarms()).doesNotContain("meter-fault");
      }
    }
  }
}
