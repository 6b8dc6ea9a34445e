package sootline.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Rule;
import sootline.smoke.Decimals;

/** Readings that look alive, and have lost smoke all the same. */
class DistortionsTest {
  private static final String DOUBTED = "UNVERIFIED meter.response";

  private final Random random = new Random(11);
  private final TestSheet federal = Case.FEDERAL.sheet();

  /** Three cycles at 10 Hz, whose smoke follows the throttle, with a puff at each opening. */
  private Rows cycles(double puffPct) {
    Rows rows = Drive.threeCycles(10);
    double[] throttle = rows.column("throttle");
    return rows.map(
        "opacity",
        (timeS, unused) -> {
          double inCycleS = timeS % 419;
          double puffS = inCycleS - (inCycleS < 319 ? 312 : 319);
          double puff = puffS > 0 && puffS < 5 ? puffPct * Math.sin(Math.PI * puffS / 5) : 0;
          return 1 + throttle[(int) Math.round(timeS * 10)] / 20 + puff + noise(0.3);
        });
  }

  private double noise(double sigma) {
    return Decimals.round(sigma * random.nextGaussian(), 2);
  }

  private static boolean inLug(double timeS) {
    return timeS % 419 > 383;
  }

  private void assertDoubted(Rows rows, String words) {
    Judged judged = federal.judge(rows);
    assertThat(judged.outcome()).isEqualTo(DOUBTED);
    assertThat(judged.messages()).contains(words);
  }

  @Test
  void theSoundTracePasses() {
    assertThat(federal.judge(cycles(8)).outcome()).isEqualTo("PASS");
    assertThat(federal.judge(cycles(30)).outcome()).isEqualTo("FAIL");
  }

  @Test
  void aCeilingShowsThroughALoggersNoiseAndBesideASpike() {
    assertDoubted(
        cycles(30).map("opacity", (timeS, pct) -> Math.min(pct, 15) + noise(0.08)),
        "tops out near 15");
    assertDoubted(
        cycles(30).map("opacity", (timeS, pct) -> Math.min(pct, 15)).set("opacity", 50, 50.1, 70),
        "cut off flat at 15");
  }

  @Test
  void aFreezeShowsThroughALoggersNoiseAndCanBeVouchedFor() {
    Rows rows = cycles(8).map("opacity", (timeS, pct) -> inLug(timeS) ? 6 + noise(0.02) : pct);

    assertDoubted(rows, "far less noise");
    assertThat(federal.set("meter/0/response_confirmed", true).judge(rows).outcome())
        .isEqualTo("PASS");
  }

  @Test
  void aSecondsFreezeInAnAccelerationIsDoubted() {
    assertDoubted(cycles(8).set("opacity", 314, 315.2, 10.37), "exactly 10.37");
  }

  @Test
  void aMeterThatWritesZeroWhenOverItsRangeIsDoubted() {
    assertDoubted(cycles(12).set("opacity", 314.4, 314.7, 0), "over their range");
  }

  @Test
  void aGapThatWasFilledWithALineIsDoubted() {
    assertDoubted(
        cycles(8)
            .map(
                "opacity",
                (timeS, pct) -> timeS > 390 && timeS < 400 ? 5 + (timeS - 390) / 5 : pct),
        "straight line");
  }

  @Test
  void aSlowMeterThatTheLoggerRepeatsIsDoubted() {
    Rows rows = cycles(8);
    double[] readings = rows.column("opacity");

    assertDoubted(
        rows.map("opacity", (timeS, pct) -> readings[10 * (int) (timeS + 1e-6)]),
        "renewed too seldom");
  }

  @Test
  void aReadingOnALateClockIsDoubted() {
    Rows rows = cycles(8);
    double[] readings = rows.column("opacity");

    assertDoubted(
        rows.map(
            "opacity", (timeS, pct) -> readings[Math.max(0, (int) Math.round(timeS * 10) - 40)]),
        "damped or late");
  }

  @Test
  void aSecondMeterThatSeesLittleCannotPullTheFirstUnderItsLimit() {
    Rows rows = cycles(20).copy("opacity", "opacity2").map("opacity2", (timeS, pct) -> 1 + pct / 6);

    Judged judged = federal.addMeter().judge(rows);
    assertThat(judged.outcome()).isEqualTo(DOUBTED);
    assertThat(judged.messages()).contains("meter 2", "on another meter");
  }

  @Test
  void aZeroThatWasLowFromTheStartBuysNoPass() {
    TestSheet low = federal.set("meter/0/before/zero", -4.5).set("meter/0/after/zero", -4.4);

    assertThat(low.judge(cycles(21).map("opacity", (timeS, pct) -> pct - 4.5)).outcome())
        .isEqualTo("UNVERIFIED meter.drift");
    assertThat(low.judge(cycles(8).map("opacity", (timeS, pct) -> pct - 4.5)).outcome())
        .isEqualTo("PASS");
  }

  @Test
  void centimetresTypedAsInchesAreDoubted() {
    federal.remove("meter/0/path_length_m");

    assertThat(federal.set("meter/0/path_length_in", 12.7).judge(cycles(8)).messages())
        .contains("is 5 in");
    assertThat(federal.set("meter/0/path_length_in", 12).judge(cycles(8)).warnings())
        .contains("over twice the standard");
  }

  @Test
  void theWordForACleanEngineDoesNotCoverAMeterThatFreezesBelowOnePercent() {
    Rows rows =
        Case.LOCOMOTIVE
            .rows()
            .map("opacity", (timeS, pct) -> timeS < 150 ? 0.7 + noise(0.1) : 0.84);

    assertThat(
            Case.LOCOMOTIVE
                .sheet()
                .set("meter/0/steady_reading_confirmed", true)
                .judge(rows)
                .outcome())
        .isEqualTo(DOUBTED);
    assertThat(Case.LOCOMOTIVE.sheet().progress(rows.cut(100, 1e6)).at("/doubts")).isEmpty();
  }

  @Test
  void settledSmokeThatFallsAwayInOneNotchIsDoubted() {
    Rows rows =
        Work.notches(1, "idle:200 1:200 2:200 3:200 4:200 5:200 6:200 7:200 8:300")
            .map("opacity", (timeS, pct) -> (timeS > 1600 && timeS < 1720 ? 26 : pct) + noise(0.2));

    assertThat(Case.LOCOMOTIVE.sheet().judge(rows).messages())
        .contains("fell away from a settled 2");
  }

  @Test
  void aLiveTestWarnsOfADeadMeterBeforeAnythingIsJudged() {
    Rows rows = new Drive(4).precondition(60, 300).rows().cut(60, 1e6);

    assertThat(
            federal
                .progress(rows.map("opacity", (timeS, pct) -> noise(0.1)))
                .at("/warnings")
                .toString())
        .contains("look at the meter now", "clean air");
  }

  @ParameterizedTest
  @CsvSource({"speed, 0", "speed, 651", "torque, 0"})
  void aDeadEngineSignalMayNotKeepSmokeOutOfTheZone(String channel, double figure) {
    Rows rows =
        Case.NTE
            .noisyRows(1)
            .map("speed", (timeS, rpm) -> rpm + noise(5))
            .map("torque", (timeS, nm) -> nm + noise(5))
            .set(channel, 220, 340, figure);

    assertThat(Case.NTE.sheet().judge(rows).outcome()).isEqualTo("PASS");
    rows.map("opacity", (timeS, pct) -> timeS > 220 && timeS < 340 ? pct * 3.5 : pct);
    assertThat(Case.NTE.sheet().judge(rows).outcome()).isEqualTo("UNVERIFIED nte.coverage");
  }

  @Test
  void aFlagThatNeverClearsMayNotExcludeSmoke() {
    Rows rows =
        Case.NTE
            .noisyRows(1)
            .with("emergency_aecd", 0)
            .set("emergency_aecd", 350, 1e6, 1)
            .map("opacity", (timeS, pct) -> timeS > 400 && timeS < 500 ? pct * 3.5 : pct);

    assertThat(Case.NTE.sheet().judge(rows).outcome()).isEqualTo("UNVERIFIED nte.exclusions");
    assertThat(Case.NTE.sheet().judge(rows.set("emergency_aecd", 590, 1e6, 0)).outcome())
        .isEqualTo("PASS");
  }

  @Test
  void aThrottleThatIsUnreadInTheHoldProvesNothingButARecheckMayStopTheLogger() {
    Rows paused = cycles(8).cut(100, 150);

    assertThat(federal.judge(cycles(8).set("throttle", 335, 375, Double.NaN)).messages())
        .contains("the throttle is unread for 40 s");
    assertThat(federal.judge(paused).outcome()).startsWith("UNVERIFIED");
    assertThat(
            federal
                .set("meter/0/recheck", "[{ start_s = 100, end_s = 150, zero = 0.3 }]")
                .judge(paused)
                .outcome())
        .isEqualTo("PASS");
  }

  @Test
  void anEstimateThatNoiseExcusesKeepsItsOwnFigure() {
    Criterion found =
        Rule.between("lug.duration", "Lug duration", 30, 40, "s", "").judgeEstimate(29.6, 0.5);

    assertThat(found.failed()).isFalse();
    assertThat(found.measured()).isEqualTo(29.6);
    assertThat(found.message()).contains("0.5 s");
  }
}
