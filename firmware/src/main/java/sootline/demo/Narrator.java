package sootline.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.stream.Collectors;

/** Prints the demo's progress as the status changes. Checks and alarms are in the log already. */
final class Narrator {
  private final PrintWriter out;
  private String last = "";

  Narrator(PrintWriter out) {
    this.out = out;
  }

  void follow(JsonNode status) {
    String now = describe(status);
    if (!now.isEmpty() && !now.equals(last)) {
      long seconds = status.path("uptime_s").asLong();
      out.printf("[%3d:%02d] %s%n", seconds / 60, seconds % 60, now);
      last = now;
    }
  }

  private static String describe(JsonNode status) {
    JsonNode test = status.path("test");
    JsonNode progress = test.path("progress");
    if (status.path("meters").path(0).path("warm_up_remaining_s").asInt() > 0 && !test.isObject()) {
      return "The meter warms up for 15 minutes";
    } else if (test.path("phase").asText().equals("drift-check")) {
      return "Drift check";
    } else if (test.isObject()) {
      String valid =
          progress.has("valid_cycles")
              ? " (valid cycles: " + progress.get("valid_cycles") + ")"
              : "";
      return "Test: " + progress.path("label").asText("recording") + valid;
    }
    return status.hasNonNull("check") ? "Checks before the test" : "";
  }

  void result(JsonNode result) {
    String values =
        result
            .path("values")
            .propertyStream()
            .map(
                v ->
                    v.getKey()
                        + " "
                        + v.getValue().path("reported")
                        + (v.getValue().path("limit").isNull()
                            ? " (not judged)"
                            : " (limit " + v.getValue().path("limit") + ")"))
            .collect(Collectors.joining(", "));
    out.printf(
        "Result: %s%s%n", result.path("verdict").asText(), values.isEmpty() ? "" : ", " + values);
    result.path("reasons").forEach(reason -> out.println("  " + reason.asText()));
  }
}
