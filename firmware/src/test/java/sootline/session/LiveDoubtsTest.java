package sootline.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import sootline.hal.sim.SimulatedCell.Fault;
import sootline.procedure.Sheet;
import sootline.procedure.catalog.Procedures;
import sootline.procedure.key.Group;
import sootline.procedure.key.Key;
import sootline.rig.Crew;
import sootline.rig.Rig;
import sootline.rig.Schemas;

/** Doubts are raised while the test runs, and a person can settle some of them. */
class LiveDoubtsTest {
  private static final String STEADY = "meter.steady_reading_confirmed";
  private static final String CONFIRM = "{'key':'" + STEADY + "'}";

  private final Map<String, Double> firstRaisedS = new LinkedHashMap<>();
  private Rig rig;
  private Crew crew;

  @BeforeEach
  void open(@TempDir Path data) {
    rig = new Rig(data, "");
    crew = new Crew(rig).warmUp().makeChecks();
    rig.eachSecond(
        () -> {
          JsonNode test = rig.status().path("test");
          for (JsonNode doubt : test.at("/progress/doubts")) {
            firstRaisedS.putIfAbsent(
                doubt.path("message").asText(), test.path("elapsed_s").asDouble());
          }
        });
  }

  @AfterEach
  void close() {
    rig.close();
  }

  private JsonNode doubts() {
    return rig.status().at("/test/progress/doubts");
  }

  private void fitParticulateFilter(boolean noiseless) {
    rig.setSoot(0);
    rig.pass(2);
    rig.cell.set(Fault.STUCK_METER, noiseless);
  }

  private List<String> confirmedBy() {
    return crew.result()
        .path("information")
        .valueStream()
        .filter(item -> item.path("label").asText().equals(Sheet.CONFIRMED_BY.label()))
        .map(item -> item.path("value").asText())
        .toList();
  }

  @Test
  void aSoundMeterRaisesNoDoubtAtAnyTime() {
    crew.start().cycles(3).makeChecks();

    assertThat(firstRaisedS).isEmpty();
    assertThat(crew.verdict()).isEqualTo("PASS");
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of(Fault.STUCK_METER, "stayed at exactly"),
        Arguments.of(Fault.OUT_OF_PLUME, "never passed 1 %"),
        Arguments.of(Fault.CLIPPED_METER, "cut off flat"),
        Arguments.of(Fault.FREEZING_METER, "stayed at exactly"),
        Arguments.of(Fault.BELOW_ZERO, "well below its zero check"));
  }

  /** The first acceleration ends 319 s into the test. */
  @ParameterizedTest
  @MethodSource("faults")
  void aFaultyMeterIsDoubtedSoonAfterTheFirstAcceleration(Fault fault, String words) {
    rig.setSoot(0.17);
    rig.cell.set(fault, true);
    crew.start().cycles(3).makeChecks();

    assertThat(firstRaisedS.keySet()).first().asString().contains(words);
    assertThat(firstRaisedS.values()).first().matches(seconds -> seconds < 340);
    assertThat(crew.verdict()).startsWith("UNVERIFIED").contains(words);
    assertThat(rig.verified()).contains("UNVERIFIED follows from its trace");
  }

  /** The engine enters the zone after 30 s, and an event lasts 30 more. */
  @ParameterizedTest
  @MethodSource("faults")
  void onTheRoadItIsDoubtedInTheFirstEvent(Fault fault, String words) {
    crew.startOnRoad("nte");
    rig.cell.set(fault, true);
    crew.road().zero();
    crew.span();

    assertThat(firstRaisedS.values()).first().matches(seconds -> seconds < 70);
    assertThat(crew.verdict()).startsWith("UNVERIFIED").contains(words);
  }

  @Test
  void noConfirmationSettlesAClippedMeter() {
    rig.cell.set(Fault.CLIPPED_METER, true);
    crew.start().cycles(1);

    assertThat(doubts()).isNotEmpty();
    assertThat(rig.send("confirm", CONFIRM).status()).isEqualTo(409);
    assertThat(rig.status().at("/test/phase").asText()).isEqualTo("running");
  }

  @ParameterizedTest
  @CsvSource({"true, 1", "true, 3", "false, 1", "false, 3"})
  void anEngineBehindAParticulateFilterPassesWithOneConfirmation(boolean noiseless, int after) {
    fitParticulateFilter(noiseless);
    crew.start().cycles(after);
    assertThat(doubts().findValuesAsText("confirm")).containsExactly(STEADY);
    assertThat(rig.send("confirm", "{'key':'meter.path_confirmed'}").status()).isEqualTo(409);
    assertThat(rig.send("confirm", CONFIRM, "Ada").ok()).isTrue();
    assertThat(doubts()).isEmpty();
    crew.cycles(3 - after).makeChecks();

    assertThat(crew.verdict()).isEqualTo("PASS");
    assertThat(crew.result().path("confirmations").findValuesAsText("key")).containsExactly(STEADY);
    assertThat(confirmedBy()).containsExactly("Ada");
    assertThat(rig.verified()).contains("PASS follows from its trace");
    assertThat(rig.lines()).flatMap(line -> Schemas.errors("result " + line)).isEmpty();
  }

  @Test
  void aConfirmationInTheSheetIsThatOfWhoStartedTheTest() {
    fitParticulateFilter(true);
    String sheet = ",'test':{'confirmed_by':'Eve'},'meter':{'steady_reading_confirmed':true}";
    assertThat(rig.send("start", "{'sheet':{" + Crew.ENGINE + sheet + "}}", "Ada").ok()).isTrue();
    crew.cycles(3).makeChecks();

    assertThat(crew.verdict()).isEqualTo("PASS");
    assertThat(confirmedBy()).containsExactly("Ada");
  }

  @Test
  void everyConfirmationHasTheEndingByWhichALiveSheetKnowsIt() {
    String hint = Key.confirmation(Group.TEST, "any", "", "").hint();

    assertThat(Procedures.all())
        .flatMap(Sheet::keysOf)
        .filteredOn(key -> key.hint().startsWith(hint))
        .isNotEmpty()
        .allMatch(key -> key.name().endsWith("_confirmed"));
  }

  @Test
  void eachPersonWhoConfirmsIsNamedOnce() {
    fitParticulateFilter(true);
    rig.command(
        "start",
        "{'sheet':{"
            + Crew.ENGINE
            + ",'meter':{'path_length_m':0.6,'falling_smoke_confirmed':true}}}");
    crew.cycles(1);
    assertThat(rig.send("confirm", CONFIRM, "Ada").ok()).isTrue();
    assertThat(rig.send("confirm", "{'key':'meter.path_confirmed','meter':1}", "Ada").ok())
        .isTrue();
    rig.command("finish", "{}");

    assertThat(confirmedBy()).containsExactly("tester, Ada");
  }

  @Test
  void aConfirmationOutlastsARestart() {
    fitParticulateFilter(true);
    crew.start().cycles(1);
    rig.command("confirm", CONFIRM);
    rig.restart(() -> {});
    await().until(() -> !rig.data("result").isEmpty());

    assertThat(crew.result().path("confirmations")).hasSize(1);
    assertThat(confirmedBy()).containsExactly("tester");
  }
}
