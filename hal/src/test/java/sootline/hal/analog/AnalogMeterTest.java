package sootline.hal.analog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sootline.hal.Settings.map;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.hal.Bench;

/** Each converter through Pi4J's own interfaces, against a twin of its registers. */
class AnalogMeterTest {
  private static final Map<Object, Object> LOOP =
      map("pin", 1, "milliamps", List.of(4, 20), "shunt_ohms", 150);

  private final double[] pins = new double[8];

  @ParameterizedTest
  @CsvSource({"ads1115, 0.0001", "mcp3008, 0.002", "mcp3208, 0.0005"})
  void everyPinReachesItsOwnChannel(String driver, double withinVolts) throws IOException {
    List<Object> inputs = new ArrayList<>();
    int count = driver.equals("ads1115") ? 4 : 8;
    for (int pin = 0; pin < count; pin++) {
      pins[pin] = 0.3 + 0.35 * pin;
      inputs.add(
          map(
              "pin",
              pin,
              "channel",
              "opacity" + (pin + 2),
              "volts",
              List.of(0, 3),
              "range",
              List.of(0, 3)));
    }
    Bench bench = wired(driver, "input", inputs);
    bench.run(0.99);
    assertThat(bench.seen.rows).hasSizeBetween(50, 51);
    for (double[] row : bench.seen.rows) {
      assertThat(row).containsExactly(Arrays.copyOf(pins, count), within(withinVolts));
    }
  }

  @ParameterizedTest
  @CsvSource({"4, 0", "12, 50", "20, 100", "3.81, -1.19", "20.49, 103.06"})
  void aLoopCurrentWithinNe43IsAMeasurement(double milliamps, double opacity) throws IOException {
    pins[1] = milliamps * 0.150;
    assertThat(once("ads1115", "input", LOOP).seen.last(0)).isCloseTo(opacity, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"0, below", "3.6, below", "3.79, below", "20.51, above", "21, above", "23, clipping"})
  void aLoopCurrentOutsideItIsAFault(double milliamps, String reason) throws IOException {
    pins[1] = milliamps * 0.150;
    Bench bench = once("ads1115", "input", LOOP);
    assertThat(bench.seen.rows).isEmpty();
    assertThat(bench.seen.faults).singleElement().asString().contains(reason);
  }

  @ParameterizedTest
  @CsvSource({"opacity, 100, 16.1", "transmittance, 100, 83.9", "k, 10, 49.96"})
  void aDividedVoltageMayStandForAnyQuantity(String quantity, int top, double opacity)
      throws IOException {
    pins[0] = 1.61 / 4;
    Object input =
        map(
            "pin",
            0,
            "volts",
            List.of(0, 10),
            "divider",
            4,
            "range",
            List.of(0, top),
            "quantity",
            quantity);
    Bench bench = once("ads1115", "input", input, "path_length_m", 0.43);
    assertThat(bench.seen.last(0)).isCloseTo(opacity, within(0.01));
  }

  @Test
  void aCountBelowZeroIsASmallNegativeVoltage() throws IOException {
    pins[0] = -2.048 / 32_768;
    Bench bench = once("ads1115", "input", map("pin", 0, "volts", List.of(0, 1)));
    assertThat(bench.seen.last(0)).isCloseTo(-0.00625, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"ads1115, 2.1, 1.9", "mcp3008, 3.3, 3.2", "mcp3208, 3.3, 3.2"})
  void clippingFaultsOneChannelAndLeavesTheOthers(String driver, double volts, double top)
      throws IOException {
    pins[0] = volts;
    pins[1] = 1.8;
    Object clipped = map("pin", 0, "channel", "opacity2", "volts", List.of(0, top));
    Bench bench = once(driver, "input", List.of(clipped, LOOP));
    assertThat(bench.seen.faults).singleElement().asString().startsWith("0: pin 0 is clipping");
    assertThat(bench.seen.of(0)).isEmpty();
    assertThat(bench.seen.last(1)).isCloseTo(50, within(0.1));
  }

  private Bench once(String driver, Object... settings) throws IOException {
    Bench bench = wired(driver, settings);
    bench.step();
    bench.close();
    return bench;
  }

  private Bench wired(String driver, Object... settings) {
    Bench bench = new Bench(driver, settings);
    bench.board.i2cChips().put(0x48, new Ads1115Twin(bench.clock, pin -> pins[pin]));
    int bits = driver.equals("mcp3008") ? 10 : 12;
    bench.board.spiChips().put(0, new Mcp3x08Twin(bits, 3.3, pin -> pins[pin]));
    return bench;
  }
}
