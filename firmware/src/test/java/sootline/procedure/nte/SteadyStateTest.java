package sootline.procedure.nte;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.procedure.Judged;
import sootline.procedure.Rows;
import sootline.procedure.TestSheet;
import sootline.procedure.Work;

/** The 10-second mean, the meters that it allows, and replicates. */
class SteadyStateTest {
  private final TestSheet sheet = TestSheet.nte().set("nte/steady_state", true);
  private final Rows rows = Work.road(1, 10, 100, 10);

  @Test
  void tenSecondMeanIsJudgedOnlyInASteadyStateTest() {
    rows.set("opacity", 50, 60, 5);
    Judged shown = TestSheet.nte().judge(rows);

    assertThat(shown.outcome()).isEqualTo("PASS");
    assertThat(shown.value("steady_state")).isEqualTo(5);
    assertThat(sheet.judge(rows).outcome()).isEqualTo("FAIL");
  }

  @ParameterizedTest
  @CsvSource({
    "speed, 30, PASS",
    "speed, 30.1, UNVERIFIED nte.steady_state",
    "torque, 40, PASS",
    "torque, 40.1, UNVERIFIED nte.steady_state"
  })
  void steadyMeansWithinTwoPercent(String channel, double swing, String outcome) {
    rows.map(channel, (timeS, mean) -> mean + (timeS % 2 == 0 ? swing : -swing));

    assertThat(sheet.judge(rows).outcome()).isEqualTo(outcome);
  }

  @Test
  void partialFlowMeterNeedsNoApproval() {
    assertThat(sheet.set("meter/0/kind", "'partial-flow'").judge(rows).outcome()).isEqualTo("PASS");
  }

  @ParameterizedTest(name = "FSN {0} at {1} s, calibrated {2}: {3}")
  @CsvSource({
    "1.05, 60, 2026-01-01, PASS",
    "1.06, 60, 2026-01-01, FAIL",
    "0.5, 5, 2026-01-01, UNVERIFIED nte.steady_state",
    "0.5, 60, 2025-12-31, INVALID meter.calibration"
  })
  void filterMeterGivesASmokeNumber(double fsn, int atS, String calibrated, String outcome) {
    sheet.set("meter", "[{ kind = 'filter', calibrated = " + calibrated + " }]");
    rows.rename("opacity", "fsn").map("fsn", (timeS, old) -> timeS == atS ? fsn : Double.NaN);

    assertThat(sheet.set("test/date", "2026-04-01").judge(rows).outcome()).isEqualTo(outcome);
  }

  @Test
  void replicatesReportTheMeanOfTheValidTests() {
    TestSheet transients = TestSheet.nte();
    transients.set(
        "replicate", "[{ transient = 3 }, { transient = 3.5 }, { transient = 40, valid = false }]");
    Judged judged = transients.judge(rows.set("opacity", 10, 110, 5.5));

    assertThat(judged.outcome()).isEqualTo("PASS");
    assertThat(judged.value("transient")).isEqualTo(4);
    assertThat(judged.at("/own_values/transient/value").asDouble()).isEqualTo(5.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[{ transient = 1, steady_state = 1 }, { transient = 1, steady_state = 1 }] | three",
        "[{ transient = 1 }, { transient = 1 }, { transient = 1 }] | no steady_state value"
      })
  void incompleteSetOfReplicatesIsNeverAPass(String replicates, String message) {
    Judged judged = sheet.set("replicate", replicates).judge(rows);

    assertThat(judged.outcome()).isEqualTo("UNVERIFIED nte.replicates");
    assertThat(judged.messages()).contains(message);
  }
}
