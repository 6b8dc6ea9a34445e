package sootline.procedure.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.procedure.Judged;
import sootline.procedure.Rows;
import sootline.procedure.TestSheet;
import sootline.procedure.Yard;

/** Which limit and path a vehicle gets, and what a sheet may not say. */
class LimitsTest {
  private static final Rows SIX = Yard.accelerations(20, 20, 20, 20, 20, 20, 20);

  @ParameterizedTest
  @CsvSource({
    "epa, 1990, 55", "epa, 1991, 40", "california, 1990, 40", "california, 1991, 30",
        "california, 1996, 30",
    "california, 1997, 20", "california, 2006, 20", "california, 2007, 5", "new-york, 1973, 70",
        "new-york, 1974, 55",
    "new-york, 1991, 40", "nevada, 1970, 70", "nevada, 1976, 70", "nevada, 1977, 55",
        "nevada, 1991, 40"
  })
  void theLimitFollowsFromThePlaceAndTheYear(String place, int year, int limit) {
    Judged judged =
        TestSheet.snap()
            .set("jurisdiction", "'" + place + "'")
            .set("engine/model_year", year)
            .judge(SIX);
    assertThat(judged.at("/values/snap/limit").asInt()).isEqualTo(limit);
    assertThat(judged.at("/values/snap/limit_from").asText()).isEqualTo("rule");
  }

  @ParameterizedTest
  @CsvSource({"1990, 3, 5, 2193", "1990, 2, 20, 2193", "1990, 1, 40, 2182", "2010, 2, 5, 2182"})
  void aRetrofitOnlyLowersCaliforniasLimit(int year, int level, int limit, String section) {
    Judged judged =
        TestSheet.snap()
            .set("jurisdiction", "'california'")
            .set("engine/model_year", year)
            .set("engine/retrofit_level", level)
            .judge(SIX);
    assertThat(judged.at("/values/snap/limit").asInt()).isEqualTo(limit);
    assertThat(judged.at("/limit_source").asText()).contains(section);
  }

  @ParameterizedTest
  @CsvSource({"100.9, 0.051", "101, 0.076", "200, 0.076", "201, 0.102", "301, 0.127"})
  void thePathFollowsFromThePower(double powerHp, double pathM) {
    assertThat(
            TestSheet.snap().set("engine/rated_power_hp", powerHp).parse().needs().standardPathM())
        .isEqualTo(pathM);
  }

  @ParameterizedTest
  @CsvSource({"nevada, 40.9, PASS", "nevada, 41.01, FAIL", "epa, 40.9, FAIL", "epa, 40.4, PASS"})
  void nevadaFailsOnlyFromAFullPointOver(String place, double valuePct, String verdict) {
    TestSheet sheet = TestSheet.snap().set("jurisdiction", "'" + place + "'");
    sheet.set("deterioration/snap", valuePct - sheet.judge(SIX).value("snap"));
    assertThat(sheet.judge(SIX).outcome()).isEqualTo(verdict);
  }

  @Test
  void redLightAndThinAirMultiplyTheAbsorption() {
    double plain = -Math.log1p(-TestSheet.snap().judge(SIX).value("snap") / 100);
    Judged corrected =
        TestSheet.snap()
            .set("meter/0/light_nm", 660)
            .set("air/barometer_kpa", 85)
            .set("air/temperature_c", 25)
            .judge(SIX);
    // The density is 0.99314 kg/m³, for a factor of 1.05867 / 1.98787.
    assertThat(-Math.log1p(-corrected.value("snap") / 100) / plain)
        .isCloseTo(660 / 570.0 * 0.53256, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"naturally-aspirated, 2.5", "turbocharged, 3", "euro-4, 1.5", "euro-6, 0.7"})
  void thePlateComesBeforeTheClass(String kind, double limit) {
    TestSheet sheet = TestSheet.freeAcceleration().set("engine/class", "'" + kind + "'");
    assertThat(sheet.judge(SIX).at("/values/k/limit").asDouble()).isEqualTo(limit);
    assertThat(sheet.set("engine/plate_k_per_m", 0.51).judge(SIX).at("/values/k/limit").asDouble())
        .isEqualTo(0.51);
  }

  @Test
  void aLimitOfTheSheetsOwnNeedsNoRule() {
    assertThat(
            TestSheet.freeAcceleration()
                .remove("engine/class")
                .set("limits/k", 0.1)
                .judge(SIX)
                .outcome())
        .isEqualTo("FAIL");
    assertThat(
            TestSheet.snap()
                .remove("jurisdiction")
                .set("limits/snap", 50)
                .judge(SIX)
                .at("/limit_source")
                .asText())
        .isEqualTo("the sheet");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "engine/model_year | 1999.5 | whole number",
        "air/barometer_kpa | 85 | temperature_c is missing",
        "accelerations/start_s | [20, 10] | in order",
        "meter/0/kind | \"filter\" | use an opacimeter"
      })
  void aBadSheetNamesItsCure(String key, String value, String words) {
    assertThatThrownBy(() -> TestSheet.snap().set(key, value).parse()).hasMessageContaining(words);
  }

  @ParameterizedTest
  @CsvSource({
    "1M8GDM9AXKP042788, ''",
    "1m8gdm9a-xkp042788, ''",
    "1M8GDM9A1KP042788, check digit",
    "1M8GDM9AXKPO42788, holds O",
    "1M8, 3 characters"
  })
  void anOddVinOnlyWarns(String vin, String warning) {
    Judged judged =
        TestSheet.snap()
            .set("engine/governed_speed_rpm", 2250)
            .set("vehicle/vin", "'" + vin + "'")
            .judge(SIX);
    assertThat(judged.outcome()).isEqualTo("PASS");
    assertThat(judged.warnings()).contains(warning.isEmpty() ? "[]" : warning);
  }
}
