package sootline.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.hal.Outputs.Line;
import sootline.hal.sim.SimulatedCell.Fault;
import sootline.rig.Crew;
import sootline.rig.Ports;
import sootline.rig.Rig;

class MonitorTest {
  @TempDir Path data;

  private static void smoke(Rig rig, double opacityPct, double seconds) {
    rig.cell.holdInBeam(opacityPct);
    rig.pass(seconds);
  }

  private static List<String> states(Rig rig, String alarm) {
    return rig.data("alarm").stream()
        .filter(a -> a.path("name").asText().equals(alarm))
        .map(a -> a.path("state").asText())
        .toList();
  }

  @Test
  void aBlockCountsNeitherAFaultNorACheck() {
    try (Rig rig = new Rig(data, "")) {
      smoke(rig, 10, 100);
      rig.cell.set(Fault.DEAD_METER, true);
      rig.pass(60);
      rig.cell.set(Fault.DEAD_METER, false);
      rig.pass(60);
      new Crew(rig).span();
      smoke(rig, 10, 180);

      JsonNode block = rig.status().at("/monitor/last_block");
      assertThat(block.path("mean").asDouble()).isCloseTo(10.5, within(0.1));
      assertThat(block.path("max").asDouble()).isLessThan(11);
      // Of 360 s: 59 dead, 4 in the check, and 30 on each side of it.
      assertThat(block.path("coverage").asDouble()).isCloseTo(237 / 360.0, within(0.01));
      assertThat(rig.data("telemetry").toString())
          .contains("[null,null,null", "\"check\"", "\"none\"");
      assertThat(states(rig, "meter-fault")).containsExactly("raised", "cleared");
    }
  }

  @Test
  void highOpacityWaitsOutItsDelayAndClearsBelowItsHysteresis() {
    String alarm =
        "[alarm.high_opacity]\nlimit_pct = 30\naveraging_s = 4\ndelay_s = 10\nhysteresis = 5";
    try (Rig rig = new Rig(data, alarm)) {
      smoke(rig, 40, 8);
      smoke(rig, 5, 10);
      assertThat(states(rig, "high-opacity")).isEmpty();

      smoke(rig, 40, 16);
      assertThat(rig.relayOn()).isTrue();
      smoke(rig, 26, 20);
      rig.restart(() -> {});
      rig.cell.set(Fault.DEAD_METER, true);
      rig.pass(2);
      rig.cell.set(Fault.DEAD_METER, false);
      rig.pass(5);
      assertThat(rig.alarms()).containsExactly("high-opacity");

      rig.command("acknowledge", "{'alarm':'high-opacity'}");
      rig.pass(1);
      assertThat(rig.relayOn()).isFalse();
      smoke(rig, 23, 6);
      assertThat(states(rig, "high-opacity")).containsExactly("raised", "acknowledged", "cleared");
    }
  }

  @Test
  void aFailedScheduledCheckFlagsReadingsUntilOnePasses() {
    try (Rig rig = new Rig(data, "[monitor]\ncheck_every_h = 0.05")) {
      rig.wireShutters();
      rig.pass(960);
      assertThat(rig.data("check"))
          .extracting(
              c ->
                  c.path("kind").asText()
                      + " "
                      + c.path("outcome").asText()
                      + " "
                      + c.path("by").asText())
          .containsExactly("zero passed schedule", "span passed schedule");

      rig.cell.set(Fault.DIRTY_OPTICS, true);
      rig.pass(240);
      assertThat(rig.alarms()).containsExactly("drift");
      assertThat(lastTelemetry(rig).at("/quality/opacity/0").asText()).isEqualTo("flagged");

      rig.cell.set(Fault.DIRTY_OPTICS, false);
      rig.pass(180);
      assertThat(rig.alarms()).isEmpty();
      assertThat(lastTelemetry(rig).has("quality")).isFalse();
    }
  }

  @Test
  void noScheduledCheckRunsDuringATest() {
    try (Rig rig = new Rig(data, "[monitor]\ncheck_every_h = 0.02")) {
      new Crew(rig).warmUp().makeChecks().start();
      rig.wireShutters();
      rig.pass(300);
      assertThat(rig.data("check"))
          .noneMatch(check -> check.path("stage").asText().equals("scheduled"));

      rig.command("abort", "{}");
      rig.pass(60);
      assertThat(rig.data("check"))
          .anyMatch(check -> check.path("stage").asText().equals("scheduled"));
    }
  }

  @Test
  void theUnitAlarmsOfItsOwnState() {
    String settings =
        """
        [mqtt]
        url = "tcp://127.0.0.1:%d"
        [alarm]
        check_overdue = { limit_h = 0.01 }
        uplink_down = { delay_s = 20 }
        """
            .formatted(Ports.free());
    try (Rig rig = new Rig(data, settings)) {
      rig.pass(19);
      assertThat(rig.alarms()).isEmpty();
      rig.pass(20);
      assertThat(rig.alarms()).containsExactly("uplink-down", "check-overdue");
      new Crew(rig).zero();
      rig.pass(1);
      assertThat(rig.alarms()).containsExactly("uplink-down");
    }
  }

  @Test
  void aRelayThatCannotBeSwitchedIsAnAlarm() {
    try (Rig rig = new Rig(data, "")) {
      rig.failing.add(Line.ALARM_RELAY);
      rig.pass(3);
      rig.failing.clear();
      rig.pass(1);
      assertThat(states(rig, "output-fault")).containsExactly("raised", "cleared");
    }
  }

  @Test
  void alarmsThatFindNoRoomInMemoryAreCountedAndTheirStateIsSaved() {
    try (Rig rig = new Rig(data, "")) {
      Alarms alarms = new Alarms(rig.store(), rig.time);
      Semaphore disk = new Semaphore(0);
      rig.store().submit(to -> disk.acquireUninterruptibly());
      for (int i = 0; i < 3000; i++) {
        rig.store().submit(nothing -> {});
      }
      alarms.set(new Alarms.Key("drift", "opacity"), true, true, () -> "drifted");
      disk.release();
      rig.commit();
      alarms.catchUp();
      alarms.catchUp();

      assertThat(rig.data("alarm"))
          .singleElement()
          .asString()
          .contains("alarms-unstored", "1 changes");
      rig.restart(() -> {});
      assertThat(rig.alarms()).containsExactly("drift");
    }
  }

  private static JsonNode lastTelemetry(Rig rig) {
    List<JsonNode> all = rig.data("telemetry");
    return all.get(all.size() - 1);
  }
}
