package sootline.evidence;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.function.Predicate;
import java.util.stream.Stream;
import sootline.input.BadInput;
import sootline.json.Json;

/**
 * One line of a file, or one row of a database.
 *
 * @param payload the text from its first brace on, without the topic that may precede it
 * @param json missing if the payload is not a JSON object
 */
record RecordLine(long number, String payload, JsonNode json) {
  static RecordLine of(long number, String text) {
    String payload = text.substring(Math.max(0, text.indexOf('{'))).strip();
    try {
      return new RecordLine(number, payload, Json.parse("line", payload));
    } catch (BadInput notJson) {
      return new RecordLine(number, payload, MissingNode.getInstance());
    }
  }

  /** Statuses, receipts, commands and replies share a capture with the records. */
  boolean looksLikeRecord() {
    Predicate<String> has =
        json.isMissingNode() ? key -> payload.contains('"' + key + '"') : json::has;
    return json.has("sig")
        || (has.test("seq")
            && has.test("stream")
            && Stream.of("device", "type", "prev").anyMatch(has));
  }

  String stream() {
    return json.path("stream").asText();
  }

  long seq() {
    return json.path("seq").asLong();
  }

  String type() {
    return json.path("type").asText();
  }

  JsonNode data() {
    return json.path("data");
  }
}
