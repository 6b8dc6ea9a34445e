package sootline.procedure.dynamometer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.procedure.Drive;
import sootline.procedure.Judged;
import sootline.procedure.Rows;
import sootline.procedure.TestSheet;

/** A, B and C, against sums that can be done by hand. */
class SmokeValuesTest {
  private final TestSheet federal = TestSheet.dynamometer("federal");

  @Test
  void highestHalfSecondsOfThreeCyclesAreAveraged() {
    Rows rows = Drive.threeCycles(10);
    rows.set("opacity", 310.5, 311, 57).set("opacity", 320, 320.1, 62);
    rows.set("opacity", 419 + 400, 419 + 401, 38);
    Judged judged = federal.judge(rows);

    assertThat(judged.value("acceleration")).isCloseTo((43 * 12 + 57 + 22) / 45.0, within(1e-9));
    assertThat(judged.value("lugging")).isCloseTo((13 * 8 + 2 * 38) / 15.0, within(1e-9));
    assertThat(judged.value("peak")).isCloseTo((5 * 12 + 57 + 22 + 2 * 38) / 9.0, within(1e-9));
    assertThat(judged.at("/cycles/0/readings")).hasSize(20);
  }

  @Test
  void lastPartOfAHalfSecondIsDropped() {
    Rows rows = new Drive(10).cycle("accel2.duration", 5.4).cycles(2).rows();

    assertThat(federal.judge(rows.set("opacity", 317, 317.4, 90)).value("peak")).isEqualTo(12);
  }

  @ParameterizedTest(name = "{0} % plus {1} against a limit of {2}: {3}")
  @CsvSource({
    "15.49, 0, 15, PASS",
    "15.5, 0, 15, FAIL",
    "20.5, 0, 20, PASS",
    "20.51, 0, 20, FAIL",
    "15.2, 0.3, 15, FAIL",
    "15.5, -3, 15, FAIL"
  })
  void valueIsRoundedOnceHalfToEven(double smoke, double factor, int limit, String outcome) {
    Rows rows = Drive.threeCycles(2).map("opacity", (s, old) -> old == 8 ? smoke : old);
    federal.set("limits/lugging", limit).set("deterioration/lugging", factor);

    assertThat(federal.judge(rows).outcome()).isEqualTo(outcome);
  }

  @Test
  void standardsAreTwentyFifteenAndFifty() {
    assertThat(federal.judge(Drive.threeCycles(2)).at("/values").findValuesAsText("limit"))
        .containsExactly("20", "15", "50");
  }

  @ParameterizedTest
  @CsvSource({
    "federal, hp, 49.9, 0.0381",
    "federal, hp, 50, 0.0508",
    "california, hp, 99.9, 0.0508",
    "california, hp, 100, 0.0762",
    "federal, hp, 200, 0.1016",
    "federal, hp, 300, 0.127",
    "federal, hp, 499.9, 0.127",
    "federal, hp, 500, 0.1524",
    "federal, kw, 74.56999, 0.0762",
    "nonroad-1065, kw, 39.9, 0.038",
    "nonroad-1065, kw, 40, 0.05",
    "nonroad-1065, kw, 75, 0.076",
    "nonroad-1065, kw, 150, 0.102",
    "nonroad-1065, kw, 225, 0.127",
    "nonroad-1065, kw, 375, 0.152"
  })
  void ratedPowerChoosesTheStandardPath(String name, String unit, double power, double pathM) {
    TestSheet sheet = TestSheet.dynamometer(name).remove("engine/rated_power_kw");

    assertThat(sheet.set("engine/rated_power_" + unit, power).parse().needs().standardPathM())
        .isEqualTo(pathM);
  }

  /** The standard path is twice the meter's, so 20 % becomes 36 %, and 40 % becomes 64 %. */
  @ParameterizedTest
  @CsvSource({"federal, 36", "california, 36", "nonroad-1065, 32"})
  void part1065ConvertsEachSampleAndTheOthersEachHalfSecond(String name, double lugging) {
    Rows rows = Drive.threeCycles(20).map("opacity", (s, old) -> Math.round(s * 20) % 2 * 40.0);

    assertThat(
            TestSheet.dynamometer(name)
                .set("meter/0/path_length_m", 0.0635)
                .judge(rows)
                .value("lugging"))
        .isCloseTo(lugging, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"federal, 18, PASS", "nonroad-1065, 24, FAIL"})
  void metersArePooledExceptUnderPart1065(String name, double acceleration, String outcome) {
    Rows rows = Drive.threeCycles(10).copy("opacity", "opacity2");
    Judged judged =
        TestSheet.dynamometer(name).addMeter().judge(rows.map("opacity2", (s, old) -> 2 * old));

    assertThat(judged.value("acceleration")).isEqualTo(acceleration);
    assertThat(judged.outcome()).isEqualTo(outcome);
  }

  @Test
  void lowPassFilterSmearsASpikeIntoTheNextHalfSecond() {
    Rows rows = Drive.threeCycles(100).set("opacity", 380, 384, Drive.LUG_SMOKE);
    // The lug starts within the pen's step of 384 s, at 383.96.
    rows.set("opacity", 400.45, 400.46, 58);
    double plain = federal.judge(rows).at("/cycles/0/readings/15/start_s").asDouble();
    Judged filtered = federal.set("dynamometer/low_pass_10hz", true).judge(rows);

    assertThat(plain).isEqualTo(399.96);
    assertThat(filtered.at("/cycles/0/readings").findValuesAsText("start_s")).contains("400.46");
    assertThat(federal.judge(Drive.threeCycles(10)).warnings()).contains("had no effect");
  }
}
