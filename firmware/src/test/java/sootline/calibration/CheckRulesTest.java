package sootline.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    assertThat(CheckRules.judge(target, stage, raw, Correction.NONE, 3).outcome())
        .isEqualTo(outcome);
  }
}
