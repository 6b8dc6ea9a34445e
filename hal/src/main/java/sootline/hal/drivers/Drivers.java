package sootline.hal.drivers;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import sootline.hal.Clock;
import sootline.hal.Outputs;
import sootline.hal.Source;
import sootline.hal.ak.AkMeter;
import sootline.hal.analog.AnalogMeter;
import sootline.hal.board.Board;
import sootline.hal.board.LinuxBoard;
import sootline.hal.gpio.OperatingSwitch;
import sootline.hal.gpio.PinOutputs;
import sootline.hal.gpio.Tachometer;
import sootline.hal.gpio.ThrottleSwitches;
import sootline.hal.j1939.EngineBus;
import sootline.hal.modbus.ModbusMeter;
import sootline.hal.polled.PolledMeter;
import sootline.hal.source.Device;
import sootline.hal.source.ReconnectingSource;
import sootline.hal.text.TextMeter;
import sootline.input.Setting;
import sootline.input.Spelling;
import sootline.input.Table;

/** Makes sources and outputs from their settings. A driver's library loads only if it is used. */
public final class Drivers {
  public static final List<Driver> ALL =
      List.of(
          new Driver(
              "serial-text",
              "Any meter that sends lines of text",
              () -> TextMeter.KEYS,
              (table, board) -> new TextMeter(table)),
          new Driver(
              "nht-6",
              "Nanhua NHT-6",
              () -> PolledMeter.NANHUA_KEYS,
              (table, board) -> PolledMeter.nht6(table)),
          new Driver(
              "mqy-200",
              "Mingquan MQY-200",
              () -> PolledMeter.NANHUA_KEYS,
              (table, board) -> PolledMeter.mqy200(table)),
          new Driver(
              "flb-100",
              "Fuli FLB-100",
              () -> PolledMeter.FULI_KEYS,
              (table, board) -> PolledMeter.flb100(table)),
          new Driver(
              "cap3030",
              "Capelec CAP3030 or Sensors LCS",
              () -> PolledMeter.CAPELEC_KEYS,
              (table, board) -> PolledMeter.cap3030(table)),
          new Driver(
              "ak",
              "A meter with the AK protocol",
              () -> AkMeter.KEYS,
              (table, board) -> new AkMeter(table)),
          new Driver(
              "modbus",
              "A Modbus instrument",
              () -> ModbusMeter.KEYS,
              (table, board) -> new ModbusMeter(table)),
          new Driver(
              "j1939",
              "The engine's J1939 bus",
              () -> EngineBus.KEYS,
              (table, board) -> EngineBus.device(table, board)),
          new Driver(
              "ads1115",
              "Analog inputs on an ADS1115",
              () -> AnalogMeter.ADS_KEYS,
              (table, board) -> AnalogMeter.ads1115(table, board.get())),
          new Driver(
              "mcp3008",
              "Analog inputs on an MCP3008",
              () -> AnalogMeter.MCP_KEYS,
              (table, board) -> AnalogMeter.mcp3008(table, board.get())),
          new Driver(
              "mcp3208",
              "Analog inputs on an MCP3208",
              () -> AnalogMeter.MCP_KEYS,
              (table, board) -> AnalogMeter.mcp3208(table, board.get())),
          new Driver(
              "throttle-switches",
              "Throttle switches",
              () -> ThrottleSwitches.KEYS,
              (table, board) -> new ThrottleSwitches(table, board.get())),
          new Driver(
              "operating-switch",
              "A switch that says the source operates",
              () -> OperatingSwitch.KEYS,
              (table, board) -> new OperatingSwitch(table, board.get())),
          new Driver(
              "tachometer",
              "A tachometer",
              () -> Tachometer.KEYS,
              (table, board) -> new Tachometer(table, board.get())));

  public static final List<String> NAMES = ALL.stream().map(Driver::name).toList();

  /**
   * A kind of instrument.
   *
   * @param keys all that its table takes, but for {@code driver}
   */
  public record Driver(
      String name,
      String title,
      Supplier<List<Setting>> keys,
      BiFunction<Table, Supplier<Board>, Device> device) {}

  private Drivers() {}

  /** Checks one {@code [[source]]} table and makes its source, not yet started. */
  public static Source source(Table settings, Clock clock) {
    return new ReconnectingSource(
        device(settings, () -> OwnBoard.BOARD), clock, Setups.of(settings));
  }

  /** The instrument that a table describes, without a thread to read it. */
  public static Device device(Table settings, Supplier<Board> board) {
    String driver = settings.requireText("driver", "give one of " + String.join(", ", NAMES));
    if (!NAMES.contains(driver)) {
      throw settings.error(
          "driver",
          "is \"%s\", which is not a driver; the nearest one is %s (of %s)"
              .formatted(
                  driver, Spelling.nearest(driver, NAMES).orElseThrow(), String.join(", ", NAMES)));
    }
    return ALL.get(NAMES.indexOf(driver)).device.apply(settings, board);
  }

  /** Checks the {@code [outputs]} table. The supplier opens the hardware. */
  public static Supplier<Outputs> outputs(Table settings) {
    return settings.keys().isEmpty() ? () -> Outputs.NONE : PinOutputs.of(settings, OwnBoard.BOARD);
  }

  private static final class OwnBoard {
    static final Board BOARD = new LinuxBoard(Path.of("/dev"));
  }
}
