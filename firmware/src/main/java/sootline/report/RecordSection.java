package sootline.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;

/** What the regulation wants recorded, where the result came from, and the place to sign. */
record RecordSection(JsonNode result) implements Section {
  @Override
  public void writeTo(Markup page) {
    page.element("h2", "Test information").open("table", "class", "facts small");
    String group = "";
    for (JsonNode item : result.path("information")) {
      if (!item.path("group").asText().equals(group)) {
        group = item.path("group").asText();
        page.open("tr").element("th", group, "colspan", 2).close();
      }
      fact(page, item.path("label").asText(), item.path("value").asText());
    }
    page.close().open("div", "class", "whole");
    writeOrigin(page);
    page.element("h2", "Signatures").open("div", "class", "sign");
    for (String role : List.of("Tested by", "Approved by")) {
      page.element("span", role + " (name)").element("span", "Signature").element("span", "Date");
    }
    page.close().close();
  }

  private void writeOrigin(Markup page) {
    JsonNode trace = result.path("trace");
    page.element("h2", "Origin of this result").open("table", "class", "facts small");
    fact(page, "Software", "Sootline " + result.path("software").asText());
    fact(page, "Test id", result.path("test_id").asText());
    boolean unsure = !result.path("started_clock_synchronised").asBoolean(true);
    fact(
        page,
        "Started",
        result.path("started").asText() + (unsure ? " (clock not synchronised)" : ""));
    fact(page, "Started by", result.path("started_by").asText());
    fact(
        page,
        "Check records (seq)",
        Wording.list(result.path("checks")).stream()
            .map(JsonNode::asText)
            .collect(Collectors.joining(", ")));
    fact(page, "Trace file", trace.path("file").asText());
    fact(
        page,
        "Trace",
        Wording.extent(trace) + (trace.has("format") ? "; " + Wording.form(trace) : ""));
    for (JsonNode column : trace.path("columns")) {
      String unit = Wording.unit(column);
      fact(
          page,
          "Column %s, %s".formatted(column.path("column").asText(), column.path("name").asText()),
          Wording.channel(column) + (unit.isEmpty() ? "" : ", in " + unit));
    }
    fact(page, "Trace SHA-256", trace.path("sha256").asText());
    fact(page, "Sheet file", result.path("sheet_file").asText());
    fact(page, "Sheet SHA-256", result.path("sheet_sha256").asText());
    page.close();
  }

  private static void fact(Markup page, String label, String value) {
    if (!value.isEmpty()) {
      page.open("tr").element("td", label).element("td", value).close();
    }
  }
}
