package sootline.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import sootline.input.BadInput;
import sootline.smoke.Decimals;

/** What withholds a pass, and the confirmation that settles it. The campaign tries many more. */
class DoubtsTest {
  private final Random random = new Random(5);

  @ParameterizedTest
  @EnumSource(Case.class)
  void cleanEngineBehindAFilterPassesWithOneConfirmation(Case test) {
    TestSheet sheet = test.sheet();
    for (Rows rows :
        List.of(
            test.rows().map("opacity", (timeS, pct) -> 0.3),
            test.rows()
                .map(
                    "opacity",
                    (timeS, pct) -> Decimals.round(0.3 + 0.1 * random.nextGaussian(), 1)))) {
      Judged doubted = sheet.set("meter/0/steady_reading_confirmed", false).judge(rows);
      Judged confirmed = sheet.set("meter/0/steady_reading_confirmed", true).judge(rows);

      assertThat(doubted.outcome()).isEqualTo("UNVERIFIED meter.response");
      assertThat(doubted.messages()).contains("meter.steady_reading_confirmed = true");
      assertThat(confirmed.outcome()).isEqualTo("PASS");
      assertThat(confirmed.at("/confirmations").findValuesAsText("key"))
          .containsExactly("meter.steady_reading_confirmed");
    }
  }

  @ParameterizedTest
  @EnumSource(Case.class)
  void thatConfirmationDoesNotCoverAMeterThatFailsPartway(Case test) {
    TestSheet sheet = test.sheet().set("meter/0/steady_reading_confirmed", true);

    assertThat(sheet.judge(test.noisyRows(1)).at("/confirmations")).isEmpty();
    assertThat(
            sheet.judge(test.noisyRows(1).set("opacity", test.judgedS() + 1, 9999, 1.7)).outcome())
        .isEqualTo(test.inTheYard() ? "INVALID acceleration.smoke" : "UNVERIFIED meter.response");
    assertThat(
            sheet
                .judge(
                    test.noisyRows(1)
                        .map(
                            "opacity",
                            (timeS, pct) -> timeS < test.judgedS() + 1 ? pct : pct / 10 - 3))
                .messages())
        .contains("below its zero check");
  }

  @Test
  void meterThatStopsAnsweringAfterACycleIsDoubted() {
    Rows rows =
        Case.FEDERAL
            .noisyRows(1)
            .map("opacity", (timeS, pct) -> timeS < 430 ? pct : 2 + random.nextDouble() / 5);
    Judged judged = Case.FEDERAL.sheet().set("meter/0/steady_reading_confirmed", true).judge(rows);

    assertThat(judged.outcome()).isEqualTo("UNVERIFIED meter.response");
    assertThat(judged.messages()).contains("did not answer the load", "cycle 2");
  }

  @Test
  void doubtThatCanOnlyHideSmokeLeavesAFailureStanding() {
    Rows rows = Case.FEDERAL.noisyRows(1).map("opacity", (timeS, pct) -> Math.min(3 * pct, 30));
    Judged judged = Case.FEDERAL.sheet().judge(rows);

    assertThat(judged.outcome()).isEqualTo("FAIL");
    assertThat(judged.warnings()).contains("may be worse", "cut off flat at 30 %");
  }

  @Test
  void liveTestRaisesADoubtWithinTheFirstCycle() {
    Rows rows = Case.FEDERAL.rows().map("opacity", (timeS, pct) -> 1.5);

    assertThat(Case.FEDERAL.sheet().progress(rows.cut(332, 1e6)).at("/doubts/0/confirm").asText())
        .isEqualTo("meter.steady_reading_confirmed");
    assertThat(Case.FEDERAL.sheet().progress(rows.cut(300, 1e6)).at("/doubts")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "FEDERAL, meter/0/path_length_m, 1, meter.path, meter/0/path_confirmed",
    "NTE, meter/0/path_length_m, 0.6, meter.path, meter/0/path_confirmed",
    "LOCOMOTIVE, meter/0/path_length_m, 3, meter.path, meter/0/path_confirmed",
    "FEDERAL, meter/0/pipe_diameter_in, 2, meter.path, meter/0/path_confirmed",
    "FEDERAL, engine/rated_power_kw, 224, engine.power, engine/power_confirmed",
    "FEDERAL, engine/rated_power_kw, 402, engine.power, engine/power_confirmed",
    "NTE, engine/rated_power_kw, 300, engine.power, engine/power_confirmed"
  })
  void sheetThatDisagreesNeedsAConfirmation(
      Case test, String key, double figure, String id, String confirmation) {
    TestSheet sheet = test.sheet().set(key, figure);

    assertThat(sheet.judge(test.rows()).outcome()).isEqualTo("UNVERIFIED " + id);
    Judged confirmed = sheet.set(confirmation, true).judge(test.rows());
    assertThat(confirmed.outcome()).isEqualTo("PASS");
    assertThat(confirmed.at("/confirmations")).hasSize(1);
  }

  @Test
  void lugCurveThatTheEngineNeverNearsMayNotHideItsSmoke() {
    Rows rows = Case.NTE.rows().set("torque", 220, 340, 700);
    TestSheet sheet =
        Case.NTE.sheet().set("engine/lug_curve", "[[600, 3500], [2000, 3500], [2200, 0]]");

    assertThat(sheet.judge(Case.NTE.rows()).outcome()).isEqualTo("PASS");
    assertThat(sheet.judge(rows).outcome()).isEqualTo("UNVERIFIED engine.power");
  }

  @Test
  void recheckNeedsReadingsAndAnIdle() {
    TestSheet sheet = Case.FEDERAL.sheet();

    assertThat(
            sheet
                .set("meter/0/recheck", "[{ start_s = 340, end_s = 360, zero = 0.3 }]")
                .judge(Case.FEDERAL.rows())
                .outcome())
        .isEqualTo("UNVERIFIED meter.recheck");
    assertThatThrownBy(sheet.set("meter/0/recheck", "[{ start_s = 100, end_s = 120 }]")::parse)
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("give what the meter read");
  }

  @Test
  void exclusionsMustBeBelievable() {
    Rows cold =
        Case.NTE
            .rows()
            .with("manifold_pressure", 200)
            .with("coolant_temp", 88)
            .set("coolant_temp", 250, 300, -40);
    TestSheet egr = Case.NTE.sheet().set("engine/egr", true);
    TestSheet starting = Case.NTE.sheet().set("nte/starting_s", "[[0, 200]]");

    assertThat(egr.judge(cold).outcome()).isEqualTo("UNVERIFIED nte.exclusions");
    assertThat(starting.judge(Case.NTE.rows()).outcome()).isEqualTo("UNVERIFIED nte.exclusions");
    assertThat(starting.set("nte/exclusions_confirmed", true).judge(Case.NTE.rows()).outcome())
        .isEqualTo("PASS");
  }

  @Test
  void notchThatFallsSilentMayHideAModeUnlessOnlyItsChangesAreLogged() {
    TestSheet sheet = Case.LOCOMOTIVE.sheet();
    Rows silent = Case.LOCOMOTIVE.rows().set("notch", 420, 560, Double.NaN);
    Rows changes =
        Case.LOCOMOTIVE
            .rows()
            .map("notch", (timeS, notch) -> timeS % 200 == 0 ? notch : Double.NaN);

    assertThat(sheet.judge(silent).outcome()).isEqualTo("UNVERIFIED mode.unread");
    assertThat(sheet.judge(changes).outcome()).isEqualTo("PASS");
  }

  @Test
  void modeAfterFullPowerStopsThePass() {
    String notches = "idle:200 1:200 2:200 3:200 4:200 5:200 6:200 7:200 8:200 ";
    TestSheet sheet = Case.LOCOMOTIVE.sheet();

    assertThat(sheet.judge(Work.notches(1, notches + "idle:300")).outcome()).isEqualTo("PASS");
    assertThat(sheet.judge(Work.notches(1, notches + "db:60")).outcome())
        .isEqualTo("UNVERIFIED mode.later");
  }
}
