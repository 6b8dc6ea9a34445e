package sootline.store.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import sootline.input.BadInput;
import sootline.json.Json;

/**
 * A server's word on what it has committed of one stream.
 *
 * @param seq it needs nothing more up to here
 * @param also what it needs no more of beyond the first gap, in rising order
 */
public record Receipt(String stream, long seq, List<Run> also) {
  public static final int MOST_RUNS = 256;

  /** Records from one seq to another, both included. */
  public record Run(long from, long to) {}

  public static Optional<Receipt> parse(String text) {
    try {
      JsonNode json = Json.parse("receipt", text);
      List<Run> also =
          json.path("also")
              .valueStream()
              .limit(MOST_RUNS)
              .map(run -> new Run(run.path(0).longValue(), run.path(1).longValue()))
              .toList();
      long seq = json.path("seq").isIntegralNumber() ? json.path("seq").longValue() : -1;
      return Optional.ofNullable(json.path("stream").textValue())
          .filter(stream -> seq >= 0)
          .map(stream -> new Receipt(stream, seq, also));
    } catch (BadInput notJson) {
      return Optional.empty();
    }
  }

  public String text() {
    ObjectNode json = Json.object().put("stream", stream).put("seq", seq);
    also.forEach(run -> json.withArrayProperty("also").addArray().add(run.from).add(run.to));
    return Json.write(json);
  }

  public boolean covers(long record) {
    return record <= seq || also.stream().anyMatch(run -> run.from <= record && record <= run.to);
  }

  public long highest() {
    return also.stream().mapToLong(Run::to).reduce(seq, Math::max);
  }
}
