package sootline.procedure.dynamometer;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.procedure.Drive;
import sootline.procedure.Judged;
import sootline.procedure.Rows;
import sootline.procedure.TestSheet;

/** Where 86.884, the California text and 1065.1127 differ, each test follows its own. */
class OwnTextTest {
  private final TestSheet federal = TestSheet.dynamometer("federal");
  private final TestSheet part1065 = TestSheet.dynamometer("nonroad-1065");

  @ParameterizedTest(name = "{0} = {1}")
  @CsvSource({
    "meter/0/distance_ft, 25, PASS",
    "meter/0/distance_ft, 33, INVALID meter.distance",
    "meter/0/outlet_gap_in, 5, PASS",
    "meter/0/divergence_deg, 6, PASS",
    "meter/0/divergence_deg, 6.1, INVALID meter.divergence",
    "meter/0/warm_up_min, 10, PASS",
    "warm_up/cold_idle_min, 10, PASS"
  })
  void californiasCellLimitsVoidNoOtherTest(String key, double figure, String federalOutcome) {
    Rows rows = Drive.threeCycles(10);

    assertThat(TestSheet.dynamometer("california").set(key, figure).judge(rows).outcome())
        .startsWith("INVALID");
    assertThat(federal.set(key, figure).judge(rows).outcome()).isEqualTo(federalOutcome);
    assertThat(part1065.set(key, figure).judge(rows).outcome()).isEqualTo("PASS");
  }

  @Test
  void part1065LimitsNegativeTorqueOnAnyDynamometer() {
    assertCycle(oneCycle().set("torque", 314, 315, -30), "", "accel2.torque");
  }

  @Test
  void part1065HoldsSpeedAndPowerThroughTheLastTenSeconds() {
    assertCycle(oneCycle().set("speed", 378, 380, 2080), "", "hold.speed");
    assertCycle(oneCycle().set("torque", 378, 380, 1250), "", "hold.power");
  }

  @Test
  void part1065EndsTheHoldAtTheFirstFall() {
    assertCycle(oneCycle().set("speed", 350, 353, 1920), "", "hold.duration");
  }

  @Test
  void part1065AsksItsRateBetweenTheMeasuredModesToo() {
    assertCycle(
        oneCycle().map("speed", (timeS, rpm) -> timeS < 300 && timeS % 0.5 != 0 ? Double.NaN : rpm),
        "",
        "trace.rate");
  }

  @Test
  void part1065LetsAnIdleStartWhenTheEngineHasComeDown() {
    Rows rows =
        new Drive(10).cycles(1).cycle("idle.duration", 360).rows().set("speed", 419.1, 469, 900);

    assertThat(federal.judge(rows).cycles()).containsExactly("", "idle.duration");
    assertThat(part1065.judge(rows).cycles()).containsExactly("", "");
  }

  @Test
  void throttleWhoseEndsAreOffNamesTheKeysThatSetThem() {
    Judged judged =
        federal.judge(Drive.threeCycles(2).map("throttle", (timeS, pct) -> 7 + 0.85 * pct));

    assertThat(judged.outcome()).startsWith("UNVERIFIED");
    assertThat(judged.messages())
        .contains("92 %", "throttle_open_pct", "7 %", "throttle_closed_pct");
  }

  private static Rows oneCycle() {
    return new Drive(10).cycles(1).rows();
  }

  private void assertCycle(Rows rows, String failedFederally, String failedUnder1065) {
    assertThat(federal.judge(rows).cycles()).containsExactly(failedFederally);
    assertThat(part1065.judge(rows).cycles().get(0)).startsWith(failedUnder1065);
  }
}
