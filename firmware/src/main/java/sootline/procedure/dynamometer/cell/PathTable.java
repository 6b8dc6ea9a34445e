package sootline.procedure.dynamometer.cell;

import java.util.List;
import sootline.smoke.Decimals;
import sootline.smoke.Units;

/** The standard optical path for an engine's rated power. Each lower bound is in its own row. */
public record PathTable(double kwPerUnit, List<Integer> bounds, List<Double> pathsM) {
  /** 86.884-8(c), and Table 1 of the California text. */
  static final PathTable BY_HORSEPOWER =
      new PathTable(
          Units.KW_PER_HP,
          List.of(50, 100, 200, 300, 500),
          List.of(0.0381, 0.0508, 0.0762, 0.1016, 0.127, 0.1524));

  /** Part 1065. */
  static final PathTable BY_KILOWATTS =
      new PathTable(
          1, List.of(40, 75, 150, 225, 375), List.of(0.038, 0.05, 0.076, 0.102, 0.127, 0.152));

  public double pathM(double ratedKw) {
    double power = ratedKw / kwPerUnit;
    return pathsM.get((int) bounds.stream().filter(low -> Decimals.atLeast(power, low)).count());
  }
}
