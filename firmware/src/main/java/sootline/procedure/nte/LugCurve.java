package sootline.procedure.nte;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import sootline.input.BadInput;
import sootline.input.Table;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Group;
import sootline.procedure.key.Key;
import sootline.smoke.Decimals;

/** An engine's full-load torque, linear between its points, and the speeds of 86.1360(c). */
public final class LugCurve {
  static final Key<List<Point>> KEY =
      Point.listKey(Group.ENGINE, "lug_curve", "Lug curve")
          .example(
              "[[600, 800], [1000, 1300], [1400, 1500], [1800, 1360], [2100, 1187], [2300, 0]]")
          .help("rpm and full-load torque at each point; it gives the zone")
          .required("the zone comes from it, so give full-load torque as [[rpm, N·m], ...]");

  private static final int MOST_POINTS = 10_000;
  private static final double HIGHEST_RPM = 30_000;
  private static final double HIGHEST_NM = 1e7;

  private final List<Point> points;

  /** The points, and each turn of power between them: power only rises or falls between two. */
  private final List<Point> turns = new ArrayList<>();

  private final Point maxPower;
  private final double lowRpm;
  private final double highRpm;

  private LugCurve(List<Point> points) {
    this.points = points;
    turns.add(points.get(0));
    for (int i = 1; i < points.size(); i++) {
      Point from = points.get(i - 1);
      Point to = points.get(i);
      double slope = (to.torqueNm() - from.torqueNm()) / (to.rpm() - from.rpm());
      double turnRpm = (from.rpm() - from.torqueNm() / slope) / 2;
      if (turnRpm > from.rpm() && turnRpm < to.rpm()) {
        turns.add(at(turnRpm));
      }
      turns.add(to);
    }
    maxPower = turns.stream().max(Comparator.comparingDouble(Point::powerKw)).orElseThrow();
    lowRpm = firstReaching(0.5 * maxPower.powerKw(), 0, 1);
    highRpm = firstReaching(0.7 * maxPower.powerKw(), turns.size() - 1, -1);
  }

  /** Reads only the lug curve of a sheet. */
  public static LugCurve of(Table sheet) {
    return of(Entries.of(sheet, List.of(KEY)));
  }

  static LugCurve of(Entries sheet) {
    return of(sheet.get(KEY), problem -> sheet.error(KEY, problem));
  }

  /** Checks points in any order. {@code error} completes a problem with where they came from. */
  public static LugCurve of(List<Point> given, Function<String, BadInput> error) {
    List<Point> points =
        given.stream().distinct().sorted(Comparator.comparingDouble(Point::rpm)).toList();
    if (points.size() < 2 || points.size() > MOST_POINTS) {
      throw error.apply("has " + points.size() + " points; give 2 to " + MOST_POINTS);
    }
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      String speed = Decimals.text(point.rpm(), 3) + " rpm";
      if (!(point.rpm() >= 0 && point.rpm() <= HIGHEST_RPM)) {
        throw error.apply("has a point at " + speed + "; give speed first, from 0 to 30000");
      }
      if (!(point.torqueNm() >= 0 && point.torqueNm() <= HIGHEST_NM)) {
        throw error.apply("has an impossible torque at " + speed + "; give 0 or more, in N·m");
      }
      if (i > 0 && point.rpm() == points.get(i - 1).rpm()) {
        throw error.apply("has two torques at " + speed + "; give one for each speed");
      }
    }
    if (points.stream().allMatch(point -> point.torqueNm() == 0)) {
      throw error.apply("has no torque at any speed; give the engine's full-load torque");
    }
    return new LugCurve(points);
  }

  public List<Point> points() {
    return points;
  }

  public double firstRpm() {
    return points.get(0).rpm();
  }

  public double lastRpm() {
    return points.get(points.size() - 1).rpm();
  }

  /** Full load at a speed. Beyond the curve's ends it keeps their torque. */
  public Point at(double rpm) {
    int low = 0;
    int high = points.size() - 1;
    while (high - low > 1) {
      int middle = (low + high) / 2;
      if (points.get(middle).rpm() <= rpm) {
        low = middle;
      } else {
        high = middle;
      }
    }
    Point from = points.get(low);
    Point to = points.get(high);
    double share = Math.max(0, Math.min(1, (rpm - from.rpm()) / (to.rpm() - from.rpm())));
    return new Point(rpm, from.torqueNm() + share * (to.torqueNm() - from.torqueNm()));
  }

  public double maxTorqueNm() {
    return points.stream().mapToDouble(Point::torqueNm).max().orElseThrow();
  }

  /** It may lie between two points. */
  public Point maxPower() {
    return maxPower;
  }

  /** nlo: the lowest speed with 50 % of maximum power. */
  public double lowRpm() {
    return lowRpm;
  }

  /** nhi: the highest speed with 70 % of maximum power. */
  public double highRpm() {
    return highRpm;
  }

  /** The speed this share of the way from nlo to nhi: 0.25 is A, 0.5 is B and 0.75 is C. */
  public double speedAt(double share) {
    return lowRpm + share * (highRpm - lowRpm);
  }

  /** Says where the curve is too short to show nlo or nhi, so that its end stands in. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (Decimals.over(at(firstRpm()).powerKw(), 0.5 * maxPower.powerKw())) {
      warnings.add("the lug curve starts above 50 % of maximum power, so its first speed is nlo");
    }
    if (Decimals.over(at(lastRpm()).powerKw(), 0.7 * maxPower.powerKw())) {
      warnings.add("the lug curve ends above 70 % of maximum power, so its last speed is nhi");
    }
    return warnings;
  }

  /** Walks from one end to where power first reaches a figure, and bisects that stretch. */
  private double firstReaching(double powerKw, int end, int direction) {
    int index = end;
    while (turns.get(index).powerKw() < powerKw) {
      index += direction;
    }
    double inside = turns.get(index).rpm();
    double outside = index == end ? inside : turns.get(index - direction).rpm();
    while (Math.abs(inside - outside) > 1e-9) {
      double middle = (inside + outside) / 2;
      if (at(middle).powerKw() >= powerKw) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }
}
