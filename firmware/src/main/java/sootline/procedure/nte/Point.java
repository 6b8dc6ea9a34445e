package sootline.procedure.nte;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.List;
import sootline.json.Json;
import sootline.smoke.Units;

/** A speed and a load. */
public record Point(double rpm, double torqueNm) {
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
