package sootline.cli.calc;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import sootline.input.Toml;
import sootline.procedure.nte.LugCurve;
import sootline.procedure.nte.Point;
import sootline.smoke.Channels;
import sootline.smoke.Units;
import sootline.tracefile.columns.Quantity;
import sootline.tracefile.columns.Use;
import sootline.tracefile.table.SmallTable;

/** Reads speeds and torques from the files that engineers keep them in. */
final class EngineFiles {
  static final String LUG_CURVE =
      "The lug curve: a test sheet (.toml), or a table of speed and of torque or power.";
  static final String SPEED = "speed_rpm";
  static final String TORQUE_NM = "torque_nm";
  static final String TORQUE_LB_FT = "torque_lbft";

  private EngineFiles() {}

  static LugCurve lugCurve(Path file) {
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".toml")) {
      return LugCurve.of(Toml.read(file));
    }
    SmallTable table =
        SmallTable.read(file, each -> torque(each).isPresent(), SPEED + "," + TORQUE_NM);
    Function<SmallTable.Row, Point> reader = points(table);
    List<Point> points = new ArrayList<>();
    table.forEach(row -> points.add(reader.apply(row)));
    return LugCurve.of(points, table::error);
  }

  static Function<SmallTable.Row, Point> points(SmallTable table) {
    Use speed =
        table
            .named(SPEED)
            .or(() -> table.channel(Channels.SPEED))
            .orElseThrow(() -> table.lacks(SPEED));
    Use torque = torque(table).orElseThrow(() -> table.lacks(TORQUE_NM));
    return row -> {
      double rpm = row.number(speed, 100, 30_000);
      double figure = row.number(torque, 0, 1e6);
      return new Point(
          rpm, torque.quantity() == Quantity.POWER ? figure / Units.powerKw(rpm, 1) : figure);
    };
  }

  /** The output of {@code calc cycle} has both units, which would be a tie. */
  private static Optional<Use> torque(SmallTable table) {
    return table.named(TORQUE_NM).or(() -> table.channel(Channels.TORQUE));
  }
}
