package sootline.session;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.hal.sim.SimulatedCell.Fault;
import sootline.rig.Crew;
import sootline.rig.Rig;

/** Which checks a test leaves for the next: its drift check, or after an early abort its own. */
class SpentChecksTest {
  private static final List<String> ALL = List.of("zero", "span", "ND10", "ND20", "ND40");

  private Rig rig;
  private Crew crew;

  @BeforeEach
  void open(@TempDir Path data) {
    rig = new Rig(data, "[monitor]\ncheck_every_h = 0");
    crew = new Crew(rig).warmUp().makeChecks();
  }

  @AfterEach
  void close() {
    rig.close();
  }

  private List<String> due() {
    return rig.status()
        .path("needs")
        .valueStream()
        .map(need -> need.path("serial").asText(need.path("kind").asText()))
        .toList();
  }

  private void record() {
    rig.commit();
    crew.start().drive(0, 650, 1, 5);
    rig.command("stop", "{}");
  }

  private void closeWith(double zeroPct, double filter20Pct) {
    crew.check("zero", "{}", zeroPct);
    crew.span();
    crew.filter(10, 10 + 0.9 * zeroPct);
    crew.filter(20, filter20Pct + 0.8 * zeroPct);
    crew.filter(40, 40 + 0.6 * zeroPct);
  }

  private boolean abortKeepsChecks() {
    boolean kept = rig.command("abort", "{}").path("checks_kept").asBoolean();
    rig.commit();
    return kept;
  }

  @Test
  void aGoodDriftCheckAdjustsTheMeterAndServesForAPass() {
    double zero = rig.status().at("/meters/0/correction/zero").asDouble();
    record();
    closeWith(0.8, 20);
    assertThat(due()).isEmpty();
    assertThat(rig.status().at("/meters/0/correction/zero").asDouble() - zero).isBetween(0.7, 0.9);
    assertThat(rig.status().at("/last_check/stage").asText()).isEqualTo("after");

    rig.commit();
    crew.start().cycles(3).makeChecks();
    assertThat(crew.verdict()).isEqualTo("PASS");
    assertThat(crew.result().path("checks")).hasSize(10);
    assertThat(rig.data("check")).filteredOn(check -> check.has("carried_from")).hasSize(10);
    assertThat(rig.verified()).contains("PASS follows from its trace");
  }

  @Test
  void aFilterThatOnlyTheDriftLimitAllowsMustBeReadAgain() {
    record();
    closeWith(0, 21.5);
    assertThat(due()).containsExactly("ND20");
    assertThat(rig.status().at("/meters/0/flagged").asBoolean()).isFalse();
  }

  @Test
  void nothingIsCarriedPastAFailureOrAZeroThatMayBeSmoke() {
    record();
    closeWith(0, 22.5);
    assertThat(due()).isEqualTo(ALL);

    crew.makeChecks();
    record();
    closeWith(1.6, 20);
    assertThat(due()).isEqualTo(ALL);
  }

  @Test
  void nothingOutlastsALostWarmUp() {
    record();
    crew.zero();
    loseTheMeter();
    rig.pass(901);
    rig.command("finish", "{}");
    assertThat(due()).isEqualTo(ALL);

    rig.commit();
    crew.makeChecks().start();
    loseTheMeter();
    assertThat(abortKeepsChecks()).isFalse();
    assertThat(due()).isEqualTo(ALL);
  }

  private void loseTheMeter() {
    rig.cell.set(Fault.DEAD_METER, true);
    rig.pass(40);
    rig.cell.set(Fault.DEAD_METER, false);
  }

  @Test
  void onlyAnAbortBeforeAnythingIsSeenKeepsTheChecks() {
    crew.start().drive(0, 650, 1, 55);
    assertThat(abortKeepsChecks()).isTrue();
    assertThat(crew.verdict()).startsWith("INVALID");
    crew.start().drive(0, 650, 1, 61);
    assertThat(abortKeepsChecks()).isFalse();
    assertThat(due()).isEqualTo(ALL);

    crew.makeChecks();
    rig.command(
        "start",
        "{'sheet':{'procedure':'snap','jurisdiction':'epa','engine':{'model_year':2004,'rated_power_hp':350}}}");
    crew.drive(0, 650, 1, 8).drive(100, 2250, 1.5, 3);
    assertThat(abortKeepsChecks()).as("after a snap").isFalse();

    crew.drive(0, 650, 1, 3).makeChecks();
    rig.command("start", "{'sheet':{'procedure':'locomotive','engine':{'tier':0}}}");
    rig.command("notch", "{'notch':'1'}");
    rig.pass(3);
    assertThat(abortKeepsChecks()).as("after a notch").isFalse();
  }

  @Test
  void theRightZeroAfterOneInSmokeIsNoDriftButSootIs() {
    assertThat(crew.check("zero", "{}", 3.5).has("zero_in_doubt")).isTrue();
    assertThat(rig.status().path("ready_for")).isEmpty();
    crew.zero();
    rig.pass(120);
    assertThat(rig.alarms()).doesNotContain("drift");
    assertThat(rig.status().path("ready_for").valueStream().map(JsonNode::asText)).contains("snap");

    rig.cell.set(Fault.DIRTY_OPTICS, true);
    crew.zero();
    assertThat(crew.filter(40, 42).path("reason").asText()).contains("clean the optics");
    rig.pass(120);
    assertThat(rig.alarms()).contains("drift");
  }

  @Test
  void smallStepsOfTheZeroEndTheFiltersAsOneLargeStepDoes(@TempDir Path folder) {
    try (Rig unit = new Rig(folder, "")) {
      Crew hands = new Crew(unit).warmUp().makeChecks();
      hands.check("zero", "{}", 0.9);
      hands.check("zero", "{}", 1.8);
      assertThat(unit.status().at("/not_ready_for/snap")).isEmpty();
      unit.restart(() -> {});
      unit.pass(901);
      hands.check("zero", "{}", 2.7);
      assertThat(unit.status().at("/not_ready_for/snap").toString()).contains("filter");
    }
  }

  @Test
  void aDriftThatHasShownCannotBeCancelledAway(@TempDir Path folder) {
    try (Rig unit = new Rig(folder, "")) {
      Crew hands = new Crew(unit).warmUp().makeChecks().start().drive(0, 650, 1, 70);
      unit.command("stop", "{}");
      unit.cell.holdInBeam(4);
      unit.pass(2);
      for (double seenS : new double[] {0.5, 2}) {
        unit.command("zero", "{}");
        unit.pass(seenS);
        unit.command("cancel-check", "{}");
        unit.pass(1);
        assertThat(unit.status().at("/last_check/outcome").asText())
            .isEqualTo(seenS < 1 ? "refused" : "failed");
      }
      assertThat(unit.send("zero", "{}").status()).isEqualTo(409);
      unit.command("finish", "{}");
      assertThat(hands.verdict()).startsWith("INVALID").containsIgnoringCase("zero");
    }
  }
}
