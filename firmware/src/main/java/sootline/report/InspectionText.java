package sootline.report;

import com.fasterxml.jackson.databind.JsonNode;

/** What {@code inspect} found, as plain text. */
public final class InspectionText {
  private InspectionText() {}

  public static String write(JsonNode inspection) {
    Members json = new Members(inspection);
    ReportedTrace trace = ReportedTrace.of(json);
    StringBuilder text = new StringBuilder(trace.file());
    text.append(": ").append(trace.form()).append('\n').append(trace.extent()).append("\n\n");
    Grid table = new Grid("#>", "Name", "Channel", "Unit", "Values>", "Min>", "Max>");
    for (Members found : json.list("columns", each -> each)) {
      ReportedTrace.FileColumn column = ReportedTrace.FileColumn.of(found);
      long count = found.whole("count");
      table.add(
          column.number(),
          column.name(),
          column.channel().isEmpty() ? "-" : column.use(),
          column.sourcedUnit(),
          found.text("holds").equals("text") && count == 0 ? "text" : String.valueOf(count),
          Wording.figure(found.numberOrNaN("min"), 9),
          Wording.figure(found.numberOrNaN("max"), 9));
    }
    text.append(table.text()).append(trace.notes().isEmpty() ? "" : "\n");
    trace.notes().forEach(note -> text.append("Note: ").append(note).append(".\n"));
    return Wording.printable(text.toString());
  }
}
