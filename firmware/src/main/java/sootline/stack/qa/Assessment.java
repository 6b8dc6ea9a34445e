package sootline.stack.qa;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sootline.input.Table;
import sootline.json.Json;
import sootline.smoke.Decimals;

/**
 * A daily check, an audit or a zero alignment that has ended. Opacity is at the exit path.
 *
 * @param timeS when it ended, which is when being out of control begins or ends
 * @param compensationPct how much the zero's correction takes off each reading
 * @param remark why it was broken off, if it was
 */
public record Assessment(
    long id,
    Kind kind,
    long timeS,
    String by,
    Outcome outcome,
    double pathRatio,
    double compensationPct,
    List<Taken> readings,
    List<Measure> measures,
    String remark) {

  /** Each is out of control until another of its own kind passes. */
  public enum Kind {
    DAILY("daily check"),
    AUDIT("quarterly audit"),
    ZERO_ALIGNMENT("zero alignment");

    private final String noun;

    Kind(String noun) {
      this.noun = noun;
    }

    public String noun() {
      return noun;
    }
  }

  /** One that is abandoned found nothing wrong before it was broken off, and counts for nothing. */
  public enum Outcome {
    PASSED,
    FAILED,
    ABANDONED
  }

  /**
   * One reading.
   *
   * @param certifiedPct the filter's own value, at the meter's path
   * @param retaken whether the technician set it aside and read again
   */
  public record Taken(
      String name, double certifiedPct, double expectedPct, double readPct, boolean retaken) {
    public double difference() {
      return Decimals.round(readPct - expectedPct, 2);
    }

    ObjectNode toJson() {
      ObjectNode json = Json.object().put("name", name).put("certified", certifiedPct);
      json.set("expected", Json.number(expectedPct, 4));
      return json.put("retaken", retaken).set("reading", Json.number(readPct, 2));
    }
  }

  /** A figure and its limit; both are NaN for what is only seen, such as the alignment. */
  public record Measure(String name, double value, double limit, boolean passed) {
    public static final String ZERO_DRIFT = "Zero drift";
    public static final String UPSCALE_DRIFT = "Upscale drift";

    static Measure within(String name, double value, double limit) {
      return new Measure(name, value, limit, Decimals.atMost(Math.abs(value), limit));
    }
  }

  /** The value of a measure; NaN if it was not taken. */
  public double value(String name) {
    return measures.stream()
        .filter(measure -> measure.name.equals(name))
        .mapToDouble(Measure::value)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** What failed, in words. */
  public String failures() {
    return measures.stream()
        .filter(measure -> !measure.passed)
        .map(
            measure ->
                Double.isNaN(measure.value)
                    ? measure.name + " failed"
                    : "%s was %s where %s is allowed"
                        .formatted(
                            measure.name,
                            Decimals.text(measure.value, 2),
                            Decimals.text(measure.limit, 2)))
        .collect(Collectors.joining("; "));
  }

  /** The data of its {@code logbook} record. */
  public ObjectNode toJson() {
    ObjectNode json =
        Json.object()
            .put("kind", Table.word(kind))
            .put("time", Instant.ofEpochSecond(timeS).toString())
            .put("id", id)
            .put("by", by)
            .put("outcome", Table.word(outcome))
            .put("remark", remark)
            .put("path_ratio", pathRatio);
    json.set("compensation", Json.number(compensationPct, 2));
    readings.stream().map(Taken::toJson).forEach(json.putArray("readings")::add);
    ArrayNode figures = json.putArray("measures");
    for (Measure measure : measures) {
      ObjectNode entry =
          figures.addObject().put("name", measure.name).put("passed", measure.passed);
      entry.set("value", Json.number(measure.value, 4));
      entry.set("limit", Json.number(measure.limit, 2));
    }
    return json;
  }

  /** Reads {@link #toJson}; nothing for a logbook entry of another kind. */
  public static Optional<Assessment> of(JsonNode json) {
    return named(Kind.class, json.path("kind"))
        .map(
            kind ->
                new Assessment(
                    json.path("id").asLong(),
                    kind,
                    Instant.parse(json.path("time").asText()).getEpochSecond(),
                    json.path("by").asText(),
                    named(Outcome.class, json.path("outcome")).orElse(Outcome.ABANDONED),
                    json.path("path_ratio").asDouble(1),
                    json.path("compensation").asDouble(Double.NaN),
                    json.path("readings").valueStream().map(Assessment::taken).toList(),
                    json.path("measures").valueStream().map(Assessment::measure).toList(),
                    json.path("remark").asText()));
  }

  static <E extends Enum<E>> Optional<E> named(Class<E> type, JsonNode word) {
    return Stream.of(type.getEnumConstants())
        .filter(each -> Table.word(each).equals(word.asText()))
        .findFirst();
  }

  private static Taken taken(JsonNode json) {
    return new Taken(
        json.path("name").asText(),
        json.path("certified").asDouble(Double.NaN),
        json.path("expected").asDouble(Double.NaN),
        json.path("reading").asDouble(Double.NaN),
        json.path("retaken").asBoolean());
  }

  private static Measure measure(JsonNode json) {
    return new Measure(
        json.path("name").asText(),
        json.path("value").asDouble(Double.NaN),
        json.path("limit").asDouble(Double.NaN),
        json.path("passed").asBoolean());
  }
}
