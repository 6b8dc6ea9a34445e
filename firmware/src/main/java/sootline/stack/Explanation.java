package sootline.stack;

import com.fasterxml.jackson.databind.node.ObjectNode;
import sootline.input.Table;
import sootline.json.Json;

/**
 * Why there was an excess or an outage, and what was done about it.
 *
 * @param by who said so; empty where it follows from the readings
 */
public record Explanation(Cause cause, String note, String remedy, String by) {
  public static Explanation inferred(Cause cause, String note) {
    return new Explanation(cause, note, "", "");
  }

  public ObjectNode toJson() {
    return Json.object()
        .put("cause", Table.word(cause))
        .put("note", note)
        .put("remedy", remedy)
        .put("by", by);
  }
}
