package sootline.hal.gpio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.hal.Bench;

class TachometerTest {
  @ParameterizedTest
  @CsvSource({"1, 600", "0.5, 2100", "6, 1450", "60, 3000"})
  void spikesAndMissedEdgesDoNotMoveTheSpeed(double pulsesPerRev, double rpm) throws IOException {
    Bench bench = new Bench("tachometer", "pin", 22, "pulses_per_rev", pulsesPerRev);
    double periodNanos = 60e9 / rpm / pulsesPerRev;
    for (int pulse = 0; pulse * periodNanos < 10e9; pulse++) {
      if (pulse % 23 != 22) {
        bench.board.pin(22).edgeAt(Math.round(pulse * periodNanos));
      }
      if (pulse % 17 == 16) {
        bench.board.pin(22).edgeAt(Math.round((pulse + 0.4) * periodNanos));
      }
    }
    bench.run(10);
    assertThat(bench.seen.of(0)).hasSizeGreaterThan(80).allMatch(v -> Math.abs(v - rpm) < 0.01);
  }

  @Test
  void followsAFreeAccelerationWithOnePulseATurn() throws IOException {
    Bench bench = new Bench("tachometer", "pin", 22, "pulses_per_rev", 1);
    for (double s = 0; s < 4; s += 60 / rpmAt(s)) {
      bench.board.pin(22).edgeAt(Math.round(s * 1e9));
    }
    bench.run(4);
    for (int i = 0; i < bench.seen.rows.size(); i++) {
      double s = bench.seen.times.get(i) / 1e9;
      assertThat(bench.seen.rows.get(i)[0]).isBetween(rpmAt(s - 0.2) - 1, rpmAt(s) + 1);
    }
    assertThat(bench.seen.last(0)).isCloseTo(2400, within(0.1));
  }

  @Test
  void noPulsesAreAFaultUnlessTheyAreDeclaredToMeanStill() throws IOException {
    Bench strict = new Bench("tachometer", "pin", 22, "pulses_per_rev", 2);
    strict.run(2);
    assertThat(strict.seen.rows).isEmpty();
    assertThat(strict.feed.health().error()).contains("GPIO 22 has no pulses");

    Bench trusting = new Bench("tachometer", "pin", 22, "pulses_per_rev", 2, "still_is_zero", true);
    trusting.run(2);
    assertThat(trusting.seen.of(0)).containsOnly(0.0);
  }

  private static double rpmAt(double seconds) {
    return Math.max(600, Math.min(2400, 600 + 1800 * (seconds - 1)));
  }
}
