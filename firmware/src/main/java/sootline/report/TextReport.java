package sootline.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;

/** A result as plain text, for a terminal. */
public final class TextReport {
  private TextReport() {}

  public static String write(JsonNode json) {
    ReportInput result = ReportInput.of(json, "");
    Headline outcome = new Headline(result);
    StringBuilder text = new StringBuilder(result.verdict() + ": " + outcome.meaning() + "\n");
    outcome.sheetLimits().forEach(limit -> text.append(limit).append('\n'));
    text.append(result.title())
        .append(result.engine().isEmpty() ? "" : "; engine " + result.engine());
    text.append(result.simulated() ? "; simulated\n" : "\n");
    append(text, "", outcome.values().text());
    append(text, "", new OpticalPaths(result).meters().text());
    append(text, "Why the test is void", cited(outcome.failures()));
    append(text, "Missing evidence", cited(outcome.missingEvidence()));
    append(text, "Confirmed in the sheet", items(outcome.confirmations()));
    append(text, "Warnings", items(result.warnings()));
    append(text, "", result.details().text());
    append(text, AccountSection.HEADING, new AccountSection(result.account()).table().text());
    append(text, "Notes", items(outcome.notes()));
    ReportedTrace trace = result.origin().trace();
    if (!trace.file().isEmpty()) {
      text.append("\nRead ").append(trace.extent()).append(" from ").append(trace.file());
      text.append("\nColumns: ").append(columns(trace)).append('\n');
    }
    return Wording.printable(text.toString());
  }

  private static String cited(List<Headline.Fault> faults) {
    StringBuilder lines = new StringBuilder();
    for (Headline.Fault fault : faults) {
      lines.append("  - ").append(Wording.sentence(fault.sentence()));
      lines.append(" [%s, %s]\n".formatted(fault.criterion().id(), fault.criterion().rule()));
    }
    return lines.toString();
  }

  private static String items(List<String> items) {
    StringBuilder lines = new StringBuilder();
    items.forEach(item -> lines.append("  - ").append(Wording.sentence(item)).append('\n'));
    return lines.toString();
  }

  private static String columns(ReportedTrace trace) {
    return trace.columns().stream()
        .map(ReportedTrace.FileColumn::name)
        .distinct()
        .collect(Collectors.joining(", "));
  }

  private static void append(StringBuilder text, String heading, String lines) {
    if (!lines.isEmpty()) {
      text.append(heading.isEmpty() ? "\n" : "\n" + heading + ":\n").append(lines);
    }
  }
}
