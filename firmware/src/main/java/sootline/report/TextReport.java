package sootline.report;

import com.fasterxml.jackson.databind.JsonNode;

/** A result as plain text, for a terminal. */
public final class TextReport {
  private TextReport() {}

  public static String write(JsonNode result) {
    StringBuilder text = new StringBuilder(result.path("verdict").asText()).append('\n');
    for (JsonNode value : result.path("values")) {
      text.append(
          "  %s: %s, limit %s\n"
              .formatted(
                  value.path("label").asText(), value.path("reported"), value.path("limit")));
    }
    for (JsonNode criterion : result.findParents("message")) {
      text.append("  ").append(criterion.path("message").asText()).append('\n');
    }
    return text.toString();
  }
}
