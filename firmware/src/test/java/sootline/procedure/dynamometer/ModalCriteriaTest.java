package sootline.procedure.dynamometer;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.procedure.Drive;
import sootline.procedure.Judged;
import sootline.procedure.Rows;
import sootline.procedure.TestSheet;

/** Breaks each criterion of 86.884-13(b) in turn. */
class ModalCriteriaTest {
  private final TestSheet federal = TestSheet.dynamometer("federal");

  /** At 10 Hz a mode's end is known to a sample, and the pen rounds off the tip of a bow. */
  @ParameterizedTest(name = "{0}: {1} is valid, {2} is not")
  @CsvSource({
    "idle.duration, 300, 299.9",
    "idle.duration, 330, 330.1",
    "idle.speed, 50, 50.1",
    "idle.speed, -50, -50.1",
    "accel1.duration, 3, 3.2",
    "accel1.speed_rise, 150, 149.9",
    "accel1.speed_rise, 250, 250.1",
    "accel2.duration, 3.5, 3.3",
    "accel2.duration, 6.5, 6.6",
    "accel2.linearity, 100, 112",
    "accel2.linearity, -100, -112",
    "accel3.duration, 8, 7.8",
    "accel3.duration, 12, 12.2",
    "accel3.start_speed, 50, 54",
    "accel3.start_speed, -50, -50.1",
    "hold.duration, 50, 49.8",
    "hold.duration, 60, 60.2",
    "hold.speed, 50, 50.1",
    "hold.speed, -50, -50.1",
    "hold.power, 95, 94.9",
    "lug.duration, 30, 29.8",
    "lug.duration, 40, 40.2",
    "lug.linearity, 100, 102",
    "lug.linearity, -100, -102",
    "lug.end_speed, 50, 50.1"
  })
  void eachToleranceHasTwoSides(String id, double inside, double outside) {
    Rows rows = new Drive(10).cycle(id, inside).cycle(id, outside).cycles(1).rows();

    assertThat(federal.judge(rows).cycles()).containsExactly("", id, "");
  }

  @ParameterizedTest(name = "throttle at {3} % from {1} to {2} s fails \"{0}\"")
  @CsvSource({
    "'', 314, 314.5, 95",
    "accel2.throttle, 314, 314.5, 94.9",
    "'', 317, 319, 5",
    "decel.throttle, 317, 319, 5.1",
    "decel.throttle, 318, 318.5, 40",
    "'', 318.5, 319, 40",
    "'', 324, 324.5, 95",
    "accel3.throttle, 324, 324.5, 94.9"
  })
  void throttleIsHeld(String id, double fromS, double toS, double throttlePct) {
    Rows rows = new Drive(10).cycles(1).rows().set("throttle", fromS, toS, throttlePct);

    assertThat(federal.judge(rows).cycles()).containsExactly(id);
  }

  @ParameterizedTest(name = "{1} silent from {2} to {3} s fails \"{0}\"")
  @CsvSource({
    "'', opacity, 313, 313.7",
    "trace.gap, opacity, 313, 313.75",
    "trace.gap, opacity, 310.5, 311.5",
    "trace.gap, opacity, 322, 323",
    "trace.gap, opacity, 400, 401",
    "trace.gap, speed, 400, 401",
    "trace.gap, throttle, 322, 323",
    "'', opacity, 100, 200",
    "'', opacity, 340, 380"
  })
  void gapsVoidOnlyWhereSmokeCounts(String id, String channel, double fromS, double toS) {
    Rows rows = new Drive(20).cycles(1).rows().set(channel, fromS, toS, Double.NaN);

    assertThat(federal.judge(rows).cycles()).containsExactly(id);
  }

  @Test
  void idleSpeedCountsOnlyInTheLastFourMinutes() {
    assertThat(federal.judge(Drive.threeCycles(2).set("speed", 60, 70, 700)).outcome())
        .isEqualTo("PASS");
    assertThat(federal.judge(Drive.threeCycles(2).set("speed", 70, 72, 700)).cycles())
        .containsExactly("idle.speed", "", "");
  }

  @Test
  void sheetSetsIdleToleranceAndThrottleStops() {
    Rows rows =
        new Drive(2)
            .cycle("idle.speed", -70)
            .cycles(2)
            .rows()
            .map("throttle", (timeS, pct) -> 12 + 0.7 * pct);
    federal.set("engine/idle_tolerance_rpm", 70);
    federal.set("dynamometer/throttle_open_pct", 80).set("dynamometer/throttle_closed_pct", 15);

    assertThat(federal.judge(rows).outcome()).isEqualTo("PASS");
  }

  @ParameterizedTest
  @CsvSource({"federal, 251, ''", "california, 250, ''", "california, 251, accel1.speed_rise"})
  void onlyCaliforniaCapsSpeedThroughoutTheFirstAcceleration(String name, int rise, String id) {
    Rows rows = new Drive(10).cycles(1).rows().set("speed", 310.5, 311.3, 600 + rise);

    assertThat(TestSheet.dynamometer(name).judge(rows).cycles()).containsExactly(id);
  }

  @ParameterizedTest
  @CsvSource({
    "federal, false, 8, ''",
    "federal, true, 3.5, ''",
    "federal, true, 3.7, decel.duration",
    "california, true, 0.5, ''",
    "california, true, 0.3, decel.duration",
    "nonroad-1065, false, 3.5, ''",
    "nonroad-1065, false, 3.7, decel.duration"
  })
  void decelerationIsTimedInSpeedModeAndUnderPart1065(
      String name, boolean motoring, double seconds, String id) {
    TestSheet sheet = TestSheet.dynamometer(name).set("dynamometer/motoring_speed_mode", motoring);

    assertThat(sheet.judge(new Drive(10).cycle("decel.duration", seconds).rows()).cycles())
        .containsExactly(id);
  }

  @ParameterizedTest(name = "{3} N·m from {1} to {2} s fails \"{0}\"")
  @CsvSource({
    "'', 312, 312.5, -13.6",
    "accel2.torque, 312, 312.5, -13.7",
    "accel2.torque, 312.5, 313.2, -0.1",
    "accel1.torque, 311, 311.7, -0.1",
    "accel3.torque, 325, 325.7, -0.1",
    "'', 325, 325.1, -400",
    "'', 317, 319, -400"
  })
  void motoringDynamometerNeverDrivesAnAcceleration(String id, double from, double to, double nm) {
    Rows rows = new Drive(10).cycles(1).rows().set("torque", from, to, nm);

    assertThat(federal.judge(rows).cycles()).containsExactly("");
    assertThat(federal.set("dynamometer/motoring_speed_mode", true).judge(rows).cycles())
        .containsExactly(id);
  }

  @ParameterizedTest
  @CsvSource({"accel2.throttle, 315", "accel3.throttle, 324"})
  void searchGoesOnAfterAnAbandonedCycle(String id, double closedS) {
    Rows rows = new Drive(2).cycles(5).rows();
    rows.set("throttle", closedS, 420, 0)
        .set("speed", closedS, 420, 600)
        .set("torque", closedS, 420, 0);
    Judged judged = federal.judge(rows);

    assertThat(judged.cycles()).containsExactly(id, "idle.duration", "", "", "");
    assertThat(judged.outcome()).isEqualTo("PASS");
  }

  @Test
  void traceThatEndsInALugLeavesItsCycleIncomplete() {
    Judged judged = federal.judge(Drive.threeCycles(2).cut(2 * 419 + 400, 9999));

    assertThat(judged.cycles()).containsExactly("", "", "cycle.complete");
    assertThat(judged.outcome()).isEqualTo("INVALID cycles.valid");
  }

  @ParameterizedTest
  @CsvSource({"1000, 1200", "1200, 1200", "1500, 1500", "1900, 1500"})
  void intermediateSpeedIsClampedToRatedSpeed(int peakTorqueRpm, int intermediateRpm) {
    Judged judged =
        federal.set("engine/peak_torque_speed_rpm", peakTorqueRpm).judge(new Drive(2).rows());

    assertThat(judged.at("/information").toString())
        .contains("\"Intermediate speed\",\"value\":\"" + intermediateRpm + " rpm");
  }
}
