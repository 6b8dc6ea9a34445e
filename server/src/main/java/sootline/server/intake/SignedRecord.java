package sootline.server.intake;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Pattern;
import sootline.input.BadInput;
import sootline.json.Json;
import sootline.store.record.RecordType;

/** A record that a trusted key has signed. */
record SignedRecord(String line, JsonNode json, String stream, long seq, String type, long timeMs) {
  private static final Pattern STREAM = Pattern.compile("[\\w-]{1,64}");
  private static final Pattern TYPE = Pattern.compile("[a-z-]{1,32}");
  private static final Pattern HASH = Pattern.compile("[0-9a-f]{64}");
  private static final long HIGHEST_SEQ = 1L << 53;

  /** Nothing if the line lacks the members of every record. */
  static Optional<SignedRecord> of(String line) {
    try {
      JsonNode json = Json.parse("record", line);
      String type = json.path("type").asText();
      long timeMs = Instant.parse(json.path("time").asText()).toEpochMilli();
      boolean sound =
          isPlace(json.path("stream"), json.path("seq"))
              && TYPE.matcher(type).matches()
              && isHash(json.path("prev"))
              && json.path("data").isObject()
              && line.indexOf('\n') < 0
              && line.indexOf('\r') < 0;
      return Optional.of(
              new SignedRecord(
                  line,
                  json,
                  json.path("stream").asText(),
                  json.path("seq").asLong(),
                  type,
                  timeMs))
          .filter(record -> sound);
    } catch (BadInput | DateTimeException | ArithmeticException e) {
      return Optional.empty();
    }
  }

  static boolean isPlace(JsonNode stream, JsonNode seq) {
    return STREAM.matcher(stream.asText()).matches()
        && seq.isIntegralNumber()
        && seq.canConvertToLong()
        && seq.asLong() >= 1
        && seq.asLong() < HIGHEST_SEQ;
  }

  static boolean isHash(JsonNode text) {
    return HASH.matcher(text.asText()).matches();
  }

  boolean is(RecordType kind) {
    return type.equals(kind.word());
  }

  JsonNode data() {
    return json.path("data");
  }

  SeqRun run() {
    return new SeqRun(seq, seq, json.path("prev").asText(), json.path("hash").asText());
  }
}
