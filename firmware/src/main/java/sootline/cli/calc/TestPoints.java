package sootline.cli.calc;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import sootline.calc.EmissionMap;

/** Reads the twelve points of a supplemental emission test. */
final class TestPoints {
  private static final String LOAD = "load_pct";
  private static final int SPEEDS = 3;

  private TestPoints() {}

  /** A row with no load is the idle, which has no part in the limits. */
  static EmissionMap read(Path file, String column) {
    SmallTable table = SmallTable.read(file, LOAD);
    List<EmissionMap.Mode> modes = new ArrayList<>();
    for (SmallTable.Row row : table.rows()) {
      double load = row.number(LOAD, 0, 100);
      if (load == 0) {
        continue;
      }
      if (load % 25 != 0) {
        throw row.error(LOAD, "is " + row.text(LOAD) + "; give 25, 50, 75 or 100");
      }
      modes.add(
          new EmissionMap.Mode(
              (int) load, EngineFiles.point(table, row), row.number(column, 0, 1e6)));
    }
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
