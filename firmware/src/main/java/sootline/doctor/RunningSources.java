package sootline.doctor;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import sootline.hal.Health;

/** Reports on the sources and alarms of a running unit, from its status. */
final class RunningSources {
  private RunningSources() {}

  static void report(JsonNode status, Diagnoses findings) {
    for (JsonNode source : status.path("sources")) {
      Health health =
          new Health(
              source.path("error").textValue(),
              texts(source.path("flags")),
              source.path("dropped").asLong());
      List<SourceReport.Line> lines =
          texts(source.path("channels")).stream()
              .map(name -> line(name, status.path("channels").path(name)))
              .toList();
      new SourceReport(
              source.path("name").asText(),
              source.path("driver").asText(),
              health,
              lines,
              Optional.empty())
          .print(findings);
    }
    if (!status.path("alarms").isEmpty()) {
      findings.section("Alarms");
      for (JsonNode alarm : status.path("alarms")) {
        findings.warning(alarm.path("name").asText() + ": " + alarm.path("message").asText());
      }
    }
  }

  private static SourceReport.Line line(String name, JsonNode channel) {
    String quality = channel.path("quality").asText();
    String value = channel.path("value").asText() + " " + channel.path("unit").asText();
    return new SourceReport.Line(
        name,
        quality.equals("ok") ? value.strip() : null,
        quality.equals("fault") ? channel.path("reason").asText() : null);
  }

  private static List<String> texts(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).toList();
  }
}
