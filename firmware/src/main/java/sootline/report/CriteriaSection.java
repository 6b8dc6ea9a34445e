package sootline.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sootline.report.Grid.Tone;

/** Every criterion with its paragraph: the whole test's, then the cycles' side by side. */
record CriteriaSection(JsonNode result) implements Section {
  private static final int CYCLES_ABREAST = 6;

  @Override
  public void writeTo(Markup page) {
    Grid grid = new Grid("Criterion", "Measured>", "Allowed", "Result", "Rule");
    for (JsonNode criterion : result.path("criteria")) {
      grid.add(
          criterion.path("label").asText(),
          tone(criterion).on(measured(criterion)),
          criterion.path("allowed").asText(),
          tone(criterion).on(status(criterion)),
          Wording.paragraph(criterion));
    }
    grid.writeTo(page.element("h2", "Criteria of the test"), "small");
    List<JsonNode> cycles = CycleSection.shown(result);
    for (int from = 0; from < cycles.size(); from += CYCLES_ABREAST) {
      page.element(
          "h2", from == 0 ? "Criteria of each cycle" : "Criteria of each cycle, continued");
      abreast(cycles.subList(from, Math.min(cycles.size(), from + CYCLES_ABREAST)))
          .writeTo(page, "small");
    }
  }

  private static Grid abreast(List<JsonNode> cycles) {
    Grid grid = new Grid("Criterion", "Allowed");
    Map<String, JsonNode> byLabel = new LinkedHashMap<>();
    for (JsonNode cycle : cycles) {
      grid.addColumn("Cycle " + cycle.path("number").asText() + ">");
      cycle
          .path("criteria")
          .forEach(each -> byLabel.putIfAbsent(each.path("label").asText(), each));
    }
    grid.addColumn("Rule");
    byLabel.forEach(
        (label, first) -> {
          List<Object> row = new ArrayList<>(List.of(label, first.path("allowed").asText()));
          cycles.forEach(cycle -> row.add(cell(cycle, label)));
          row.add(Wording.paragraph(first));
          grid.add(row.toArray());
        });
    return grid;
  }

  /** A failure is marked in words too, for a print in black and white. */
  private static Grid.Cell cell(JsonNode cycle, String label) {
    for (JsonNode criterion : cycle.path("criteria")) {
      if (criterion.path("label").asText().equals(label)) {
        String figure =
            Wording.figure(criterion.path("measured"), tone(criterion) == Tone.BAD ? 3 : 2);
        return switch (criterion.path("status").asText()) {
          case "passed" -> Tone.PLAIN.on(figure.isEmpty() ? "passed" : figure);
          case "failed" -> Tone.BAD.on(figure.isEmpty() ? "failed" : "failed: " + figure);
          default -> Tone.DIM.on("not checked");
        };
      }
    }
    return Tone.DIM.on("–");
  }

  private static String measured(JsonNode criterion) {
    return Wording.amount(criterion.path("measured"), 3, criterion.path("unit").asText());
  }

  private static String status(JsonNode criterion) {
    String status = criterion.path("status").asText();
    return status.equals("not-checked")
        ? "not checked: " + criterion.path("message").asText()
        : status;
  }

  private static Tone tone(JsonNode criterion) {
    return switch (criterion.path("status").asText()) {
      case "passed" -> Tone.PLAIN;
      case "failed" -> Tone.BAD;
      default -> criterion.path("needed").asBoolean() ? Tone.BAD : Tone.DIM;
    };
  }
}
