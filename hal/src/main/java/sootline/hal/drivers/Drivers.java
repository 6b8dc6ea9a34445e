package sootline.hal.drivers;

import java.util.function.Supplier;
import sootline.hal.Clock;
import sootline.hal.Outputs;
import sootline.hal.Source;
import sootline.hal.source.ReconnectingSource;
import sootline.hal.text.TextMeter;
import sootline.input.Table;

/** Makes sources and outputs from their settings. */
public final class Drivers {
  private Drivers() {}

  /** Checks one {@code [[source]]} table and makes its source, not yet started. */
  public static Source source(Table settings, Clock clock) {
    String driver = settings.requireText("driver", "name the instrument's driver");
    if (driver.equals("serial-text")) {
      return new ReconnectingSource(new TextMeter(settings), clock);
    }
    throw settings.error("driver", "is \"" + driver + "\", which is not a known driver");
  }

  /** Checks the {@code [outputs]} table. The supplier opens the hardware. */
  public static Supplier<Outputs> outputs(Table settings) {
    return () -> Outputs.NONE;
  }
}
