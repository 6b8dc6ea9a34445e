package sootline.hal.drivers;

import java.nio.file.Path;
import java.util.List;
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
import sootline.input.Spelling;
import sootline.input.Table;

/** Makes sources and outputs from their settings. A driver's library loads only if it is used. */
public final class Drivers {
  public static final List<String> NAMES =
      List.of(
          "serial-text",
          "nht-6",
          "mqy-200",
          "flb-100",
          "cap3030",
          "ak",
          "modbus",
          "j1939",
          "ads1115",
          "mcp3008",
          "mcp3208",
          "throttle-switches",
          "operating-switch",
          "tachometer");

  private Drivers() {}

  /** Checks one {@code [[source]]} table and makes its source, not yet started. */
  public static Source source(Table settings, Clock clock) {
    return new ReconnectingSource(device(settings, () -> OwnBoard.BOARD), clock);
  }

  /** The instrument that a table describes, without a thread to read it. */
  public static Device device(Table settings, Supplier<Board> board) {
    String driver = settings.requireText("driver", "give one of " + String.join(", ", NAMES));
    return switch (driver) {
      case "serial-text" -> new TextMeter(settings);
      case "nht-6" -> PolledMeter.nht6(settings);
      case "mqy-200" -> PolledMeter.mqy200(settings);
      case "flb-100" -> PolledMeter.flb100(settings);
      case "cap3030" -> PolledMeter.cap3030(settings);
      case "ak" -> new AkMeter(settings);
      case "modbus" -> new ModbusMeter(settings);
      case "j1939" -> EngineBus.device(settings, board);
      case "ads1115" -> AnalogMeter.ads1115(settings, board.get());
      case "mcp3008" -> AnalogMeter.mcp3008(settings, board.get());
      case "mcp3208" -> AnalogMeter.mcp3208(settings, board.get());
      case "throttle-switches" -> new ThrottleSwitches(settings, board.get());
      case "operating-switch" -> new OperatingSwitch(settings, board.get());
      case "tachometer" -> new Tachometer(settings, board.get());
      default ->
          throw settings.error(
              "driver",
              "is \"%s\", which is not a driver; the nearest one is %s (of %s)"
                  .formatted(
                      driver,
                      Spelling.nearest(driver, NAMES).orElseThrow(),
                      String.join(", ", NAMES)));
    };
  }

  /** Checks the {@code [outputs]} table. The supplier opens the hardware. */
  public static Supplier<Outputs> outputs(Table settings) {
    return settings.keys().isEmpty() ? () -> Outputs.NONE : PinOutputs.of(settings, OwnBoard.BOARD);
  }

  private static final class OwnBoard {
    static final Board BOARD = new LinuxBoard(Path.of("/dev"));
  }
}
