package sootline.procedure.locomotive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import sootline.procedure.Judged;
import sootline.procedure.Rows;
import sootline.procedure.TestSheet;
import sootline.procedure.Work;

/** The two peaks and the steady state. Notch n starts at 200·n s, and shows 5 + n %. */
class FiguresTest {
  private final TestSheet part92 = TestSheet.locomotive("locomotive");
  private final TestSheet part1033 = TestSheet.locomotive("locomotive-1033");
  private final Rows rows = Work.everyNotch(2);

  @Test
  void meanIsTakenFirstAndNormalisedToOneMetreAfterwards() {
    rows.map("opacity", (timeS, old) -> timeS % 1 == 0 ? 4.1 : 24.1);

    assertThat(part1033.set("meter/0/path_length_m", 1.11).judge(rows).value("steady_state"))
        .isCloseTo(12.8, within(0.005));
  }

  @Test
  void threeSecondPeakHoldsTheHighestReading() {
    rows.set("opacity", 1610, 1610.5, 73).set("opacity", 1650, 1660, 40);

    assertThat(part92.judge(rows).value("peak_3s")).isEqualTo((73 + 5 * 13) / 6.0);
  }

  @Test
  void part92SeeksThatReadingInEachModeAndPart1033Once() {
    rows.set("opacity", 1610, 1610.5, 73).set("opacity", 450, 460, 40);

    assertThat(part92.judge(rows).value("peak_3s")).isEqualTo(40);
    assertThat(part1033.judge(rows).value("peak_3s")).isEqualTo(23);
  }

  @Test
  void ofEqualHighestReadingsTheWorstCounts() {
    rows.set("opacity", 1610, 1610.5, 49).set("opacity", 1650, 1651, 49);
    rows.set("opacity", 1700, 1700.5, 49);

    assertThat(part92.judge(rows).value("peak_3s")).isEqualTo((2 * 49 + 4 * 13) / 6.0);
  }

  @Test
  void onlyPart1033AveragesAcrossANotchChange() {
    rows.set("opacity", 1585, 1615, 45);

    assertThat(part92.judge(rows).value("peak_30s")).isEqualTo((45 + 13) / 2.0);
    assertThat(part1033.judge(rows).value("peak_30s")).isEqualTo(45);
    assertThat(part1033.judge(rows).at("/windows/1/start_s").asDouble()).isEqualTo(1585);
  }

  @ParameterizedTest
  @CsvSource({"1719.5, 13", "1720, 13.5", "1779.5, 13.5", "1780, 13"})
  void steadyStateIsTheThirdMinute(double spikeS, double expected) {
    rows.set("opacity", spikeS, spikeS + 0.5, 73);

    assertThat(part92.judge(rows).value("steady_state")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"1730, 4.5, 13", "1730, 5, 28", "1795, 5, 28", "1710, 14.5, 13", "1710, 15, 28"})
  void chartGivesTheHighestReadingAfterTwoMinutesButForShortPeaks(
      double fromS, double seconds, double expected) {
    rows.set("opacity", fromS, fromS + seconds, 28);

    assertThat(part92.set("locomotive/digitised_chart", true).judge(rows).value("steady_state"))
        .isEqualTo(expected);
  }

  @Test
  void rampedModalCycleJudgesTheLastMinuteOfAShortMode() {
    Rows ramped = Work.notches(2, "idle:600 1:520 2:520 3:416 4:352 5:304 6:144 7:111 8:600");
    ramped.set("opacity", 2856, 2907, 30).set("opacity", 2907, 2937, 24);

    assertThat(part1033.judge(ramped).outcome()).isEqualTo("INVALID mode.duration");
    Judged judged = part1033.set("locomotive/ramped_modal", true).judge(ramped);
    assertThat(judged.outcome()).isEqualTo("PASS");
    assertThat(judged.value("steady_state")).isEqualTo((24 + 12) / 2.0);
  }

  @ParameterizedTest
  @CsvSource({"0, 30", "1, 25", "2, 20", "4, 20", "\"1+\", 25", "\"Tier 0\", 30"})
  void tierSetsTheSteadyStateLimit(String tier, String limit) {
    assertThat(part92.set("engine/tier", tier).judge(rows).at("/values").findValuesAsText("limit"))
        .containsExactly("50", "40", limit);
  }

  @Test
  void eachStackMustComply() {
    rows.with("opacity2", 3).set("opacity2", 810, 814, 51);
    Judged judged = part92.addMeter().judge(rows);

    assertThat(judged.outcome()).isEqualTo("FAIL");
    assertThat(judged.at("/values/peak_3s/by_meter").toString()).isEqualTo("[13.0,51.0]");
    assertThat(judged.at("/windows/1/mode").asText()).isEqualTo("4");
  }

  @ParameterizedTest
  @MethodSource("sootline.procedure.Rows#seeds")
  void streamAgreesWithSumsOverTheWholeTrace(int seed) {
    Random random = new Random(seed);
    int rate = 1 + random.nextInt(6);
    Rows noisy = Work.everyNotch(rate).map("opacity", (s, old) -> 40 * random.nextDouble());
    double[] all = noisy.column("opacity");
    double peak3 = 0;
    double peak30 = 0;
    double steady = 0;
    for (int from = 0; from < all.length; from += 200 * rate) {
      double[] mode = Arrays.copyOfRange(all, from, from + 200 * rate);
      peak3 = Math.max(peak3, aroundHighest(mode, 3 * rate));
      peak30 = Math.max(peak30, highestMean(mode, 30 * rate, 1));
      steady = Math.max(steady, mean(mode, 120 * rate, 60 * rate));
    }
    Judged each = part92.judge(noisy);
    Judged whole = part1033.judge(noisy);

    assertThat(
            new double[] {
              each.value("peak_3s"), each.value("peak_30s"), each.value("steady_state")
            })
        .containsExactly(new double[] {peak3, peak30, steady}, within(1e-8));
    assertThat(whole.value("peak_3s")).isCloseTo(aroundHighest(all, 3 * rate), within(1e-8));
    assertThat(whole.value("peak_30s")).isCloseTo(highestMean(all, 30 * rate, rate), within(1e-8));
  }

  private static double aroundHighest(double[] values, int width) {
    int top =
        IntStream.range(0, values.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> values[i]))
            .orElseThrow();
    int to = Math.min(values.length, top + width);
    return highestMean(Arrays.copyOfRange(values, Math.max(0, top - width + 1), to), width, 1);
  }

  private static double highestMean(double[] values, int width, int step) {
    return IntStream.iterate(0, from -> from + width <= values.length, from -> from + step)
        .mapToDouble(from -> mean(values, from, width))
        .max()
        .orElseThrow();
  }

  private static double mean(double[] values, int from, int width) {
    return Arrays.stream(values, from, from + width).average().orElseThrow();
  }
}
