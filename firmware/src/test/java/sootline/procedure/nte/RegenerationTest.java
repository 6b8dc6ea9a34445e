package sootline.procedure.nte;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.procedure.Judged;
import sootline.procedure.Rows;
import sootline.procedure.TestSheet;
import sootline.procedure.Work;

/** 86.1370(d)(2). */
class RegenerationTest {
  private static final String STATE = "regen_state";
  private final TestSheet sheet = TestSheet.nte();

  /** The shift-day of (d)(2)(vi), with an event that holds 37 s and 40 s of active regeneration. */
  @ParameterizedTest
  @CsvSource({"319, 6000+319 void", "320, 6000+320"})
  void workedExampleNeeds320Seconds(int seconds, String event) {
    Rows rows = Work.road(1, 6000, seconds, 22_000).with(STATE, 1);
    double fromS = 50;
    for (int[] pair : new int[][] {{5424, 8440}, {6676, 3920}, {3079, 0}}) {
      rows.set(STATE, fromS, fromS + pair[0], 0);
      fromS += pair[0] + pair[1];
    }
    rows.set(STATE, 6100, 6137, 2).set(STATE, 6200, 6240, 2);
    rows.set(STATE, 8000, 8000 + 4769 - 77, 2).set(STATE, 21_000, 21_000 + 1858, 2);
    Judged judged = sheet.judge(rows);

    assertThat(judged.at("/events/0/minimum_s").asDouble()).isCloseTo(320.0, within(0.05));
    assertThat(judged.events()).containsExactly(event);
    assertThat(judged.at("/regeneration/0/complete_regenerations").asInt()).isEqualTo(2);
    assertThat(judged.at("/regeneration/0/complete_non_regenerations").asInt()).isEqualTo(3);
  }

  @ParameterizedTest(name = "RF {0} gives {1} s")
  @CsvSource({"0.5, 30", "0.25, 40", "0.249, 41", "0.1, 100"})
  void longerMinimumIsTheAveragingPeriod(double fraction, int seconds) {
    Judged judged = sheet.set("nte/regeneration/fraction", fraction).judge(tenSecondsActive());

    assertThat(judged.at("/events/0/averaging_s").asInt()).isEqualTo(seconds);
    assertThat(judged.value("transient")).isCloseTo(2 + 100.0 / seconds, within(1e-8));
  }

  @Test
  void withNoCompleteEventOfEachKindActiveEventsAreVoid() {
    Judged judged = sheet.judge(tenSecondsActive());

    assertThat(judged.events()).containsExactly("10+100 void", "120+40");
    assertThat(judged.at("/events/0/minimum_s").isNull()).isTrue();
    assertThat(judged.at("/events/1").has("minimum_s")).isFalse();
    assertThat(judged.value("transient")).isEqualTo(2);
  }

  @Test
  void sheetMayKeepEventsThatCouldBeVoided() {
    sheet.set("nte/regeneration/keep_void_events", true);

    assertThat(sheet.judge(tenSecondsActive()).outcome()).isEqualTo("FAIL");
    assertThat(
            sheet
                .set("nte/regeneration/fraction", 0.01)
                .judge(tenSecondsActive())
                .value("transient"))
        .isEqualTo(3);
  }

  @Test
  void longestMinimumOfSeveralSignalsApplies() {
    Rows rows = tenSecondsActive().with("regen2_state", 0).set("regen2_state", 70, 76, 2);
    Judged judged = sheet.set("nte/regeneration/fraction", "[0.25, 0.1]").judge(rows);

    assertThat(judged.at("/events/0/minimum_s").asDouble()).isEqualTo(60);
  }

  @Test
  void onOffSignalMeansActive() {
    Rows rows = tenSecondsActive().map(STATE, (timeS, state) -> state / 2);

    assertThat(sheet.judge(rows).warnings()).contains("shows 1 but never 2");
    Judged judged = sheet.set("nte/regeneration/on_off", true).judge(rows);
    assertThat(judged.events()).startsWith("10+100 void");
    assertThat(judged.warnings()).doesNotContain("never 2");
  }

  @Test
  void slowSignalHoldsItsState() {
    Rows rows = tenSecondsActive().map(STATE, (s, state) -> s % 5 == 0 ? state : Double.NaN);

    assertThat(sheet.judge(rows).at("/events/0/regeneration_s").asDouble()).isEqualTo(10);
  }

  @Test
  void signalThatTheSheetDescribesMustBeInTheTrace() {
    assertThat(sheet.set("nte/regeneration/fraction", 0.2).judge(Work.road(1, 10, 40)).outcome())
        .isEqualTo("UNVERIFIED nte.regeneration");
  }

  private static Rows tenSecondsActive() {
    Rows rows = Work.road(2, 10, 100, 10, 40).with(STATE, 0);
    return rows.set(STATE, 50, 60, 2).set("opacity", 50, 60, 12);
  }
}
