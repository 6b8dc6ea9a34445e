package sootline.procedure.nte;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.List;
import sootline.json.Json;
import sootline.procedure.key.Group;
import sootline.procedure.key.Key;
import sootline.procedure.key.Measure;
import sootline.smoke.Units;

/** A speed and a load. */
public record Point(double rpm, double torqueNm) {
  /** A key for a list of points. Their torque is in N·m, unless its name ends in lb·ft's suffix. */
  static Key<List<Point>> listKey(Group group, String name, String label) {
    Measure usual = Measure.unwritten(Measure.NM.symbol());
    return Key.<List<Point>>of(
            group,
            name,
            label,
            usual,
            List.of(),
            (table, key, converted) ->
                table.pairs(key).stream()
                    .map(pair -> new Point(pair[0], converted.applyAsDouble(pair[1])))
                    .toList())
        .typedIn(usual, Measure.LB_FT);
  }

  public double powerKw() {
    return Units.powerKw(rpm, torqueNm);
  }

  /** The points as {@code [[rpm, N·m], ...]}. */
  public static ArrayNode toJson(List<Point> points) {
    ArrayNode json = Json.array();
    for (Point point : points) {
      json.addArray().add(Json.number(point.rpm, 1)).add(Json.number(point.torqueNm, 1));
    }
    return json;
  }
}
