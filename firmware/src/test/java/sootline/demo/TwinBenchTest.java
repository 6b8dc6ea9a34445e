package sootline.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import sootline.acquisition.Acquisition;
import sootline.hal.drivers.Twins;
import sootline.input.BadInput;
import sootline.input.Toml;
import sootline.provisioning.Configuration;

class TwinBenchTest {
  @TempDir private Path folder;

  static List<String> drivers() {
    return Twins.NAMES;
  }

  @ParameterizedTest
  @MethodSource("drivers")
  void thePrintedConfigurationIsWholeAndMarkedSimulated(String driver) {
    try (TwinBench bench = onPort(driver)) {
      assertThat(load(bench).sources())
          .singleElement()
          .matches(source -> source.info().driver().equals(driver) && source.info().simulated());
    }
  }

  @ParameterizedTest
  @CsvSource({"serial-text, speed, 1500", "j1939, throttle, 100", "modbus, opacity, 40"})
  void typedCommandsReachTheDriverOverTcp(String driver, String channel, double value) {
    try (TwinBench bench = new TwinBench(driver, Optional.empty(), Optional.of(0))) {
      List.of("plug", "", " opacity  40 ", "drive 100 1500 0").forEach(bench::obey);
      try (Acquisition unit = new Acquisition(load(bench).sources())) {
        unit.start();
        int index = unit.channels().indexOf(channel);
        await()
            .until(
                () -> {
                  bench.advance();
                  return unit.reading(index, System.nanoTime()).value() == value;
                });
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "opacity 101, give 0 to 100",
    "opacity much, write the number alone",
    "fault fan-fault, warming-up",
    "fault stuck, stuck-meter",
    "drive 100, not a command"
  })
  void aSlipIsExplained(String typed, String cure) {
    try (TwinBench bench = onPort("nht-6")) {
      assertThatThrownBy(() -> bench.obey(typed))
          .isInstanceOf(BadInput.class)
          .hasMessageContaining(cure);
    }
  }

  @Test
  void itNeverReplacesAFileOfItsPortsName() throws IOException {
    Path file = Files.writeString(folder.resolve("meter"), "mine");
    try (TwinBench bench = onPort("ak")) {
      assertThatThrownBy(() -> bench.obey("plug")).hasMessageContaining("exists");
    }
    assertThat(file).hasContent("mine");
  }

  private TwinBench onPort(String driver) {
    return new TwinBench(driver, Optional.of(folder.resolve("meter")), Optional.empty());
  }

  private Configuration load(TwinBench bench) {
    return Configuration.of(Toml.parse("printed", bench.configuration()), folder);
  }
}
