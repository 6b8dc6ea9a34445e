package sootline.session;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sootline.procedure.Procedure;
import sootline.procedure.catalog.Procedures;
import sootline.procedure.meter.Demand;
import sootline.procedure.meter.Subject;
import sootline.rig.Crew;
import sootline.rig.Rig;

/** A live check and the result are judged by the same rules: those of the test's procedure. */
class LiveRulesTest {
  private Rig rig;
  private Crew crew;

  @BeforeEach
  void open(@TempDir Path data) {
    List<Procedure> procedures = new ArrayList<>(Procedures.all());
    Demand zero = Demand.beforeEachTest(Subject.ZERO);
    procedures.add(Variant.demanding("zero-only", zero));
    procedures.add(Variant.demanding("monthly", zero, Demand.lasting(Subject.FILTER)));
    rig = new Rig(data, "", 10, Tap::exact, procedures);
    crew = new Crew(rig);
    rig.pass(901);
  }

  @AfterEach
  void close() {
    rig.close();
  }

  private Crew withFilters() {
    return crew.enterFilters(LocalDate.of(2026, 2, 1));
  }

  private void readFilters() {
    List.of(10, 20, 40).forEach(pct -> crew.filter(pct, pct));
  }

  private String outcome(String check, double inBeamPct) {
    return crew.check(check, "{}", inBeamPct).path("outcome").asText();
  }

  private List<String> readyFor() {
    return rig.status().path("ready_for").valueStream().map(JsonNode::asText).toList();
  }

  @ParameterizedTest
  @CsvSource({"1.99, passed, PASS", "2, failed, INVALID"})
  void notToExceedAllowsADriftOfUnderTwo(double driftPct, String outcome, String verdict) {
    withFilters().makeChecks().startOnRoad("nte").road();

    assertThat(outcome("zero", driftPct)).isEqualTo(outcome);
    crew.span();
    assertThat(crew.verdict()).startsWith(verdict);
  }

  @ParameterizedTest
  @CsvSource({"3, passed, PASS", "5.01, failed, UNVERIFIED", "-5.01, failed, UNVERIFIED"})
  void theLocomotiveRuleLimitsNoDriftShortOfABrokenMeter(
      double driftPct, String outcome, String verdict) {
    withFilters().makeChecks().locomotive("50", "100");

    assertThat(outcome("zero", driftPct)).isEqualTo(outcome);
    crew.span();
    assertThat(crew.verdict()).startsWith(verdict);
    assertThat(crew.result().path("warnings").toString()).contains("zero drifted by");
  }

  @Test
  void aFilterOfThirteenPercentServes() {
    rig.command(
        "set-filters",
        "{'filters':[{'serial':'ND13','certified':13,'date':'2026-02-01'},"
            + "{'serial':'ND20','certified':20,'date':'2026-02-01'},"
            + "{'serial':'ND40','certified':40,'date':'2026-02-01'}]}");
    Runnable checks =
        () -> {
          crew.zero();
          crew.span();
          List.of(13, 20, 40).forEach(pct -> crew.filter(pct, pct));
        };
    checks.run();
    crew.start().cycles(3);
    checks.run();

    assertThat(crew.verdict()).isEqualTo("PASS");
  }

  @Test
  void part1065NeedsNoSpan() {
    withFilters().zero();
    readFilters();
    assertThat(readyFor()).contains("nonroad-1065").doesNotContain("federal", "nte");
    assertThat(rig.status().path("ready").asBoolean()).isFalse();
    assertThat(rig.send("start", "{'sheet':{" + Crew.ENGINE + "}}").body().toString())
        .contains("yet to pass these checks: span");

    rig.command("start", "{'sheet':{" + Crew.ENGINE.replace("federal", "nonroad-1065") + "}}");
    crew.cycles(3).drive(0, 650, 1, 10);
    assertThat(rig.status().path("needs").findValuesAsText("kind"))
        .containsExactly("zero", "filter", "filter", "filter");
    crew.zero();
    readFilters();
    assertThat(crew.verdict()).isEqualTo("PASS");
  }

  @Test
  void aProcedureWithAZeroOnlyNeedsNoFilterSet() {
    assertThat(readyFor()).isEmpty();
    crew.zero();
    assertThat(readyFor()).containsExactly("zero-only");

    crew.startOnRoad("zero-only").road().zero();
    assertThat(crew.verdict()).isEqualTo("PASS");
  }

  @Test
  void filtersOnceAMonthLastThatLongAndAcrossARestart() {
    withFilters().zero();
    assertThat(readyFor()).doesNotContain("monthly");
    readFilters();
    rig.restart(() -> rig.time.step(Duration.ofDays(30), true));
    rig.pass(901);
    crew.zero();
    assertThat(readyFor()).containsExactly("zero-only", "monthly");

    crew.startOnRoad("monthly").road().zero();
    assertThat(crew.verdict()).isEqualTo("PASS");
    assertThat(crew.result().path("criteria"))
        .filteredOn(criterion -> criterion.path("id").asText().equals("meter.filter_age"))
        .singleElement()
        .returns(30, age -> age.path("measured").asInt());

    rig.time.step(Duration.ofDays(1), true);
    crew.zero();
    assertThat(readyFor()).containsExactly("zero-only");
  }

  @Test
  void aFilterThatFailsLosesItsMonth() {
    withFilters().zero();
    readFilters();
    crew.filter(20, 22);
    crew.zero();

    assertThat(rig.send("start", Crew.roadSheet("monthly")).body().toString())
        .contains("yet to pass these checks", "ND20");
  }

  @Test
  void aFailedCheckThatTheProcedureDoesNotAskForIsNamed() {
    withFilters().zero();
    crew.filter(20, 22);

    assertThat(rig.send("start", Crew.roadSheet("zero-only")).body().toString())
        .contains("has failed a check", "ND20");
  }

  @ParameterizedTest
  @CsvSource({
    "nte, zero, 15, refused",
    "nte, span, 50, refused",
    "nte, span, 97, failed",
    "zero-only, zero, 15, refused",
    "zero-only, zero, 6, failed",
    "zero-only, span, 50, refused",
    "zero-only, span, 90, failed"
  })
  void aRefusedOrFailedCheckAfterTheTestPassesNoEngine(
      String procedure, String check, double readPct, String outcome) {
    withFilters().makeChecks().startOnRoad(procedure).road();

    assertThat(outcome(check, readPct)).isEqualTo(outcome);
    JsonNode other = check.equals("zero") ? crew.span() : crew.zero();
    assertThat(other.path("outcome").asText()).isEqualTo("passed");
    rig.send("finish", "{}");
    assertThat(crew.verdict()).matches("(INVALID|UNVERIFIED) .+");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aDriftCheckThatIsBrokenOffPassesNoEngine(boolean cancelled) {
    crew.zero();
    crew.startOnRoad("zero-only").road();
    rig.command("zero", "{}");
    if (cancelled) {
      rig.command("cancel-check", "{}");
    }
    rig.command("finish", "{}");

    assertThat(crew.verdict()).startsWith("UNVERIFIED").contains("never made good");
  }

  @Test
  void aRefusalIsMadeGoodByAReadingButNotByACancel() {
    crew.zero();
    crew.startOnRoad("zero-only").road();
    outcome("zero", 15);
    rig.command("zero", "{}");
    rig.command("cancel-check", "{}");
    rig.command("finish", "{}");
    assertThat(crew.verdict()).startsWith("UNVERIFIED").contains("refused");

    crew.zero();
    crew.startOnRoad("zero-only").road();
    outcome("zero", 15);
    crew.zero();
    assertThat(crew.verdict()).isEqualTo("PASS");
  }
}
