package sootline.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sootline.stack.JudgedPeriod.Standing;
import sootline.stack.tally.ReportSpan;
import sootline.stack.tally.StackReport;

class ReckoningPropertiesTest {
  private static final List<String> LIMITS =
      List.of(
          "limit_pct = 20",
          "limit_pct = 20\nallowance_pct = 27",
          "limit_pct = 24\nminutes_per_hour = 20");
  private static final List<String> ZONES =
      List.of("America/Chicago", "Asia/Kathmandu", "Australia/Lord_Howe");
  private static final List<String> STARTS =
      List.of("2026-03-07T23:07", "2026-10-31T23:00", "2026-04-04T23:31");

  static IntStream seeds() {
    return IntStream.rangeClosed(1, Boolean.getBoolean("sootline.long") ? 3000 : 60);
  }

  private static Log made(SplittableRandom dice, int seed) {
    Log log =
        new Log(STARTS.get(dice.nextInt(3)), ZONES.get(dice.nextInt(3)), LIMITS.get(seed % 3));
    log.run(45, 2400);
    for (int stretch = 0; stretch < 40; stretch++) {
      int seconds = 10 * dice.nextInt(1, 120);
      switch (dice.nextInt(12)) {
        case 0 -> log.gap(seconds);
        case 1 -> log.run(Double.NaN, seconds);
        case 2, 3 -> log.stopped(seconds);
        case 4 -> log.add(dice.nextDouble(40), Slots.Operating.UNKNOWN, seconds);
        default -> log.run(dice.nextDouble(15, 30), seconds);
      }
    }
    return log;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void validTimeAndDowntimeAddUpToOperatingTimeHoweverTheSpanIsCut(int seed) {
    SplittableRandom dice = new SplittableRandom(seed);
    Log log = made(dice, seed);
    ReportSpan span = log.span();
    Map<Long, Long> stoppedSlots =
        log.rows.stream()
            .filter(row -> row.state() == Slots.Operating.STOPPED)
            .collect(Collectors.groupingBy(row -> row.timeS() / 60, Collectors.counting()));
    long stoppedMin = stoppedSlots.values().stream().filter(count -> count == 6).count();

    StackReport whole = log.report();
    assertThat(whole.operatingS()).isEqualTo(span.toS() - span.fromS() - 60 * stoppedMin);
    assertThat(whole.validS() + whole.seconds(Cause.Of.DOWNTIME)).isEqualTo(whole.operatingS());
    assertThat(whole.seconds(Cause.Of.EXCESS)).isBetween(1L, whole.validS());

    long cutS = span.fromS() + 60L * dice.nextInt(1, 150);
    StackReport first = log.report(log.rows, new ReportSpan(span.fromS(), cutS), period -> {});
    StackReport second = log.report(log.rows, new ReportSpan(cutS, span.toS()), period -> {});
    assertThat(first.validS() + second.validS()).isEqualTo(whole.validS());
    for (Cause.Of of : Cause.Of.values()) {
      assertThat(first.seconds(of) + second.seconds(of)).as("%s", of).isEqualTo(whole.seconds(of));
    }
  }

  /** Clean is valid and not listed. Rows go, or only their opacity, singly and in runs. */
  @ParameterizedTest
  @MethodSource("seeds")
  void losingReadingsNeverTurnsAnExcessIntoACleanPeriod(int seed) {
    SplittableRandom dice = new SplittableRandom(seed);
    Log log = made(dice, seed);
    List<Log.Row> fewer = new ArrayList<>(log.rows);
    for (int loss = 0; loss < 8; loss++) {
      int from = dice.nextInt(fewer.size());
      List<Log.Row> lost =
          fewer.subList(
              from, Math.min(fewer.size(), from + (dice.nextBoolean() ? 1 : dice.nextInt(80))));
      if (dice.nextBoolean()) {
        lost.clear();
      } else {
        lost.replaceAll(row -> new Log.Row(row.timeS(), Double.NaN, row.state()));
      }
    }
    List<JudgedPeriod> before = new ArrayList<>();
    List<JudgedPeriod> after = new ArrayList<>();
    log.report(log.rows, log.span(), before::add);
    log.report(fewer, log.span(), after::add);

    assertThat(before)
        .anyMatch(period -> period.standing() == Standing.EXCESS)
        .hasSameSizeAs(after);
    for (int at = 0; at < before.size(); at++) {
      JudgedPeriod now = after.get(at);
      if (before.get(at).standing() == Standing.EXCESS && !now.doubtful()) {
        assertThat(now.standing()).as("%s", now).isIn(Standing.EXCESS, Standing.DOWNTIME);
      }
    }
  }
}
