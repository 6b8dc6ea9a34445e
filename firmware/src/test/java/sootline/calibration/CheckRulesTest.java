package sootline.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.procedure.Procedure;
import sootline.procedure.catalog.Procedures;
import sootline.procedure.meter.MeterRules;

class CheckRulesTest {
  @ParameterizedTest
  @CsvSource({
    "0, BEFORE, 5, PASSED",
    "0, BEFORE, 5.01, REFUSED",
    "0, AFTER, 2, PASSED",
    "0, AFTER, 2.01, FAILED",
    "0, AFTER, -2.01, FAILED",
    "0, AFTER, -30, FAILED",
    "0, RECHECK, 2.01, FAILED",
    "0, SCHEDULED, 3, PASSED",
    "0, SCHEDULED, 3.01, FAILED",
    "100, BEFORE, 90, PASSED",
    "100, BEFORE, 89.99, REFUSED",
    "100, AFTER, 98, PASSED",
    "100, AFTER, 97.99, FAILED",
    "20.3, BEFORE, 21.3, PASSED",
    "20.3, BEFORE, 21.31, FAILED",
    "20.3, BEFORE, 19.3, PASSED",
    "20.3, BEFORE, 19.29, FAILED",
    "20.3, AFTER, 22.3, PASSED",
    "20.3, AFTER, 22.31, FAILED",
    "20.3, AFTER, 25.31, REFUSED"
  })
  void bothSidesOfEachTolerance(double expected, Stage stage, double raw, Finding.Outcome outcome) {
    Target filter = Target.of(new Filter("ND", expected, LocalDate.EPOCH, false));
    Target target = expected == 0 ? Target.ZERO : expected == 100 ? Target.SPAN : filter;

    assertThat(judge("federal", target, stage, raw).outcome()).isEqualTo(outcome);
  }

  @ParameterizedTest(name = "{0}: {1} for {2}")
  @CsvSource({
    "nte, 1.99, 0, PASSED",
    "nte, 2, 0, FAILED",
    "nte, 98, 100, FAILED",
    "california, 2, 0, PASSED",
    "nonroad-1065, 2.01, 0, FAILED",
    "nonroad-1065, 97, 100, PASSED",
    "locomotive, 3, 0, PASSED",
    "locomotive, -5, 0, PASSED",
    "locomotive, -5.01, 0, FAILED",
    "locomotive-1033, 94, 100, FAILED"
  })
  void aDriftCheckIsJudgedByItsTestsProcedure(
      String procedure, double raw, int expected, Finding.Outcome outcome) {
    assertThat(
            judge(procedure, expected == 0 ? Target.ZERO : Target.SPAN, Stage.AFTER, raw).outcome())
        .isEqualTo(outcome);
  }

  private static Finding judge(String procedure, Target target, Stage stage, double raw) {
    Optional<MeterRules> rules =
        Procedures.named(procedure)
            .map(Procedure::meterRules)
            .filter(unused -> stage == Stage.AFTER || stage == Stage.RECHECK);
    return CheckRules.judge(
        new Order(target, stage, List.of(), "tester", rules), raw, Correction.NONE, 3);
  }
}
