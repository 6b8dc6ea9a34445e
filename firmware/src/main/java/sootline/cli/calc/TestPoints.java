package sootline.cli.calc;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import sootline.calc.EmissionMap;
import sootline.procedure.nte.Point;
import sootline.tracefile.columns.Use;
import sootline.tracefile.table.SmallTable;

/** Reads the twelve points of a supplemental emission test. */
final class TestPoints {
  private static final String LOAD = "load_pct";
  private static final int SPEEDS = 3;

  private TestPoints() {}

  /** A row with no load is the idle, which has no part in the limits. */
  static EmissionMap read(Path file, String column) {
    SmallTable table =
        SmallTable.read(
            file,
            each -> each.named(LOAD).isPresent(),
            EngineFiles.SPEED + "," + LOAD + "," + EngineFiles.TORQUE_NM);
    Use loads = table.require(LOAD);
    Use emissions = table.require(column);
    Function<SmallTable.Row, Point> points = EngineFiles.points(table);
    List<EmissionMap.Mode> modes = new ArrayList<>();
    table.forEach(
        row -> {
          double load = row.number(loads, 0, 100);
          if (load % 25 != 0) {
            throw row.error(loads, "is " + row.text(loads) + "; give 25, 50, 75 or 100");
          }
          if (load > 0) {
            modes.add(
                new EmissionMap.Mode((int) load, points.apply(row), row.number(emissions, 0, 1e6)));
          }
        });
    for (int load : EmissionMap.LOADS_PCT) {
      List<Double> speeds =
          modes.stream().filter(m -> m.loadPct() == load).map(m -> m.point().rpm()).toList();
      if (speeds.size() != SPEEDS || speeds.stream().distinct().count() != SPEEDS) {
        throw table.error("needs one row at " + load + " % load for each of speeds A, B and C");
      }
    }
    EmissionMap map = new EmissionMap(modes);
    List<EmissionMap.Mode> sorted = map.modes();
    for (int i = SPEEDS; i < sorted.size(); i++) {
      if (sorted.get(i).point().torqueNm() <= sorted.get(i - SPEEDS).point().torqueNm()) {
        throw table.error(
            "torque does not rise with load at %d rpm; check the rows at %d %% load"
                .formatted(Math.round(sorted.get(i).point().rpm()), sorted.get(i).loadPct()));
      }
    }
    return map;
  }
}
