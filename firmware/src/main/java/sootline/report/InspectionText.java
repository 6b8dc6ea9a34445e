package sootline.report;

import com.fasterxml.jackson.databind.JsonNode;

/** What {@code inspect} found, as plain text. */
public final class InspectionText {
  private InspectionText() {}

  public static String write(JsonNode inspection) {
    StringBuilder text = new StringBuilder(inspection.path("file").asText());
    text.append(": ").append(Wording.form(inspection)).append('\n');
    text.append(Wording.extent(inspection)).append("\n\n");
    Grid table = new Grid("#>", "Name", "Channel", "Unit", "Values>", "Min>", "Max>");
    for (JsonNode column : inspection.path("columns")) {
      boolean words =
          column.path("holds").asText().equals("text") && column.path("count").asLong() == 0;
      table.add(
          column.path("column").asText(),
          column.path("name").asText(),
          column.hasNonNull("channel") ? Wording.channel(column) : "-",
          Wording.unit(column),
          words ? "text" : column.path("count").asText(),
          Wording.figure(column.path("min"), 9),
          Wording.figure(column.path("max"), 9));
    }
    text.append(table.text()).append(inspection.path("notes").isEmpty() ? "" : "\n");
    for (JsonNode note : inspection.path("notes")) {
      text.append("Note: ").append(note.asText()).append(".\n");
    }
    return Wording.printable(text.toString());
  }
}
