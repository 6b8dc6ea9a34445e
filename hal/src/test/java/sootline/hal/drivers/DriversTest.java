package sootline.hal.drivers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static sootline.hal.Settings.map;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import sootline.hal.Clock;
import sootline.hal.Outputs;
import sootline.hal.Settings;
import sootline.input.BadInput;
import sootline.input.Table;

class DriversTest {
  private static final String TTY = "/dev/ttyUSB0";

  static Stream<Arguments> slips() {
    return Stream.of(
        slip("nearest one is nht-6", "NHT6", "port", TTY),
        slip("port is missing", "cap3030"),
        slip("nearest known one is baud", "nht-6", "port", TTY, "buad", 9600),
        slip("gives opacity, speed, oil_temp", "nht-6", "port", TTY, "channels", List.of("torque")),
        slip("each once", "nht-6", "port", TTY, "channels", List.of("opacity", "opacity2")),
        slip("give only one", "cap3030", "port", TTY, "path_length_m", 0.43, "path_length_in", 17),
        slip("give 10 to 10000", "cap3030", "port", TTY, "path_length_mm", 0.43),
        slip("nearest known one is path_length_mm", "cap3030", "port", TTY, "path_lenght_mm", 430),
        slip("tcp_port is missing", "ak", "host", "localhost"),
        slip("give tcp_port instead", "ak", "host", "localhost", "port", 7700),
        slip("its port in tcp_port", "modbus", "host", "localhost:502"),
        slip("rate_hz is 20; give 0.01 to 10", "ak", "port", TTY, "rate_hz", 20),
        slip("give four letters", "ak", "port", TTY, "command", "AKON\u0003"),
        slip("register is missing", "modbus", "port", TTY),
        slip("register.address is missing", "modbus", "port", TTY, "register", map()),
        slip("beside address", "modbus", "port", TTY, "register", map("address", 0, "number", 1)),
        slip("250000 or 500000", "j1939", "port", TTY, "bitrate", 250),
        slip("or give a CAN interface", "j1939"),
        slip("write interface = \"can1\"", "j1939", "port", "can1"),
        slip("name a serial adapter with port", "j1939", "interface", TTY),
        slip("port is for an slcan adapter", "j1939", "interface", "can0", "port", TTY),
        slip("adapter is for an slcan", "j1939", "interface", "can0", "adapter", "canable"),
        slip("input is missing", "ads1115"),
        slip("give 0x48", "ads1115", "address", 48),
        input("pin is 4; give 0 to 3", "pin", 4),
        input("volts is missing", "pin", 0),
        input("10.00 V on a pin that takes 3.30 V", "pin", 0, "volts", List.of(0, 10)),
        input("smaller shunt", "pin", 0, "milliamps", List.of(4, 20), "shunt_ohms", 250),
        input("range is missing", "pin", 0, "volts", List.of(0, 1), "channel", "speed"),
        input("turn range round", "pin", 0, "volts", List.of(1, 0)),
        input("two different numbers", "pin", 0, "volts", List.of(1)),
        slip("not a place on the header", "tachometer", "pin", 37, "pulses_per_rev", 1),
        slip("its own pin", "throttle-switches", "open_pin", 5, "closed_pin", 5));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("slips")
  void aSlipInTheSettingsIsNamedWithItsCure(String message, Table settings) {
    assertThatThrownBy(
            () -> {
              Drivers.source(settings, Clock.SYSTEM);
              settings.rejectUnknown();
            })
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith("unit.toml: ")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"path_length_m, 0.4318", "path_length_mm, 431.8", "path_length_in, 17"})
  void aPathMayBeGivenInAnyOfThreeUnits(String key, double length) {
    Table settings = Settings.of("cap3030", "port", TTY, key, length);
    assertThat(Drivers.source(settings, Clock.SYSTEM).info().pathLengthM()).hasValue(0.4318);
  }

  @Test
  void noOutputsNeedNoHardware() {
    assertThat(Drivers.outputs(Table.of("unit.toml", Map.of())).get()).isSameAs(Outputs.NONE);
  }

  @Test
  void theMocksOfPi4jAreNotOnTheClassPath() {
    assertThatThrownBy(() -> Class.forName("com.pi4j.plugin.mock.Mock"))
        .isInstanceOf(ClassNotFoundException.class);
  }

  private static Arguments slip(String message, String driver, Object... pairs) {
    return arguments(message, Settings.of(driver, pairs));
  }

  private static Arguments input(String message, Object... pairs) {
    return slip(message, "ads1115", "input", map(pairs));
  }
}
