package sootline.procedure;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Predicate;

/** A result's JSON, as the tests ask about it. */
public record Judged(JsonNode json) {
  /** The verdict, then each criterion that failed or that held it back: "INVALID trace.rate". */
  public String outcome() {
    boolean invalid = json.path("verdict").asText().equals("INVALID");
    String causes = invalid ? failed(json) : ids(json, each -> each.path("needed").asBoolean());
    return (json.path("verdict").asText() + " " + causes).strip();
  }

  public double value(String name) {
    return json.path("values").path(name).path("value").asDouble(Double.NaN);
  }

  /** For each cycle, the criteria that it failed. */
  public List<String> cycles() {
    return json.path("cycles").valueStream().map(Judged::failed).toList();
  }

  /** Each event as "start+duration", and "void" after one that is. */
  public List<String> events() {
    return json.path("events")
        .valueStream()
        .map(
            event ->
                event.path("start_s").asInt()
                    + "+"
                    + event.path("duration_s").asInt()
                    + (event.path("valid").asBoolean() ? "" : " void"))
        .toList();
  }

  public JsonNode at(String pointer) {
    return json.at(pointer);
  }

  public String warnings() {
    return json.path("warnings").toString();
  }

  /** The messages of the test's own criteria. */
  public String messages() {
    return json.path("criteria").findValuesAsText("message").toString();
  }

  private static String failed(JsonNode owner) {
    return ids(owner, each -> each.path("status").asText().equals("failed"));
  }

  private static String ids(JsonNode owner, Predicate<JsonNode> chosen) {
    return String.join(
        " ",
        owner
            .path("criteria")
            .valueStream()
            .filter(chosen)
            .map(each -> each.path("id").asText())
            .distinct()
            .toList());
  }
}
