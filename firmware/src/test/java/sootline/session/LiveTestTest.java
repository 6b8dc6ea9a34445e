package sootline.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.hal.sim.SimulatedCell.Fault;
import sootline.rig.Crew;
import sootline.rig.Rig;

/** The ways in which a live test must not pass an engine. */
class LiveTestTest {
  private Rig rig;
  private Crew crew;

  @BeforeEach
  void open(@TempDir Path data) {
    rig = new Rig(data, "");
    crew = new Crew(rig).warmUp().makeChecks();
  }

  @AfterEach
  void close() {
    rig.close();
  }

  private static List<String> criteria(JsonNode result, String status) {
    return result
        .path("criteria")
        .valueStream()
        .filter(c -> c.path("status").asText().equals(status))
        .map(c -> c.path("id").asText())
        .toList();
  }

  @Test
  void aVoidCycleIsToldBeforeItEndsAndASmokyEngineFails() {
    rig.cell.set(Fault.SMOKY, true);
    crew.start().drive(0, 650, 1, 333);
    assertThat(rig.status().at("/test/progress/cycles/0/reasons/0").asText())
        .contains("idle", "300 to 330");

    crew.accelerateAndLug();
    rig.cell.set(Fault.BOWED_LUG, true);
    JsonNode result = crew.cycles(4).makeChecks().result();

    assertThat(result.path("verdict").asText()).isEqualTo("FAIL");
    assertThat(result.path("cycles").findValuesAsText("used"))
        .containsExactly("false", "false", "true", "true", "true");
    assertThat(criteria(result.at("/cycles/1"), "failed")).contains("lug.linearity");
  }

  @Test
  void aMeterThatDriftedVoidsTheTestAndCannotBeZeroedOutOfIt() {
    crew.start().cycles(3);
    rig.cell.set(Fault.DIRTY_OPTICS, true);
    assertThat(crew.zero().path("outcome").asText()).isEqualTo("failed");

    rig.cell.set(Fault.DIRTY_OPTICS, false);
    assertThat(rig.send("zero", "{}").status()).isEqualTo(409);
    rig.command("finish", "{}");

    assertThat(crew.result().path("verdict").asText()).isEqualTo("INVALID");
    assertThat(criteria(crew.result(), "failed")).containsExactly("meter.zero_drift");
  }

  @Test
  void aPercentPowerSettingIsMarkedByItsName() {
    rig.command(
        "start",
        "{'sheet':{'procedure':'locomotive','engine':{'tier':2,'power_settings_pct':[40,100]}}}");
    rig.command("notch", "{'notch':'idle'}");
    crew.drive(0, 650, 1, 20);
    rig.command("notch", "{'notch':'40'}");
    crew.drive(0, 650, 1, 2);

    assertThat(rig.status().at("/test/progress/label").asText()).isEqualTo("40 % power");
    assertThat(rig.send("notch", "{'notch':'50'}").status()).isEqualTo(400);
  }

  @Test
  void aMeterThatWasDeadForTheCyclesPassesNothing() {
    crew.start();
    rig.cell.set(Fault.DEAD_METER, true);
    crew.cycles(3);
    rig.cell.set(Fault.DEAD_METER, false);
    rig.command("stop", "{}");

    assertThat(crew.makeChecks().result().path("verdict").asText()).isEqualTo("INVALID");
  }

  @Test
  void checksThatASheetClaimsAreNoDriftCheck() {
    String claimed =
        ",'meter':[{'after':{'zero':0,'span':100,'filters':[{'certified':10,'read':10},"
            + "{'certified':20,'read':20},{'certified':40,'read':40}]}}]";
    rig.command("start", "{'sheet':{" + Crew.ENGINE + claimed + "}}");
    crew.cycles(3);
    rig.command("finish", "{}");

    assertThat(crew.result().path("verdict").asText()).isEqualTo("UNVERIFIED");
    assertThat(rig.status().path("ready").asBoolean()).as("ready without new checks").isFalse();
  }

  @Test
  void aRecheckInAnIdleIsNoSmokeAndItsDriftEndsTheTest() {
    crew.start().drive(0, 650, 1, 30);
    assertThat(crew.span().path("stage").asText()).isEqualTo("recheck");
    assertThat(rig.send("filter", "{'serial':'ND10'}").status()).isEqualTo(409);
    assertThat(rig.status().hasNonNull("test")).isTrue();

    rig.cell.set(Fault.DIRTY_OPTICS, true);
    crew.zero();

    assertThat(crew.result().path("verdict").asText()).isEqualTo("INVALID");
    assertThat(crew.result().at("/meters/0/rechecks")).hasSize(2);
  }

  @Test
  void aRestartRecordsTheTestAsInterruptedWithItsSamples() {
    crew.start().cycles(1).drive(0, 650, 5, 20);
    double elapsedS = rig.status().at("/test/elapsed_s").asDouble();

    rig.restart(() -> {});
    await().until(() -> !rig.data("result").isEmpty());
    rig.restart(() -> {});

    assertThat(rig.data("result")).hasSize(1);
    assertThat(criteria(crew.result(), "failed")).contains("test.complete");
    assertThat(crew.result().at("/cycles/0/valid").asBoolean()).isTrue();
    assertThat(crew.result().at("/trace/rows").asDouble())
        .isBetween(elapsedS * 10 - 1, elapsedS * 10 + 1);
    assertThat(crew.result().path("checks")).hasSize(5);
  }

  @Test
  void aYearsStepOfTheClockChangesNoDurationResultOrOrder(@TempDir Path other) {
    crew.start().cycles(1);
    rig.time.step(Duration.ofDays(365), false);
    crew.cycles(1);
    rig.time.step(Duration.ofDays(-730), false);
    crew.cycles(1);
    rig.time.step(Duration.ofDays(365), true);
    JsonNode stepped = crew.makeChecks().result();

    try (Rig steady = new Rig(other, "")) {
      JsonNode plain = new Crew(steady).wholeTest();
      assertThat(plain.path("verdict").asText()).isEqualTo("PASS");
      for (String key : List.of("verdict", "values", "cycles", "trace")) {
        assertThat(stepped.path(key)).isEqualTo(plain.path(key));
      }
      assertThat(typesButTelemetry(rig)).isEqualTo(typesButTelemetry(steady));
      assertThat(secondsOfTelemetry(rig)).isCloseTo(secondsOfTelemetry(steady), within(10));
    }
    assertThat(rig.records())
        .allMatch(
            r ->
                r.path("clock_synchronised").asBoolean()
                    == r.path("time").asText().startsWith("2026"))
        .anyMatch(r -> !r.path("clock_synchronised").asBoolean());
  }

  /** A step of the clock ends a batch of telemetry early. */
  private static List<String> typesButTelemetry(Rig unit) {
    return unit.records().stream()
        .map(r -> r.path("type").asText())
        .filter(type -> !type.equals("telemetry"))
        .toList();
  }

  private static int secondsOfTelemetry(Rig unit) {
    return unit.data("telemetry").stream().mapToInt(data -> data.path("seconds").asInt()).sum();
  }

  @Test
  void aRefusalKeepsItsTextAndListsEveryProblem() {
    JsonNode refusal =
        rig.send(
                "start",
                "{'sheet':{'procedure':'federal','engine':{'idle_speed_rpm':1900,'colour':1},'meter':[{'path_length_in':0}]}}")
            .body();
    assertThat(refusal.path("error").asText()).startsWith("sheet: meter[1].path_length_in is 0;");
    // The idle speed could only be blamed against figures that the sheet lacks.
    assertThat(refusal.path("problems").findValuesAsText("path"))
        .containsExactlyInAnyOrder(
            "meter[1].path_length_in",
            "engine.rated_power_hp",
            "engine.rated_speed_rpm",
            "engine.peak_torque_speed_rpm",
            "engine.colour");
  }

  @Test
  void aBadSheetOrAnEndedCertificateStartsNothing() {
    assertThat(rig.send("start", "{'sheet':{'procedure':'federal','engine':{}}}").body().toString())
        .contains("engine.rated_");
    assertThat(rig.send("start", "{'sheet':'procedure = '}").status()).isEqualTo(400);
    assertThat(rig.send("start", "{'sheet':{" + Crew.ENGINE + ",'meter':[null,7]}}").status())
        .isEqualTo(400);
    crew.enterFilters(LocalDate.of(2024, 1, 1)).makeChecks();
    assertThat(rig.send("start", "{'sheet':{" + Crew.ENGINE + "}}").status()).isEqualTo(409);
    assertThat(rig.status().hasNonNull("test")).isFalse();
  }
}
