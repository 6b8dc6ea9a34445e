package sootline.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.hal.sim.SimulatedCell.Fault;
import sootline.rig.Crew;
import sootline.rig.Rig;

class CalibrationTest {
  private Rig rig;
  private Crew crew;

  @BeforeEach
  void open(@TempDir Path data) {
    rig = new Rig(data, "");
    crew = new Crew(rig).enterFilters(LocalDate.of(2026, 1, 15));
  }

  @AfterEach
  void close() {
    rig.close();
  }

  private double shownWith(double inBeamPct) {
    rig.cell.holdInBeam(inBeamPct);
    double sum = 0;
    rig.pass(2);
    for (int i = 0; i < 25; i++) {
      rig.pass(0.1);
      sum += rig.status().at("/channels/opacity/value").asDouble();
    }
    return sum / 25;
  }

  @Test
  void zeroAndSpanSetACorrectionThatSurvivesARestart() {
    assertThat(shownWith(0)).isGreaterThan(0.5);
    assertThat(shownWith(100)).isLessThan(99.5);

    crew.zero();
    crew.span();
    rig.restart(() -> {});

    assertThat(shownWith(0)).isCloseTo(0, within(0.1));
    assertThat(shownWith(100)).isCloseTo(100, within(0.1));
    assertThat(rig.status().path("filters").findValuesAsText("serial"))
        .containsExactly("ND10", "ND20", "ND40");
    assertThat(rig.data("check"))
        .extracting(check -> check.path("kind").asText())
        .containsExactly("filter-set", "zero", "span");
    assertThat(rig.data("check")).allMatch(check -> check.path("by").asText().equals("tester"));
  }

  @Test
  void anImplausibleReadingIsRefusedAndChangesNothing() {
    assertRefused(crew.check("zero", "{}", 12), "smoke or an object in the beam");
    assertRefused(crew.check("span", "{}", 40), "cover the beam fully");
    assertRefused(crew.filter(10, 20), "wrong filter");

    assertThat(rig.status().at("/meters/0/correction").toString())
        .isEqualTo("{\"zero\":0.0,\"span\":100.0}");
  }

  @Test
  void aReadingThatNeverSettlesIsRefused() {
    rig.command("zero", "{}");
    for (int second = 0; second < 32; second++) {
      rig.cell.holdInBeam(second % 2 * 3);
      rig.pass(1);
    }
    assertRefused(rig.status().path("last_check"), "did not settle");
  }

  @Test
  void aDeadMeterPassesNoZero() {
    rig.pass(3);
    rig.cell.set(Fault.DEAD_METER, true);
    rig.pass(2);

    assertThat(rig.status().at("/channels/opacity/quality").asText()).isEqualTo("stale");
    assertThat(rig.status().at("/channels/opacity/value").isNull()).isTrue();
    assertRefused(crew.zero(), "no reading");
  }

  @Test
  void checksDuringWarmUpCountForNoTest() {
    crew.makeChecks();
    rig.pass(900);

    assertThat(rig.status().at("/last_check/outcome").asText()).isEqualTo("passed");
    assertThat(rig.send("start", "{'sheet':{" + Crew.ENGINE + "}}").body().path("error").asText())
        .contains("has yet to pass these checks: zero, span, filter ND10");
  }

  @Test
  void aFailedFilterANewZeroOrALongSilenceTakesReadinessAway() {
    crew.warmUp().makeChecks();
    assertThat(notReady()).isEmpty();

    assertThat(crew.filter(20, 21.4).path("outcome").asText()).isEqualTo("failed");
    assertThat(notReady()).contains("filter ND20");
    crew.filter(20, 20.7);
    assertThat(notReady()).isEmpty();

    crew.zero();
    assertThat(notReady()).contains("filter ND10, filter ND20, filter ND40");

    crew.makeChecks();
    rig.cell.set(Fault.DEAD_METER, true);
    rig.pass(40);
    rig.cell.set(Fault.DEAD_METER, false);
    rig.pass(1);
    assertThat(notReady()).contains("warming up: 15 min");
  }

  @Test
  void aCertificateWarnsThirtyDaysAheadAndThenStopsTests() {
    crew.enterFilters(LocalDate.of(2025, 4, 2));
    assertThat(rig.status().path("warnings")).isEmpty();
    crew.enterFilters(LocalDate.of(2025, 4, 1));
    assertThat(rig.status().path("warnings").toString()).contains("ND10 ends on 2026-04-01");

    crew.enterFilters(LocalDate.of(2025, 3, 2));
    assertThat(notReady()).doesNotContain("certificate");
    crew.enterFilters(LocalDate.of(2025, 3, 1));
    assertThat(notReady()).contains("certificate");
  }

  @Test
  void badCommandsNameTheirCure() {
    assertThat(rig.send("filter", "{'serial':'ND99'}").body().toString())
        .contains("give one of ND10, ND20, ND40");
    assertThat(rig.send("zero", "{'metre':1}").body().toString())
        .contains("nearest known one is meter");
    assertThat(rig.send("zreo", "{}").status()).isEqualTo(404);
    rig.command("zero", "{}");
    assertThat(rig.send("span", "{}").status()).isEqualTo(409);
  }

  private String notReady() {
    return String.join(
        ". ", rig.status().path("not_ready").valueStream().map(JsonNode::asText).toList());
  }

  private static void assertRefused(JsonNode check, String reason) {
    assertThat(check.path("outcome").asText()).isEqualTo("refused");
    assertThat(check.path("reason").asText()).contains(reason);
  }
}
