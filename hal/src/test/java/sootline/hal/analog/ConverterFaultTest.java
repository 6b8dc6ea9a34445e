package sootline.hal.analog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sootline.hal.Bench.HEX;
import static sootline.hal.Recording.eventually;
import static sootline.hal.Settings.map;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sootline.hal.Bench;
import sootline.hal.Clock;
import sootline.hal.Recording;
import sootline.hal.Settings;
import sootline.hal.Source;
import sootline.hal.board.Attachment;
import sootline.hal.board.Board;
import sootline.hal.board.LinuxBoard;
import sootline.hal.board.SimulatedBoard;
import sootline.hal.drivers.Drivers;
import sootline.hal.source.ReconnectingSource;

/** A chip or a bus that fails must never read as 0 V, which is clean exhaust. */
class ConverterFaultTest {
  private static final Object VOLTS = map("pin", 3, "volts", List.of(0, 3));

  private final Recording seen = new Recording();

  @ParameterizedTest
  @ValueSource(strings = {"ads1115", "mcp3008", "mcp3208"})
  void aChipThatIsMissingOrPulledOutIsAFaultUntilItIsBack(String driver) {
    SimulatedBoard board = new SimulatedBoard(Clock.SYSTEM);
    try (Source source = started(driver, board)) {
      for (int round = 0; round < 2; round++) {
        eventually(() -> String.valueOf(source.health().error()).contains("does not answer"));
        board.i2cChips().put(0x48, new Ads1115Twin(Clock.SYSTEM, pin -> 1.5));
        board
            .spiChips()
            .put(0, new Mcp3x08Twin(driver.equals("mcp3008") ? 10 : 12, 3.3, pin -> 1.5));
        seen.awaitMore(2);
        assertThat(source.health().error()).isNull();
        board.i2cChips().clear();
        board.spiChips().clear();
      }
      assertThat(seen.of(0)).allMatch(opacity -> Math.abs(opacity - 50) < 0.1);
    }
  }

  @ParameterizedTest
  @CsvSource({"ads1115, has no I2C bus", "mcp3008, has no SPI device"})
  void aBoardWithoutTheBusSaysSo(String driver, String error, @TempDir Path devices) {
    try (Source source = started(driver, new LinuxBoard(devices))) {
      eventually(() -> !seen.faults.isEmpty());
      assertThat(source.health().error()).contains(error, "config.txt");
      assertThat(seen.rows).isEmpty();
    }
  }

  @Test
  void theRealProviderIsUsedEvenOnABoardThatPi4jDoesNotKnow(@TempDir Path devices)
      throws IOException {
    Files.createFile(devices.resolve("i2c-255"));
    Board board = new LinuxBoard(devices);
    assertThatThrownBy(() -> Attachment.i2c(board, 255, 0x48))
        .hasMessageContaining("Sysfs validation failed for I2C bus 255");
  }

  @Test
  void anSpiDeviceIsClosedSoThatRetriesLeakNoFile() throws IOException {
    var attachment = Attachment.spi(new SimulatedBoard(Clock.SYSTEM), 0, 0);
    assertThat(attachment.chip().isOpen()).isTrue();
    attachment.close();
    assertThat(attachment.chip().isOpen()).isFalse();
  }

  @Test
  void anAds1115ThatResetsDuringAConversionGivesNoReading() {
    Bench bench = new Bench("ads1115", "input", VOLTS);
    Ads1115Twin chip = new Ads1115Twin(bench.clock, pin -> 1.5);
    SimulatedBoard.I2cChip dipping =
        new SimulatedBoard.I2cChip() {
          @Override
          public void written(byte[] bytes) {
            chip.written(bytes);
            if (bytes.length == 3) {
              chip.reset();
            }
          }

          @Override
          public void read(byte[] into) {
            chip.read(into);
          }
        };
    bench.board.i2cChips().put(0x48, dipping);
    assertThatThrownBy(bench::step).hasMessageContaining("lost its settings");
  }

  @Test
  void anAds1115ThatHangsDoesNotRepeatItsLastResult() throws IOException {
    Bench bench = new Bench("ads1115", "input", VOLTS, "address", 0x4B);
    Ads1115Twin chip = new Ads1115Twin(bench.clock, pin -> 1.5);
    bench.board.i2cChips().put(0x4B, chip);
    bench.step();
    chip.hang(true);
    assertThatThrownBy(bench::step).hasMessageContaining("never ends a conversion");
    assertThat(bench.seen.rows).hasSize(1);
    assertThatThrownBy(() -> bench.device.open(bench.feed)).hasMessageContaining("another source");
  }

  @ParameterizedTest
  @CsvSource({"mcp3008, 01 D0 00", "mcp3208, 07 40 00"})
  void anSpiLineThatStaysLowIsNotZeroVolts(String driver, String request) throws IOException {
    Bench bench = new Bench(driver, "input", map("pin", 5, "volts", List.of(0, 3)));
    List<String> requests = new ArrayList<>();
    bench
        .board
        .spiChips()
        .put(
            0,
            sent -> {
              requests.add(HEX.formatHex(sent));
              return new byte[3];
            });
    bench.step();
    assertThat(requests).containsExactly(request);
    assertThat(bench.seen.faults).singleElement().asString().contains("pull-up");

    bench
        .board
        .spiChips()
        .put(0, new Mcp3x08Twin(driver.equals("mcp3008") ? 10 : 12, 3.3, pin -> 0));
    bench.step();
    assertThat(bench.seen.of(0)).containsExactly(0.0);

    bench.board.spiChips().put(0, sent -> new byte[0]);
    assertThatThrownBy(bench::step).hasMessageContaining("transfer to the MCP3");
  }

  private Source started(String driver, Board board) {
    Source source =
        new ReconnectingSource(
            Drivers.device(Settings.of(driver, "input", VOLTS), () -> board), Clock.SYSTEM);
    source.start(seen);
    return source;
  }
}
