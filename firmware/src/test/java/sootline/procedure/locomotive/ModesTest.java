package sootline.procedure.locomotive;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.procedure.Judged;
import sootline.procedure.Rows;
import sootline.procedure.TestSheet;
import sootline.procedure.Work;

/** Finding the notch modes, in a file and live. */
class ModesTest {
  private static final String ONE_TO_SIX = "1:180 2:180 3:180 4:180 5:180 6:180";
  private final TestSheet sheet = TestSheet.locomotive("locomotive");

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource({
    "idle:180 … 7:180 8:180, PASS",
    "low-idle:180 idle:180 db:180 … 7:180 8:180, PASS",
    "idle:179.5 … 7:180 8:180, INVALID mode.duration",
    "idle:180 … 7:179.5 8:180, INVALID mode.duration",
    "idle:180 … 7:180 8:179.5, INVALID mode.duration",
    "idle:180 db:100 … 7:180 8:180, INVALID mode.duration",
    "idle:180 … 8:180, INVALID mode.sequence",
    "idle:180 … 7:180, INVALID mode.sequence",
    "low-idle:180 … 7:180 8:180, INVALID mode.sequence",
    "… 7:180 8:180, INVALID mode.sequence",
    "idle:180 9:180 … 7:180 8:180, INVALID mode.sequence",
    "idle:180 … 5:14.5 7:180 8:180, PASS",
    "idle:180 … 5:15 7:180 8:180, INVALID mode.duration",
    "idle:180 … 5:10 7:175 8:180, INVALID mode.duration",
    "8:100 4:20 idle:180 … 7:180 8:180 3:20 idle:30, PASS",
    "idle:60 8:300 idle:180 … 7:180 8:180, PASS",
    "idle:180 … 7:100 8:180 idle:60, INVALID mode.duration"
  })
  void testRunsFromIdleToTheEndOfNotchEight(String positions, String outcome) {
    assertThat(sheet.judge(rows(positions)).outcome()).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource({"low_idle, low idle", "dynamic_brake, dynamic brake"})
  void positionThatIsFittedMustBeHeld(String key, String words) {
    Judged judged = sheet.set("engine/" + key, true).judge(Work.everyNotch(1));

    assertThat(judged.outcome()).isEqualTo("INVALID mode.sequence");
    assertThat(judged.messages()).contains("the test lacks " + words);
  }

  @ParameterizedTest
  @CsvSource({"locomotive", "locomotive-1033"})
  void warmUpAndCoolDownDoNotCount(String name) {
    Rows rows = rows("idle:60 8:300 idle:180 … 7:180 8:180 idle:60");
    rows.set("opacity", 0, 360, 90).set("opacity", 1980, 9999, 90);
    Judged judged = TestSheet.locomotive(name).judge(rows);

    assertThat(judged.value("peak_3s")).isEqualTo(13);
    assertThat(judged.at("/modes/0/start_s").asDouble()).isEqualTo(360);
    assertThat(judged.warnings()).contains("taken as a warm-up");
  }

  @Test
  void cleanRerunDoesNotReplaceASmokyValidTest() {
    Rows rows = rows("idle:180 … 7:180 8:180 idle:180 … 7:180 8:180").set("opacity", 200, 210, 90);

    assertThat(sheet.judge(rows).outcome()).isEqualTo("FAIL");
  }

  @Test
  void smokeOnTheWayBelongsToTheModeThatFollows() {
    Rows rows = rows("idle:180 … 5:10 7:180 8:180").set("opacity", 1262, 1265, 45);
    JsonNode mode = sheet.judge(rows).at("/modes/7");

    assertThat(mode.path("name").asText()).isEqualTo("7");
    assertThat(mode.path("start_s").asDouble()).isEqualTo(1260);
    assertThat(mode.path("peak_3s").asDouble()).isEqualTo(45);
    assertThat(mode.at("/windows/2/start_s").asDouble()).isEqualTo(1270 + 120);
  }

  @Test
  void notchHoldsUntilItsNextReading() {
    Rows rows = Work.everyNotch(2).map("notch", (s, code) -> s % 200 == 0 ? code : Double.NaN);

    assertThat(sheet.judge(rows).json()).isEqualTo(sheet.judge(Work.everyNotch(2)).json());
  }

  @ParameterizedTest
  @CsvSource({
    "500, 501, PASS",
    "500, 502, UNVERIFIED trace.hidden_peak",
    "500, 502.5, INVALID trace.gap",
    "598.5, 601.5, INVALID trace.gap",
    "1790, 1800, INVALID trace.gap"
  })
  void noGapMayHideAPeak(double fromS, double toS, String outcome) {
    assertThat(sheet.judge(Work.everyNotch(2).set("opacity", fromS, toS, Double.NaN)).outcome())
        .isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource({"1, PASS", "0.5, INVALID trace.rate"})
  void needsOneReadingASecond(double rateHz, String outcome) {
    assertThat(sheet.judge(Work.everyNotch(rateHz)).outcome()).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource({
    "idle:180 25:180 60:180 100:180, PASS",
    "idle:180 1:180 2:180 3:180, PASS",
    "idle:180 25:180 100:180, INVALID mode.sequence"
  })
  void percentPowerSettingsStandInForNotches(String positions, String outcome) {
    sheet.set("engine/power_settings_pct", "[25, 60, 100]");

    assertThat(sheet.judge(rows(positions)).outcome()).isEqualTo(outcome);
  }

  @ParameterizedTest(name = "after {0}")
  @CsvSource({
    "8:100, waiting, idle, false",
    "low-idle:50, low-idle, idle, false",
    "idle:50, idle, db, false",
    "idle:180 1:185, 1, 2, false",
    "idle:180 1:180 3:20, 3, 2, false",
    "idle:60 8:300, 8, null, false",
    "idle:180 … 7:180 8:180, 8, null, false",
    "idle:180 … 7:180 8:181, done, null, true",
    "idle:180 … 7:180 8:180 idle:5, done, null, true"
  })
  void liveTestNamesTheNextNotch(String positions, String mode, String next, boolean complete) {
    JsonNode progress = sheet.progress(rows(positions));

    assertThat(progress.path("mode").asText()).isEqualTo(mode);
    assertThat(progress.path("next_notch").asText()).isEqualTo(next);
    assertThat(progress.path("complete").asBoolean()).isEqualTo(complete);
  }

  @Test
  void onlyPart1033FixesTheOrder() {
    Rows rows = rows("idle:180 … 7:180 db:180 8:180");

    assertThat(sheet.judge(rows).outcome()).isEqualTo("PASS");
    assertThat(TestSheet.locomotive("locomotive-1033").judge(rows).outcome())
        .isEqualTo("INVALID mode.sequence");
  }

  @ParameterizedTest
  @CsvSource({"111, PASS", "106, PASS", "105, INVALID mode.duration"})
  void rampedModesHaveTheTimesOfTheirCycle(int seventhS, String outcome) {
    TestSheet ramped = TestSheet.locomotive("locomotive-1033").set("locomotive/ramped_modal", true);
    Rows rows = rows("idle:600 1:520 2:520 3:416 4:352 5:304 6:144 7:" + seventhS + " 8:600");

    assertThat(ramped.judge(rows).outcome()).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource({
    "idle:180 db:180 idle:4 … 7:180 8:180",
    "idle:180 1:180 2:180 3:60 2:2 1:2 idle:180 … 7:180 8:180"
  })
  void throttleMayPassOtherPositionsOnItsWay(String positions) {
    assertThat(TestSheet.locomotive("locomotive-1033").judge(rows(positions)).outcome())
        .isEqualTo("PASS");
  }

  @Test
  void strayNotchSampleEndsNothing() {
    Rows rows = Work.everyNotch(1).set("notch", 500, 501, 8).set("notch", 501, 502, Double.NaN);

    assertThat(sheet.judge(rows).json()).isEqualTo(sheet.judge(Work.everyNotch(1)).json());
  }

  @Test
  void liveTestTellsOfAShortModeAsItIsLeft() {
    JsonNode progress = sheet.progress(rows("idle:180 1:100 2:2.5"));

    assertThat(progress.at("/warnings/0").asText()).contains("void", "notch 1", "100 s");
    assertThat(progress.path("modes").findValuesAsText("state"))
        .startsWith("skipped", "done", "skipped", "void", "running", "pending");
  }

  private static Rows rows(String positions) {
    return Work.notches(2, positions.replace("…", ONE_TO_SIX));
  }
}
