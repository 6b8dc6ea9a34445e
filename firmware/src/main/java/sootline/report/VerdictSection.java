package sootline.report;

import static sootline.report.Wording.amount;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sootline.report.Grid.Tone;

/** The top of the report: the verdict, the values, and what failed by how much. */
record VerdictSection(Headline outcome) implements Section {
  @Override
  public void writeTo(Markup page) {
    JsonNode result = outcome.result();
    page.open("header").element("h1", outcome.title()).element("p", subtitle(result)).close();
    if (result.path("simulated").asBoolean()) {
      page.element(
          "p",
          "Simulated: these readings come from no real engine or meter.",
          "class",
          "simulated");
    }
    page.open("div", "class", "verdict " + outcome.verdict().toLowerCase(Locale.ROOT));
    page.element("strong", outcome.verdict()).element("span", outcome.meaning()).close();
    Grid values = outcome.values();
    if (values.isEmpty()) {
      page.element("p", "No smoke value could be worked out.");
    } else {
      values.writeTo(page, "values");
      page.element("p", basis(result), "class", "aside");
    }
    writeFailures(page);
    writeList(
        page,
        "Missing evidence",
        outcome.missingEvidence().stream().map(VerdictSection::lack).toList());
    writeList(page, "Notes", outcome.remarks());
  }

  private void writeFailures(Markup page) {
    Grid grid = new Grid("What failed", "Measured>", "Allowed>", "Off by>", "Rule");
    for (Headline.Fault fault : outcome.failures()) {
      JsonNode criterion = fault.criterion();
      String unit = criterion.path("unit").asText();
      grid.add(
          Wording.sentence(fault.sentence()),
          amount(criterion.path("measured"), 3, unit),
          criterion.path("measured").isNumber() ? criterion.path("allowed").asText() : "",
          Tone.BAD.on(amount(criterion.path("off_by"), 3, unit)),
          Wording.paragraph(criterion));
    }
    if (!grid.isEmpty()) {
      grid.writeTo(page.element("h2", "Why the test is void"), "");
    }
  }

  private static String lack(Headline.Fault fault) {
    return fault.criterion().path("label").asText() + ": " + fault.sentence();
  }

  private static void writeList(Markup page, String heading, List<String> items) {
    if (!items.isEmpty()) {
      page.element("h2", heading).open("ul");
      items.forEach(item -> page.element("li", Wording.sentence(item)));
      page.close();
    }
  }

  private static String basis(JsonNode result) {
    String path = amount(result.path("standard_path_m"), 4, "m");
    return (path.isEmpty() ? "" : "Opacity is at a path of " + path + ". ")
        + "Each value is rounded once, half to even; one equal to its limit complies."
        + (result.has("replicates") ? " The values are means over the valid replicates." : "");
  }

  private static String subtitle(JsonNode result) {
    String engine = result.path("engine").asText();
    String test = item(result, "Test number", result.path("test_id").asText());
    return Stream.of(
            engine.isEmpty() ? "" : "Engine " + engine,
            test.isEmpty() ? "" : "Test " + test,
            item(result, "Site", ""),
            item(result, "Date and time", result.path("started").asText()))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" · "));
  }

  private static String item(JsonNode result, String label, String otherwise) {
    return Wording.list(result.path("information")).stream()
        .filter(item -> item.path("label").asText().equals(label))
        .map(item -> item.path("value").asText())
        .findFirst()
        .orElse(otherwise);
  }
}
