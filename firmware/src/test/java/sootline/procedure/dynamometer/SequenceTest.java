package sootline.procedure.dynamometer;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.procedure.Drive;
import sootline.procedure.Judged;
import sootline.procedure.Rows;
import sootline.procedure.TestSheet;

/** Which cycles count, and what must come before and after them. */
class SequenceTest {
  private final TestSheet federal = TestSheet.dynamometer("federal");

  /** In a run, v is a valid cycle, x a void one and P preconditioning; u marks a cycle in use. */
  @ParameterizedTest(name = "{0} {1}")
  @CsvSource({
    "federal, vvv, uuu",
    "federal, vvvv, uuu-",
    "federal, vvvx, uuu-",
    "federal, vxvvv, --uuu",
    "federal, vvxvvv, ---uuu",
    "federal, vv, --",
    "california, vvxvv, -----",
    "federal, xxxxvvv, -------",
    "federal, xxxxxxPvvv, ------uuu",
    "federal, vvPvv, ----",
    "nonroad-1065, vxvxv, u-u-u",
    "nonroad-1065, vxvxxxv, u-u---u"
  })
  void threeCyclesCount(String name, String run, String used) {
    Drive drive = new Drive(name.equals("nonroad-1065") ? 10 : 2);
    for (int i = 0; i < run.length(); i++) {
      char step = run.charAt(i);
      if (step == 'P') {
        drive.idle(20).precondition(600, 300);
      } else {
        drive.cycle("lug.linearity", step == 'v' ? 0 : 150);
      }
    }
    Judged judged = TestSheet.dynamometer(name).judge(drive.rows());

    assertThat(
            String.join("", judged.at("/cycles").findValuesAsText("used"))
                .replace("true", "u")
                .replace("false", "-"))
        .isEqualTo(used);
    assertThat(judged.outcome())
        .as(judged.messages())
        .isEqualTo(used.contains("u") ? "PASS" : "INVALID cycles.valid");
    assertThat(judged.value("lugging")).isEqualTo(Drive.LUG_SMOKE);
  }

  @ParameterizedTest
  @CsvSource({"20, 600, PASS", "20, 598.5, INVALID preconditioning.duration", "0, 45, PASS"})
  void preconditioningIsTimedWhereTheTraceHoldsItsStart(int idleS, double runS, String outcome) {
    Rows rows = new Drive(2).idle(idleS).precondition(runS, 300).cycles(3).rows();

    assertThat(federal.judge(rows).outcome()).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource({"10, PASS", "9.9, INVALID preconditioning.duration"})
  void sheetMayGiveThePreconditioningTime(double minutes, String outcome) {
    federal.set("warm_up/preconditioning_min", minutes);

    assertThat(federal.judge(Drive.threeCycles(2)).outcome()).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource({"315, ''", "316, hold.power"})
  void holdPowerIsJudgedAgainstTheLastMinuteOfPreconditioning(double powerKw, String failed) {
    Rows rows = new Drive(2).precondition(540, 400).precondition(60, powerKw).cycles(1).rows();

    assertThat(federal.remove("engine/preconditioning_power_kw").judge(rows).cycles())
        .containsExactly(failed);
  }

  @Test
  void part1065JudgesAgainstTheEngineMap() {
    TestSheet sheet = TestSheet.dynamometer("nonroad-1065").set("engine/rated_speed_rpm", 2300);
    sheet.set("engine/max_test_speed_rpm", 2000);
    Rows rows = new Drive(10).cycles(1).rows();

    assertThat(sheet.judge(rows).cycles()).containsExactly("");
    assertThat(sheet.set("engine/max_mapped_power_kw", 316).judge(rows).cycles())
        .containsExactly("hold.power");
  }

  @Test
  void holdPowerThatIsUnknownWithholdsTheVerdict() {
    Judged noTorque = federal.judge(Drive.threeCycles(2).rename("torque", "load"));
    Judged noReference =
        federal.remove("engine/preconditioning_power_kw").judge(Drive.threeCycles(2));

    assertThat(noTorque.outcome()).isEqualTo("UNVERIFIED hold.power");
    assertThat(noTorque.messages()).contains("torque_nm");
    assertThat(noReference.outcome()).isEqualTo("UNVERIFIED hold.power");
    assertThat(noReference.messages()).contains("preconditioning_power_hp");
  }

  @ParameterizedTest
  @CsvSource({
    "throttle, 424, 50, ''",
    "throttle, 424.5, 50, the throttle was not closed within 5 s",
    "speed, 479, 900, ''",
    "speed, 479.5, 900, the engine was not at curb idle within 60 s"
  })
  void slowUnloadingOnlyWarns(String channel, double untilS, double value, String warning) {
    Judged judged = federal.judge(Drive.threeCycles(2).set(channel, 419.5, untilS, value));

    assertThat(judged.outcome()).isEqualTo("PASS");
    assertThat(judged.warnings().contains("of the lug")).isEqualTo(!warning.isEmpty());
    assertThat(judged.warnings()).contains(warning);
  }

  @ParameterizedTest
  @CsvSource({
    "federal, 2, true",
    "federal, 1.9, false",
    "nonroad-1065, 10, true",
    "nonroad-1065, 9, false"
  })
  void samplingMustBeFastEnough(String name, double rateHz, boolean enough) {
    String outcome = TestSheet.dynamometer(name).judge(Drive.threeCycles(rateHz)).outcome();

    assertThat(outcome).startsWith(enough ? "PASS" : "INVALID trace.rate");
  }
}
