package sootline.procedure.nte;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sootline.input.Table;
import sootline.json.Json;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Group;
import sootline.procedure.key.Key;
import sootline.procedure.key.Measure;
import sootline.smoke.Decimals;

/** A part of the map that changes the zone. Its edge belongs to it. */
record Region(Kind kind, List<Point> corners) {
  private static final int ELLIPSE_CORNERS = 120;
  private static final int MOST_CORNERS = 200;

  /** 86.1370(b)(3), (6) and (7). */
  enum Kind {
    MINIMUM_BSFC,
    EXCLUDED,
    LIMITED
  }

  static final Group GROUP =
      Zone.GROUP
          .table("region", "Region", "")
          .repeated()
          .helped("One for each approved change to the zone");
  private static final Key<Kind> KIND =
      Key.choice(GROUP, "kind", "Kind", Kind.LIMITED)
          .required("give minimum-bsfc, excluded or limited");
  private static final Key<double[]> SPEEDS =
      bounds("speed", "Speeds", Measure.RPM).example("[1900, 2300]");
  private static final Key<double[]> TORQUES =
      bounds("torque", "Torques", Measure.NM)
          .typedIn(Measure.NM, Measure.LB_FT)
          .example("[450, 700]");
  private static final Key<Boolean> ELLIPSE =
      Key.flag(GROUP, "ellipse", "Ellipse").help("the one inside those bounds");
  private static final Key<List<Point>> POLYGON =
      Point.listKey(GROUP, "polygon", "Corners")
          .example("[[1900, 450], [2300, 450], [2100, 700]]")
          .help("in place of the bounds");
  static final List<Key<?>> KEYS =
      List.of(
          KIND,
          SPEEDS,
          TORQUES,
          ELLIPSE,
          POLYGON,
          Key.text(GROUP, "approval", "Approval", "letter and date"));

  static Region of(Entries table) {
    return new Region(table.get(KIND), table.has(POLYGON) ? polygon(table) : bounded(table));
  }

  boolean holds(double rpm, double torqueNm) {
    boolean inside = false;
    Point from = corners.get(corners.size() - 1);
    for (Point to : corners) {
      if (onEdge(from, to, rpm, torqueNm)) {
        return true;
      }
      if ((from.rpm() > rpm) != (to.rpm() > rpm)) {
        double share = (rpm - from.rpm()) / (to.rpm() - from.rpm());
        inside ^= torqueNm < from.torqueNm() + share * (to.torqueNm() - from.torqueNm());
      }
      from = to;
    }
    return inside;
  }

  ObjectNode toJson() {
    String word = kind == Kind.MINIMUM_BSFC ? "included" : Table.word(kind);
    return Json.object().put("kind", word).set("polygon", Point.toJson(corners));
  }

  private static boolean onEdge(Point from, Point to, double rpm, double torqueNm) {
    double ax = from.rpm() - rpm;
    double ay = from.torqueNm() - torqueNm;
    double bx = to.rpm() - rpm;
    double by = to.torqueNm() - torqueNm;
    return Decimals.atMost(Math.abs(ax * by - ay * bx), 0) && Decimals.atMost(ax * bx + ay * by, 0);
  }

  private static List<Point> polygon(Entries table) {
    List<Point> corners = table.get(POLYGON);
    if (corners.size() < 3 || corners.size() > MOST_CORNERS) {
      throw table.error(POLYGON, "needs 3 to " + MOST_CORNERS + " corners, each as [rpm, N·m]");
    }
    return corners;
  }

  private static List<Point> bounded(Entries table) {
    double[] rpm = table.get(SPEEDS);
    double[] nm = table.get(TORQUES);
    if (!table.get(ELLIPSE)) {
      return List.of(
          new Point(rpm[0], nm[0]),
          new Point(rpm[1], nm[0]),
          new Point(rpm[1], nm[1]),
          new Point(rpm[0], nm[1]));
    }
    return IntStream.range(0, ELLIPSE_CORNERS)
        .mapToDouble(corner -> 2 * Math.PI * corner / ELLIPSE_CORNERS)
        .mapToObj(
            angle -> new Point(along(rpm, StrictMath.cos(angle)), along(nm, StrictMath.sin(angle))))
        .toList();
  }

  private static double along(double[] bounds, double fromMiddle) {
    return (bounds[0] + bounds[1] + fromMiddle * (bounds[1] - bounds[0])) / 2;
  }

  private static Key<double[]> bounds(String stem, String label, Measure measure) {
    String cure = "give [lowest, highest], or give the region as a polygon";
    return Key.of(
            GROUP,
            stem,
            label,
            measure,
            new double[0],
            (table, key, converted) -> {
              double[] bounds = Arrays.stream(table.numbers(key)).map(converted).toArray();
              if (bounds.length != 2 || bounds[0] >= bounds[1]) {
                throw table.error(key, "is no range; " + cure);
              }
              return bounds;
            })
        .required(cure);
  }
}
