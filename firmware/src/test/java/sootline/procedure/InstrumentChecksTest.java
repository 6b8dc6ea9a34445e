package sootline.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The checks of the meter, under each procedure's rules. The zero before the test is 0.3. */
class InstrumentChecksTest {
  @ParameterizedTest(name = "{0} {1}: {2} is valid, {3} is not")
  @CsvSource({
    "FEDERAL, after/zero, 2.3, 2.31, meter.zero_drift",
    "FEDERAL, after/zero, -1.7, -1.71, meter.zero_drift",
    "CALIFORNIA, after/span, 98, 97.99, meter.span_drift",
    "FEDERAL, after/span, 102, 102.01, meter.span_drift",
    "NONROAD_1065, after/zero, 2, 2.01, meter.zero_drift",
    "NONROAD_1065, after/zero, -2, -2.01, meter.zero_drift",
    "NTE, after/zero, 2.29, 2.3, meter.zero_drift",
    "NTE, after/span, 98.01, 98, meter.span_drift",
    "FEDERAL, before/filters/0/read, 11.2, 11.21, meter.linearity_before",
    "LOCOMOTIVE, before/filters/1/read, 19, 18.99, meter.linearity_before",
    "NTE, before/filters/2/read, 41, 41.01, meter.linearity_before",
    "FEDERAL, after/filters/0/read, 8.2, 8.19, meter.linearity_after",
    "CALIFORNIA, warm_up_min, 15, 14.9, meter.warm_up",
    "LOCOMOTIVE, before/zero, 5, 5.1, meter.adjustment"
  })
  void eachToleranceHasTwoSides(Case test, String key, double inside, double outside, String id) {
    Rows rows = test.rows();

    assertThat(test.sheet().set("meter/0/" + key, inside).judge(rows).outcome()).isEqualTo("PASS");
    assertThat(test.sheet().set("meter/0/" + key, outside).judge(rows).outcome())
        .isEqualTo("INVALID " + id);
  }

  @ParameterizedTest
  @CsvSource({
    "FEDERAL, after, UNVERIFIED meter.zero_drift meter.span_drift meter.linearity_after",
    "FEDERAL, before/zero, UNVERIFIED meter.adjustment meter.zero_drift",
    "FEDERAL, before/filters, UNVERIFIED meter.linearity_before",
    "NTE, after/span, UNVERIFIED meter.span_drift",
    "NTE, after/filters, PASS",
    "LOCOMOTIVE, before/filters, UNVERIFIED meter.linearity_before",
    "LOCOMOTIVE, after, PASS",
    "LOCOMOTIVE_1033, before/span, PASS",
    "LOCOMOTIVE_1033, before/zero, UNVERIFIED meter.adjustment",
    "NONROAD_1065, before/span, PASS",
    "NONROAD_1065, after/span, PASS",
    "NONROAD_1065, after/zero, UNVERIFIED meter.zero_drift"
  })
  void missingCheckWithholdsTheVerdict(Case test, String key, String outcome) {
    assertThat(test.sheet().remove("meter/0/" + key).judge(test.rows()).outcome())
        .isEqualTo(outcome);
  }

  @Test
  void threeFiltersOfOneGradeDoNotShowLinearity() {
    TestSheet sheet = Case.NTE.sheet().set("meter/0/before/filters/2/certified", 20);
    Judged judged = sheet.set("meter/0/before/filters/2/read", 20).judge(Case.NTE.rows());

    assertThat(judged.outcome()).isEqualTo("UNVERIFIED meter.linearity_before");
    assertThat(judged.messages()).contains("near 40 %");
  }

  @ParameterizedTest
  @CsvSource({
    "NONROAD_1065, after/span, 103, PASS",
    "NONROAD_1065, after/span, 60, UNVERIFIED meter.span_drift",
    "LOCOMOTIVE, after/span, 60, UNVERIFIED meter.span_drift",
    "LOCOMOTIVE_1033, after/zero, -30, UNVERIFIED meter.zero_drift",
    "FEDERAL, warm_up_min, 5, PASS"
  })
  void checkThatTheTextDoesNotLimitMayOnlyShowABrokenMeter(
      Case test, String key, double reading, String outcome) {
    Judged judged = test.sheet().set("meter/0/" + key, reading).judge(test.rows());

    assertThat(judged.outcome()).startsWith(outcome);
    assertThat(judged.warnings()).containsPattern("drifted");
  }

  @Test
  void driftWithNoLimitMayNotHideAFailure() {
    Rows near = Work.everyNotch(1).map("opacity", (timeS, smoke) -> smoke + 6);
    TestSheet sheet = Case.LOCOMOTIVE.sheet();

    assertThat(sheet.set("meter/0/after/zero", 3.3).judge(near).outcome()).isEqualTo("PASS");
    assertThat(sheet.set("meter/0/after/zero", -2.7).judge(near).outcome())
        .isEqualTo("UNVERIFIED meter.drift");
  }

  @Test
  void locomotiveDriftOnlyWarns() {
    Judged judged = Case.LOCOMOTIVE.sheet().set("meter/0/after/zero", 4).judge(Work.everyNotch(1));

    assertThat(judged.outcome()).isEqualTo("PASS");
    assertThat(judged.warnings()).contains("zero drifted by 3.7");
  }

  @ParameterizedTest(name = "{0}, exposed {1}: in force on {2}, not on {3}")
  @CsvSource({
    "FEDERAL, true, 2025-07-15, 2025-07-16",
    "FEDERAL, false, 2026-01-15, 2026-01-16",
    "LOCOMOTIVE_1033, true, 2025-07-19, 2025-07-20",
    "LOCOMOTIVE_1033, false, 2026-01-20, 2026-01-21",
    "FEDERAL, false, 2025-01-14, 2025-01-13"
  })
  void filterCertificateEnds(Case test, boolean exposed, String inForce, String notInForce) {
    TestSheet sheet = test.sheet().set("meter/0/before/filters/0/date", "2025-01-15");
    sheet.set("meter/0/before/filters/0/exposed", exposed);

    assertThat(sheet.judge(test.rows()).outcome()).isEqualTo("UNVERIFIED meter.filter_certificate");
    assertThat(sheet.set("test/date", inForce).judge(test.rows()).outcome()).isEqualTo("PASS");
    assertThat(sheet.set("test/date", notInForce).judge(test.rows()).outcome())
        .isEqualTo("INVALID meter.filter_certificate");
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"SNAP", "FREE_ACCELERATION"})
  void partialFlowMeterNeedsAnApproval(Case test) {
    TestSheet sheet = test.sheet().set("meter/0/kind", "'partial-flow'");

    assertThat(sheet.judge(test.rows()).outcome()).isEqualTo("UNVERIFIED meter.kind");
    assertThat(sheet.set("meter/0/approval", "'EO 12'").judge(test.rows()).outcome())
        .isEqualTo("PASS");
  }

  @ParameterizedTest
  @CsvSource({
    "2.3, 2, PASS",
    "2.31, 0, INVALID meter.zero_drift",
    "1, 2.1, INVALID meter.zero_drift"
  })
  void recheckInAnIdleResetsTheZero(double rechecked, double after, String outcome) {
    TestSheet sheet = Case.FEDERAL.sheet().set("meter/0/after/zero", after);
    sheet.set("meter/0/recheck", "[{ start_s = 500, end_s = 530, zero = " + rechecked + " }]");

    assertThat(sheet.judge(Drive.threeCycles(2).set("opacity", 500, 530, 100)).outcome())
        .isEqualTo(outcome);
  }

  @Test
  void recheckNeverCountsAsSmokeAndCannotHideAny() {
    TestSheet sheet = Case.FEDERAL.sheet();
    sheet.set("meter/0/recheck", "[{ start_s = 313, end_s = 316, span = 100 }]");
    Judged judged = sheet.judge(Drive.threeCycles(2).set("opacity", 313, 316, 100));

    assertThat(judged.cycles()).containsExactly("trace.gap", "", "");
    assertThat(judged.value("peak")).isEqualTo(Drive.ACCELERATION_SMOKE);
  }

  @ParameterizedTest
  @EnumSource
  void interruptedTestIsInvalid(Case test) {
    assertThat(test.sheet().set("test/interrupted", "'restart'").judge(test.rows()).outcome())
        .isEqualTo("INVALID test.complete");
  }

  @ParameterizedTest
  @EnumSource
  void everyMeterIsChecked(Case test) {
    TestSheet sheet = test.sheet().addMeter().set("meter/1/before/filters/0/read", 15);
    Judged judged = sheet.judge(test.rows().copy("opacity", "opacity2"));

    assertThat(judged.outcome()).isEqualTo("INVALID meter.linearity_before");
    assertThat(judged.messages()).contains("meter 2: filter error");
  }
}
