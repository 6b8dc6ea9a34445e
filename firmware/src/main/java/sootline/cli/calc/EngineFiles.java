package sootline.cli.calc;

import java.nio.file.Path;
import java.util.Locale;
import sootline.input.Toml;
import sootline.procedure.nte.LugCurve;
import sootline.procedure.nte.Point;
import sootline.smoke.Units;

/** Reads speeds and torques from the files that engineers keep them in. */
final class EngineFiles {
  static final String LUG_CURVE =
      "The lug curve: a test sheet (.toml), or CSV with speed_rpm and torque_nm or torque_lbft.";
  static final String SPEED = "speed_rpm";
  static final String TORQUE_NM = "torque_nm";
  static final String TORQUE_LB_FT = "torque_lbft";

  private EngineFiles() {}

  static LugCurve lugCurve(Path file) {
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".toml")) {
      return LugCurve.of(Toml.read(file));
    }
    SmallTable table = SmallTable.read(file, SPEED);
    return LugCurve.of(table.rows().stream().map(row -> point(table, row)).toList(), table::error);
  }

  static Point point(SmallTable table, SmallTable.Row row) {
    double torqueNm =
        table.has(TORQUE_LB_FT) && !table.has(TORQUE_NM)
            ? row.number(TORQUE_LB_FT, 0, 1e6) * Units.NM_PER_LB_FT
            : row.number(TORQUE_NM, 0, 1e6);
    return new Point(row.number(SPEED, 100, 30_000), torqueNm);
  }
}
