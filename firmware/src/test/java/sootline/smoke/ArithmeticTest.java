package sootline.smoke;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ArithmeticTest {
  @ParameterizedTest
  @CsvSource({"14.1, 1.11, 1, 12.8", "20, 1, 2, 36", "-0.4, 1, 2, -0.4", "104, 2, 1, 100"})
  void opacityIsConvertedBetweenPaths(double measured, double fromM, double toM, double expected) {
    assertThat(Opacity.atPath(measured, fromM, toM)).isCloseTo(expected, within(0.005));
  }

  @ParameterizedTest
  @MethodSource("sootline.procedure.Rows#seeds")
  void conversionsCancelAndTheFastOneAgrees(int seed) {
    Random random = new Random(seed);
    for (int pair = 0; pair < 20; pair++) {
      double fromM = 0.1 + 0.4 * random.nextDouble();
      double toM = 0.1 + 0.4 * random.nextDouble();
      PathConverter converter = new PathConverter(fromM, toM);
      for (int i = 0; i < 100; i++) {
        double measured = 90 * random.nextDouble();
        double converted = Opacity.atPath(measured, fromM, toM);
        double k = Opacity.extinctionPerM(measured, fromM);

        assertThat(Opacity.atPath(converted, toM, fromM)).isCloseTo(measured, within(1e-8));
        assertThat(Opacity.ofExtinction(k, toM)).isCloseTo(converted, within(1e-9));
        assertThat(converter.convert(measured)).isCloseTo(converted, within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"20.5, 20", "15.5, 16", "20.500000000000004, 20", "20.50001, 21", "-0.5, 0"})
  void roundingIsHalfToEven(double value, double rounded) {
    assertThat(Decimals.round(value, 0)).isEqualTo(rounded);
  }

  @Test
  void differencesAreComparedAsDecimals() {
    assertThat(Decimals.under(2.3 - 0.3, 2)).isFalse();
    assertThat(Decimals.over(4.4 - 2.4, 2)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"0.474, 0", "0.475, 1", "0.974, 1", "0.976, 2"})
  void quarterOfAPeriodAbsorbsJitter(double elapsedS, long interval) {
    assertThat(Intervals.index(elapsedS, 0.5, 0.1)).isEqualTo(interval);
  }

  @Test
  void periodIsTheMedianStep() {
    Cadence cadence = new Cadence();
    List.of(0.0, 0.1, 0.1, 0.2, 0.31, 60.0, 60.09).forEach(cadence::add);

    assertThat(cadence.medianS()).isEqualTo(0.1);
  }

  @ParameterizedTest(name = "{1} Hz sampled at {0} Hz")
  @CsvSource({
    "1000, 1, -0.5, 0.5",
    "1000, 10, -3.1, -2.9",
    "100, 10, -3.1, -2.9",
    "1000, 20, -99, -15",
    "1000, 40, -99, -27",
    "100, 40, -999, -27"
  })
  void lowPassMeetsSectionNine(int rateHz, int toneHz, double lowestDb, double highestDb) {
    LowPass filter = new LowPass();
    double power = 0;
    for (int i = 0; i < 2 * rateHz; i++) {
      double timeS = (double) i / rateHz;
      double out = filter.next(timeS, Math.sin(2 * Math.PI * toneHz * timeS));
      power += i < rateHz ? 0 : 2 * out * out / rateHz;
    }

    assertThat(10 * Math.log10(power)).isBetween(lowestDb, highestDb);
  }

  @Test
  void cleanTextOfATraceIsFixed() {
    Block rows = new Block(List.of("opacity", "torque", "notch"), 0);
    rows.add(0, 12.5, -0.0625, -1);
    rows.add(0.01, Double.NaN, 1e-5, 8);
    StringBuilder text = new StringBuilder(TraceText.header(rows.channels()));
    TraceText.appendRows(rows, text);

    assertThat(text.toString())
        .isEqualTo(
            "time_s,opacity_pct,torque_nm,notch\n0,12.5,-0.0625,low-idle\n0.01,,0.00001,8\n");
  }
}
