package sootline.stack;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import sootline.json.Json;

/**
 * Says that periods which an unset clock had dated are recorded again at their true time. The first
 * records stay in the chain, and count no longer.
 *
 * @param stretch the mark that those records carry
 * @param fromS the start of the first of them that was moved, by the unset clock
 */
public record Redating(String stretch, long fromS, long shiftS) {
  public static final String KIND = "clock";

  /** The member that marks a period record of an unset clock. */
  public static final String MARK = "unset_clock";

  public ObjectNode toJson() {
    return Json.object()
        .put(MARK, stretch)
        .put("start", Instant.ofEpochSecond(fromS).toString())
        .put("shift_s", shiftS);
  }

  public static Redating of(JsonNode json) {
    return new Redating(
        json.path(MARK).asText(),
        SiteClock.seconds(json.path("start").asText()),
        json.path("shift_s").asLong());
  }
}
