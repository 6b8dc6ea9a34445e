package sootline.calc;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import sootline.procedure.nte.Point;
import sootline.smoke.Decimals;

/**
 * One pollutant at the twelve non-idle points of the supplemental test, and the four-point
 * interpolation of 40 CFR 86.1360(g).
 */
public final class EmissionMap {
  public static final List<Integer> LOADS_PCT = List.of(25, 50, 75, 100);
  private static final double INTERPOLATION_ALLOWANCE = 1.10;

  /** A test point, and its brake-specific emission. */
  public record Mode(int loadPct, Point point, double emission) {}

  /** For each load, the modes at speeds A, B and C. */
  private final List<List<Mode>> lines;

  /** Takes three modes of each load, in any order. */
  public EmissionMap(List<Mode> modes) {
    lines =
        LOADS_PCT.stream()
            .map(
                load ->
                    modes.stream()
                        .filter(mode -> mode.loadPct == load)
                        .sorted(Comparator.comparingDouble(mode -> mode.point.rpm()))
                        .toList())
            .toList();
  }

  /** (f)(2): an engine whose weighted average meets the standard has its values raised. */
  public static double adjustment(double standard, double weightedAverage) {
    return Decimals.atMost(weightedAverage, standard)
        ? standard / weightedAverage * INTERPOLATION_ALLOWANCE
        : 1;
  }

  public List<Mode> modes() {
    return lines.stream().flatMap(List::stream).toList();
  }

  /** The lowest speed of the control area: A. */
  public double firstRpm() {
    return modes().stream().mapToDouble(mode -> mode.point.rpm()).min().orElseThrow();
  }

  /** The highest speed of the control area: C. */
  public double lastRpm() {
    return modes().stream().mapToDouble(mode -> mode.point.rpm()).max().orElseThrow();
  }

  /** E_Z of (g)(2)(ii); empty outside the control area of 86.1360(d). */
  public Optional<Double> at(Point z) {
    if (Decimals.under(z.rpm(), firstRpm()) || Decimals.over(z.rpm(), lastRpm())) {
      return Optional.empty();
    }
    for (int load = 1; load < lines.size(); load++) {
      Mode rs = along(lines.get(load - 1), z.rpm());
      Mode tu = along(lines.get(load), z.rpm());
      double low = rs.point.torqueNm();
      double high = tu.point.torqueNm();
      if (Decimals.atLeast(z.torqueNm(), low) && Decimals.atMost(z.torqueNm(), high)) {
        return Optional.of(between(rs.emission, tu.emission, (z.torqueNm() - low) / (high - low)));
      }
    }
    return Optional.empty();
  }

  /** The torque and emission at a speed, on a line of equal percent load. */
  private static Mode along(List<Mode> line, double rpm) {
    int first = rpm <= line.get(1).point.rpm() ? 0 : 1;
    Mode from = line.get(first);
    Mode to = line.get(first + 1);
    double share = (rpm - from.point.rpm()) / (to.point.rpm() - from.point.rpm());
    return new Mode(
        from.loadPct,
        new Point(rpm, between(from.point.torqueNm(), to.point.torqueNm(), share)),
        between(from.emission, to.emission, share));
  }

  private static double between(double from, double to, double share) {
    return from + (to - from) * share;
  }
}
