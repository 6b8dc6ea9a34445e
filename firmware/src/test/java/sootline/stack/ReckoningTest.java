package sootline.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.input.BadInput;
import sootline.rig.StackRig;
import sootline.stack.tally.DayTally;
import sootline.stack.tally.ReportSpan;
import sootline.stack.tally.StackReport;

class ReckoningTest {
  private static final String PLAIN = "limit_pct = 20";
  private static final String ALLOWANCE = PLAIN + "\nallowance_pct = 27";
  private static final String MINUTES = "limit_pct = 40\nminutes_per_hour = 3";

  @Test
  void aMeanIsRoundedToTheDigitsOfTheLimit() {
    assertThat(new Log(PLAIN).periods(20.49, 20.51).episodes())
        .containsExactly("08:06-08:12 excess unknown");
    assertThat(new Log("limit_pct = 12.5").periods(12.54, 12.56).episodes())
        .containsExactly("08:06-08:12 excess unknown");
  }

  @Test
  void theFirstPeriodOfAClockHourThatQualifiesIsLetOff() {
    Log log = new Log(ALLOWANCE).periods(28, 5, 27, 5, 21, 5, 5, 5, 5, 5, 25, 25);
    assertThat(log.episodes())
        .containsExactly(
            "08:00-08:06 excess unknown",
            "08:24-08:30 excess unknown",
            "09:06-09:12 excess unknown");
    assertThat(log.report().letOff()).isEqualTo(2);
  }

  @Test
  void aSpanThatBeginsWithinAnHourDoesNotRenewItsAllowance() {
    Log log = new Log(ALLOWANCE).periods(25, 25);
    StackReport later =
        log.report(log.rows, new ReportSpan(log.startS + 480, log.startS + 720), period -> {});
    assertThat(StackRig.episodes(later)).containsExactly("08:08-08:12 excess unknown");
  }

  @Test
  void oneEmptySlotMakesDowntimeAndHidesNoSmoke() {
    assertThat(new Log(PLAIN).run(50, 100).gap(10).run(50, 250).episodes())
        .containsExactly("08:00-08:06 downtime unknown", "08:00-08:06 uncounted unknown");
    assertThat(new Log(PLAIN + "\npoints = 35").run(50, 100).gap(10).run(50, 250).episodes())
        .containsExactly("08:00-08:06 excess unknown");
  }

  @Test
  void aPeriodThatIsLetOffAfterAGapIsListed() {
    assertThat(new Log(ALLOWANCE).gap(360).periods(25).episodes())
        .containsExactly("08:00-08:06 downtime unknown", "08:06-08:12 uncounted unknown");
  }

  @Test
  void cleanAirBeforeAStartDilutesNothingAndTheStartIsTheCause() {
    Log log = new Log(PLAIN).stopped(240).run(30, 120).periods(30, 30);
    assertThat(log.episodes())
        .containsExactly("08:04-08:12 excess startup-shutdown", "08:12-08:18 excess unknown");
    assertThat(log.report().operatingS()).isEqualTo(14 * 60);
  }

  @Test
  void aMeterFarBelowZeroIsNotCleanAir() {
    assertThat(new Log(PLAIN).periods(-3.9, -4.1).episodes())
        .containsExactly("08:06-08:12 downtime monitor");
  }

  @Test
  void minutesAreAddedUpOverAnySixtyAndOnlyThoseBeyondAreExcess() {
    assertThat(new Log(MINUTES).run(40, 180).run(39.4, 3420).run(40, 180).run(0, 180).episodes())
        .isEmpty();
    Log acrossTheHour = new Log(MINUTES).run(0, 3480).run(45, 210).run(0, 270);
    assertThat(acrossTheHour.episodes()).containsExactly("09:01-09:01:30 excess unknown");
    assertThat(acrossTheHour.report().seconds(Cause.Of.EXCESS)).isEqualTo(30);
  }

  @ParameterizedTest
  @CsvSource({"2026-03-08T00:00, 23", "2026-11-01T00:00, 25"})
  void aDayOfDaylightSavingHasItsOwnHoursAndAnAllowanceForEach(String start, int hours) {
    Log log = new Log(start, "America/Chicago", ALLOWANCE);
    IntStream.range(0, hours).forEach(hour -> log.periods(25).run(5, 3240));
    StackReport report = log.report();
    assertThat(report.days())
        .singleElement()
        .extracting(DayTally::operatingS)
        .isEqualTo(hours * 3600L);
    assertThat(report.letOff()).isEqualTo(hours);
    assertThat(report.episodes()).isEmpty();
  }

  @Test
  void periodsGoByTheSitesClockWhereItIsNotUtcs() {
    assertThat(new Log("2026-03-02T08:00", "Asia/Kathmandu", PLAIN).periods(0, 30, 0).episodes())
        .containsExactly("08:06-08:12 excess unknown");
  }

  @Test
  void theSummaryIsEnoughOnlyUnderOneAndFivePercent() {
    assertThat(new Log(PLAIN).periods(30).run(0, 99 * 360).report().fullReportNeeded()).isTrue();
    assertThat(new Log(PLAIN).periods(30).run(0, 100 * 360).report().fullReportNeeded()).isFalse();
    assertThat(new Log(PLAIN).gap(360).run(0, 19 * 360).report().fullReportNeeded()).isTrue();
    assertThat(new Log(PLAIN).gap(360).run(0, 20 * 360).report().fullReportNeeded()).isFalse();
    assertThat(new Log(PLAIN).stopped(3600).report().fullReportNeeded()).isFalse();
  }

  @Test
  void aLaterCauseOutweighsAnEarlierOnlyForItsOwnTime() {
    Log log = new Log(PLAIN).periods(30, 30, 30);
    log.cause(Cause.Of.EXCESS, 0, 18, Cause.PROCESS)
        .cause(Cause.Of.EXCESS, 6, 12, Cause.CONTROL_EQUIPMENT);
    assertThat(log.episodes())
        .containsExactly(
            "08:00-08:06 excess process",
            "08:06-08:12 excess control-equipment",
            "08:12-08:18 excess process");
    assertThat(log.report().seconds(Cause.Of.EXCESS, Cause.PROCESS)).isEqualTo(720);
  }

  @Test
  void aDeclaredStopTakesAwayNeitherSmokeNorTimeThatIsKnownToOperate() {
    Log log = new Log(PLAIN).gap(360).run(Double.NaN, 360).add(30, Slots.Operating.UNKNOWN, 360);
    assertThat(log.cause(Cause.Of.DOWNTIME, 0, 18, Cause.NOT_OPERATING).episodes())
        .containsExactly(
            "08:00-08:06 not-operating not-operating",
            "08:06-08:12 downtime unknown",
            "08:12-08:18 excess unknown");
  }

  @Test
  void aHigherLimitChangesNoEarlierPeriod() {
    assertThat(new Log(PLAIN).periods(30).limitFromNow("limit_pct = 40").periods(30).episodes())
        .containsExactly("08:00-08:06 excess unknown");
  }

  @Test
  void aSpanWithNoDataIsRefused() {
    assertThatThrownBy(() -> new Log(PLAIN).gap(3600).report())
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("no readings from 2026-03-02T08:00:00Z to 2026-03-02T09:00:00Z");
  }
}
