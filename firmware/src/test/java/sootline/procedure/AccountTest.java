package sootline.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A result says what became of all of its trace, and where each limit came from. */
class AccountTest {
  @ParameterizedTest
  @EnumSource(Case.class)
  void accountAddsUpToTheTrace(Case test) {
    Rows rows = test.noisyRows(2);
    double totalS =
        test.sheet()
            .judge(rows)
            .at("/account")
            .valueStream()
            .mapToDouble(part -> part.path("seconds").asDouble())
            .sum();

    assertThat(totalS).isCloseTo(rows.nowS(), within(1.0));
  }

  @Test
  void smokeThatIsLeftOutIsTold() {
    Judged cycles = Case.FEDERAL.sheet().judge(Case.FEDERAL.rows());
    Judged road = Case.NTE.sheet().judge(Case.NTE.rows());
    Rows warmUp = Work.notches(1, "4:100 idle:200 1:200 2:200 3:200 4:200 5:200 6:200 7:200 8:200");
    Judged rail = Case.LOCOMOTIVE.sheet().judge(warmUp.set("opacity", 20, 60, 70));

    assertThat(cycles.warnings())
        .contains("left out, in the idles, decelerations and holds", "60 %");
    assertThat(road.warnings()).contains("left out, in time outside the zone", "9 %");
    assertThat(rail.warnings()).contains("left out, in time before the test", "70 %");
    assertThat(Stream.of(cycles, road, rail).map(Judged::outcome)).containsOnly("PASS");
  }

  @Test
  void steadyValueOverItsLimitIsToldWhereItIsNotJudged() {
    Judged judged = Case.NTE.sheet().judge(Case.NTE.rows().set("opacity", 130, 140, 6));

    assertThat(judged.outcome()).isEqualTo("PASS");
    assertThat(judged.warnings()).contains("not a steady-state test", "6 %");
  }

  @Test
  void threeSecondPeakBelowTheThirtySecondOneIsTold() {
    Rows rows = Work.everyNotch(10).set("opacity", 1010, 1050, 30).set("opacity", 1100, 1100.1, 35);

    assertThat(Case.LOCOMOTIVE_1033.sheet().judge(rows).warnings())
        .contains("3-second peak is below");
  }

  @Test
  void limitThatTheSheetSetIsMarkedWithTheRulesOwn() {
    Judged judged =
        Case.FEDERAL
            .sheet()
            .set("limits/acceleration", 90)
            .set("limits/peak", 50)
            .judge(Case.FEDERAL.rows());

    assertThat(judged.at("/values").findValuesAsText("limit_from"))
        .containsExactly("sheet", "rule", "rule");
    assertThat(judged.at("/values/acceleration/limit").asInt()).isEqualTo(90);
    assertThat(judged.at("/values/acceleration/rule_limit").asInt()).isEqualTo(20);
  }

  @Test
  void voidCycleNamesOnlyItsFirstCause() {
    Rows rows = new Drive(10).cycle("accel3.duration", 20).rows().set("throttle", 314, 315, 60);
    Judged judged = Case.FEDERAL.sheet().judge(rows);

    assertThat(judged.cycles()).containsExactly("accel2.throttle");
    assertThat(judged.at("/cycles/0/cause").asText()).contains("fell to 60 %");
  }
}
