package sootline.procedure.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.procedure.Judged;
import sootline.procedure.Rows;
import sootline.procedure.TestSheet;
import sootline.procedure.Yard;

/** Which accelerations count, and what a test needs to pass. */
class CountingTest {
  private static Judged free(String option, Object value, double... peaks) {
    return TestSheet.freeAcceleration()
        .set("free_acceleration/" + option, value)
        .judge(Yard.accelerations(20, peaks));
  }

  private static List<String> roles(Judged judged) {
    return judged.at("/accelerations").findValuesAsText("role");
  }

  private static TestSheet cued() {
    return TestSheet.snap().set("accelerations/start_s", "[12, 32, 52, 72, 92, 112]");
  }

  private static Rows withoutSpeed(double... peaks) {
    return Yard.accelerations(20, peaks).rename("speed", "torque");
  }

  @Test
  void aLiveTestGoesOnUntilThreeAgreeAndNoFurtherThanNine() {
    JsonNode apart = TestSheet.snap().progress(Yard.accelerations(20, 30, 30, 30, 38, 30, 30));
    assertThat(apart.path("complete").asBoolean()).isFalse();
    assertThat(apart.path("disagreement").asText()).contains("points apart", "the same way");
    Rows seven = Yard.accelerations(20, 30, 30, 30, 38, 30, 30, 30);
    assertThat(TestSheet.snap().progress(seven).path("complete").asBoolean()).isTrue();
    assertThat(roles(TestSheet.snap().judge(seven)))
        .containsExactly("purge", "purge", "purge", "not-counted", "counted", "counted", "counted");
    Rows nine = Yard.accelerations(20, 30, 30, 30, 38, 30, 38, 30, 38, 30);
    assertThat(TestSheet.snap().progress(nine).path("complete").asBoolean()).isTrue();
    assertThat(TestSheet.snap().judge(nine).outcome()).isEqualTo("INVALID snap.spread");
  }

  @Test
  void cuesGiveTheValueThatSpeedDoesAndSayThatItWasNotMeasured() {
    double[] peaks = {40, 35, 32, 30, 31, 29};
    Judged judged = cued().judge(withoutSpeed(peaks));
    assertThat(judged.outcome()).isEqualTo("PASS");
    assertThat(judged.value("snap"))
        .isCloseTo(
            TestSheet.snap().judge(Yard.accelerations(20, peaks)).value("snap"), within(1e-4));
    assertThat(judged.at("/speed_measured").asBoolean(true)).isFalse();
    assertThat(judged.warnings()).contains("speed was not measured");
    assertThatThrownBy(() -> TestSheet.snap().judge(withoutSpeed(peaks)))
        .hasMessageContainingAll("speed_rpm", "accelerations.start_s");
  }

  @Test
  void timesInTheSheetDoNotExcuseWhatTheSpeedShows() {
    Rows rows =
        Yard.accelerations(20, 30, 30, 30, 30, 30, 30)
            .map("speed", (at, rpm) -> at > 110 ? Math.min(rpm, 1500) : rpm);
    assertThat(cued().judge(rows).outcome()).contains("INVALID acceleration.speed");
  }

  @ParameterizedTest
  @CsvSource({
    "52 20 20 20 20 20, UNVERIFIED meter.response",
    "50 50 50 35 35 35, UNVERIFIED meter.response",
    "64 46 34 27 26 26, PASS",
    "17 10 6 4 4 4, PASS"
  })
  void aPurgeDecaysButAProbeThatSlipsMakesAStep(String peaks, String outcome) {
    double[] each = Stream.of(peaks.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    assertThat(TestSheet.snap().judge(Yard.accelerations(20, each)).outcome()).isEqualTo(outcome);
  }

  @Test
  void aMeterThatAveragesOrClipsBehindNoiseIsDoubted() {
    Deque<Double> last = new ArrayDeque<>(Collections.nCopies(30, 1.0));
    Rows averaged =
        Yard.accelerations(20, 46, 46, 46, 46, 46, 46)
            .map(
                "opacity",
                (at, pct) -> {
                  last.add(pct);
                  last.remove();
                  return last.stream().mapToDouble(each -> each).average().orElseThrow();
                });
    Random noise = new Random(1);
    Rows clipped =
        Yard.accelerations(20, 64, 60, 55, 54, 55, 54)
            .map("opacity", (at, pct) -> Math.min(pct, 36) + 0.2 * noise.nextGaussian());
    assertThat(TestSheet.snap().judge(averaged).messages()).contains("damped");
    assertThat(TestSheet.snap().judge(clipped).messages()).contains("cut off flat");
  }

  @ParameterizedTest
  @CsvSource({"6, 0.3, PASS", "10, 0.1, PASS", "19, 0.7, UNVERIFIED", "40, 0.7, UNVERIFIED"})
  void aLagIsDoubtedInThinSmokeAsInThick(double peakPct, double lagS, String verdict) {
    double[] shown = {1};
    double[] peaks = new double[6];
    Arrays.fill(peaks, peakPct);
    Rows rows =
        Yard.accelerations(20, peaks)
            .map("opacity", (at, pct) -> 1 + Math.pow(pct - 1, 3) / Math.pow(peakPct - 1, 2))
            .map(
                "opacity", (at, pct) -> shown[0] = pct + (shown[0] - pct) * Math.exp(-0.05 / lagS));
    assertThat(TestSheet.snap().judge(rows).outcome()).startsWith(verdict);
  }

  @Test
  void onePurgeThatOvershootsSetsNoBar() {
    Rows rows =
        Yard.accelerations(20, 30, 30, 30, 30, 30, 30)
            .map("speed", (at, rpm) -> at < 20 && rpm > 700 ? 1.14 * rpm : rpm);
    assertThat(TestSheet.snap().judge(rows).outcome()).isEqualTo("PASS");
  }

  @Test
  void aMissedCueIsVoid() {
    assertThat(cued().judge(withoutSpeed(7, 7, 7, 7, 1, 7)).outcome())
        .isEqualTo("INVALID acceleration.smoke");
  }

  @Test
  void smokeBetweenTheCuesIsNotOverlooked() {
    assertThat(
            cued()
                .judge(withoutSpeed(30, 30, 30, 30, 30, 30).set("opacity", 104, 106, 60))
                .outcome())
        .isEqualTo("UNVERIFIED trace.other_smoke");
  }

  @Test
  void aReadingThatNeverMovesNeedsAWordAndAMeterThatWasSeenToLive() {
    Rows rows = withoutSpeed(1, 1, 1, 1, 1, 1);
    TestSheet sheet =
        cued().set("test/date", "2026-03-31").set("meter/0/before/span_date", "2026-03-10");
    assertThat(sheet.judge(rows).outcome()).isEqualTo("UNVERIFIED meter.response");
    assertThat(sheet.set("meter/0/steady_reading_confirmed", true).judge(rows).outcome())
        .isEqualTo("PASS");
    assertThat(
            sheet
                .remove("meter/0/after/span")
                .remove("meter/0/after/filters")
                .judge(rows)
                .outcome())
        .isEqualTo("UNVERIFIED meter.after");
  }

  @ParameterizedTest
  @CsvSource({
    "2026-03-01, 30, PASS",
    "2026-02-28, 30, INVALID meter.filter_age",
    "2026-02-28, 60, PASS"
  })
  void filterChecksLastForASettableTime(String day, int days, String outcome) {
    TestSheet sheet =
        cued()
            .set("test/date", "2026-03-31")
            .set("meter/0/before/filter_date", day)
            .set("meter/0/checks_last_days", days);
    assertThat(sheet.judge(withoutSpeed(30, 30, 30, 30, 30, 30)).outcome()).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource({"20, 0.5, PASS", "20, 0.7, INVALID meter.response_time", "10, 0, INVALID trace.rate"})
  void aSlowMeterVoids(int rateHz, double responseS, String outcome) {
    assertThat(
            TestSheet.snap()
                .set("meter/0/response_s", responseS)
                .judge(Yard.accelerations(rateHz, 30, 30, 30, 30, 30, 30))
                .outcome())
        .isEqualTo(outcome);
  }

  @Test
  void aThrottleThatOpensHalfwayVoids() {
    Rows rows = Yard.accelerations(20, 30, 30, 30, 30, 30, 30).copy("speed", "throttle");
    assertThat(
            TestSheet.snap().judge(rows.map("throttle", (at, rpm) -> rpm > 700 ? 60 : 0)).outcome())
        .contains("INVALID", "acceleration.throttle");
  }

  @Test
  void anOutlierIsLeftOutOnlyWhereTheSheetAsks() {
    double[] peaks = {20, 20, 20, 20, 20, 29, 20};
    assertThat(roles(free("outlier_per_m", 0.1, peaks)))
        .endsWith("counted", "counted", "not-counted", "counted");
    assertThat(roles(free("method", "'inspection'", peaks)))
        .endsWith("not-counted", "counted", "counted", "counted");
  }

  @Test
  void anEarlyEndNeedsAWideMargin() {
    assertThat(free("early_pass_pct", 50, 20, 20, 20, 20).outcome()).isEqualTo("PASS");
    assertThat(free("early_pass_pct", 50, 45, 45, 45, 45).outcome())
        .isEqualTo("INVALID acceleration.count");
    assertThat(free("early_fail_pct", 150, 90, 90, 90, 90).outcome()).isEqualTo("FAIL");
    assertThat(free("most_accelerations", 6, 20, 20, 20, 20, 20, 20, 20).outcome())
        .isEqualTo("INVALID free.count");
  }

  @Test
  void typeApprovalTakesFourThatAgreeAndDoNotFall() {
    String method = "'type-approval'";
    Judged level = free("method", method, 30, 28, 25, 26, 25, 24);
    assertThat(level.outcome()).isEqualTo("PASS");
    assertThat(roles(level))
        .containsExactly("purge", "purge", "counted", "counted", "counted", "counted");
    assertThat(free("method", method, 30, 28, 27, 26, 25, 24).outcome())
        .isEqualTo("INVALID free.settled");
    assertThat(free("method", method, 30, 28, 25, 37, 25, 26).outcome())
        .isEqualTo("INVALID free.spread");
  }
}
