package sootline.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;

/** A result as plain text, for a terminal. */
public final class TextReport {
  private static final int MOST_EVENTS = 10;

  private TextReport() {}

  public static String write(JsonNode result) {
    Headline outcome = new Headline(result);
    StringBuilder text =
        new StringBuilder(outcome.verdict()).append(": ").append(outcome.meaning());
    String engine = result.path("engine").asText();
    text.append('\n').append(outcome.title()).append(engine.isEmpty() ? "" : "; engine " + engine);
    text.append(result.path("simulated").asBoolean() ? "; simulated\n" : "\n");
    append(text, outcome.values());
    append(text, "Why the test is void", sentences(outcome.failures()));
    append(text, "Missing evidence", sentences(outcome.missingEvidence()));
    append(text, CycleSection.table(result));
    append(text, NotchSection.table(result));
    if (result.has("zone")) {
      text.append('\n').append(ZoneSection.summary(result, MOST_EVENTS)).append('\n');
      append(text, ZoneSection.table(result, MOST_EVENTS));
    }
    append(text, "Notes", outcome.remarks().stream().map(Wording::sentence).toList());
    JsonNode trace = result.path("trace");
    if (trace.has("file")) {
      text.append("\nRead ")
          .append(Wording.extent(trace))
          .append(" from ")
          .append(trace.path("file").asText());
      text.append("\nColumns: ").append(columns(trace)).append('\n');
    }
    return Wording.printable(text.toString());
  }

  private static List<String> sentences(List<Headline.Fault> faults) {
    return faults.stream()
        .map(
            fault ->
                "%s [%s, %s]"
                    .formatted(
                        Wording.sentence(fault.sentence()),
                        fault.criterion().path("id").asText(),
                        fault.criterion().path("rule").asText()))
        .toList();
  }

  private static String columns(JsonNode trace) {
    return Wording.list(trace.path("columns")).stream()
        .map(column -> column.path("name").asText())
        .distinct()
        .collect(Collectors.joining(", "));
  }

  private static void append(StringBuilder text, Grid grid) {
    text.append(grid.isEmpty() ? "" : "\n" + grid.text());
  }

  private static void append(StringBuilder text, String heading, List<String> items) {
    text.append(items.isEmpty() ? "" : "\n" + heading + ":\n");
    items.forEach(item -> text.append("  - ").append(item).append('\n'));
  }
}
