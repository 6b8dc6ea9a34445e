package sootline.procedure.nte;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import sootline.input.Table;
import sootline.json.Json;
import sootline.procedure.Information;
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

  static Region of(Information.Group items) {
    Table table = items.table();
    Kind kind =
        table
            .choice("kind", Kind.class)
            .orElseThrow(() -> table.missing("kind", "give minimum-bsfc, excluded or limited"));
    items.note("Kind", Table.word(kind));
    items.text("approval", "Approval");
    return new Region(kind, table.has("polygon") ? polygon(table) : bounded(table));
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

  private static List<Point> polygon(Table table) {
    List<Point> corners = table.pairs("polygon").stream().map(p -> new Point(p[0], p[1])).toList();
    if (corners.size() < 3 || corners.size() > MOST_CORNERS) {
      throw table.error("polygon", "needs 3 to " + MOST_CORNERS + " corners, each as [rpm, N·m]");
    }
    return corners;
  }

  private static List<Point> bounded(Table table) {
    double[] rpm = bounds(table, "speed_rpm");
    double[] nm = bounds(table, "torque_nm");
    if (!table.flag("ellipse", false)) {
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

  private static double[] bounds(Table table, String key) {
    double[] bounds = table.numbers(key);
    if (bounds.length != 2 || bounds[0] >= bounds[1]) {
      throw table.error(key, "must be [lowest, highest]; or give the region as a polygon");
    }
    return bounds;
  }
}
