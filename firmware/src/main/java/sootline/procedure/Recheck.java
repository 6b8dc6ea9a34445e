package sootline.procedure;

import com.fasterxml.jackson.databind.node.ObjectNode;
import sootline.input.Table;
import sootline.json.Json;
import sootline.smoke.Decimals;

/**
 * Zero, span or both, read during an idle and then reset. Times count from the trace's first row,
 * and a reading that was not taken is NaN.
 */
public record Recheck(double startS, double endS, double zero, double span) {
  private static final double LATEST_S = 1e8;

  static Recheck of(Table table) {
    String cure = "give seconds from the trace's first row";
    double startS = table.requireNumber("start_s", -LATEST_S, LATEST_S, cure);
    double endS = table.requireNumber("end_s", startS, LATEST_S, cure);
    return new Recheck(startS, endS, Checks.reading(table, "zero"), Checks.reading(table, "span"));
  }

  boolean holds(double timeS) {
    return Decimals.atLeast(timeS, startS) && Decimals.atMost(timeS, endS);
  }

  ObjectNode toJson() {
    ObjectNode json = Json.object().put("start_s", startS).put("end_s", endS);
    json.set("zero", Json.number(zero, 4));
    json.set("span", Json.number(span, 4));
    return json;
  }
}
