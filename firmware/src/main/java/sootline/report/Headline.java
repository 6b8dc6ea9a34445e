package sootline.report;

import static sootline.report.Wording.amount;
import static sootline.report.Wording.list;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import sootline.report.Grid.Tone;

/** What a reader wants first: the verdict, the values, and what stands against the test. */
record Headline(JsonNode result) {
  private static final int MOST_FAULTS = 40;

  /** A criterion that failed or lacks evidence; {@code cycle} is empty for the whole test's. */
  record Fault(String cycle, JsonNode criterion) {
    String sentence() {
      String message = criterion.path("message").asText(criterion.path("label").asText());
      return cycle.isEmpty() ? message : "cycle " + cycle + ": " + message;
    }
  }

  String verdict() {
    return result.path("verdict").asText();
  }

  String title() {
    String procedure = result.path("procedure").asText();
    return switch (procedure) {
      case "federal" -> "Federal smoke test, 40 CFR 86.884";
      case "california" -> "California off-road smoke test";
      case "nonroad-1065" -> "Nonroad smoke test, 40 CFR part 1065";
      case "locomotive" -> "Locomotive smoke test, 40 CFR 92.131";
      case "locomotive-1033" -> "Locomotive smoke test, 40 CFR 1033.525";
      case "nte" -> "Not-to-exceed smoke test, 40 CFR 86.1372";
      default -> "Smoke test (" + procedure + ")";
    };
  }

  /** The verdict in a sentence. */
  String meaning() {
    return switch (verdict()) {
      case "PASS" -> "The test is valid, and every value is within its limit.";
      case "FAIL" -> "The test is valid. Over the limit: " + overLimit() + ".";
      case "INVALID" -> "The test is void, and says nothing for or against the engine.";
      default -> "The test lacks evidence, and says nothing for or against the engine.";
    };
  }

  boolean counts() {
    return verdict().equals("PASS") || verdict().equals("FAIL");
  }

  Grid values() {
    Grid grid =
        new Grid(
            "Value", "Measured>", "By meter>", "Deterioration>", "Reported>", "Limit>", "Result");
    for (JsonNode value : result.path("values")) {
      String unit = value.path("unit").asText();
      boolean over = !value.path("within_limit").asBoolean(true);
      String against =
          !value.path("limit").isNumber()
              ? "not judged"
              : over ? "over the limit" : "within the limit";
      Tone tone = !counts() ? Tone.DIM : over ? Tone.BAD : Tone.PLAIN;
      grid.add(
          value.path("label").asText(),
          (Wording.fixed(value.path("value"), 2) + " " + unit).strip(),
          list(value.path("by_meter")).stream()
              .map(each -> Wording.fixed(each, 2))
              .collect(Collectors.joining(" / ")),
          amount(value.path("deterioration"), 3, unit),
          tone.on(amount(value.path("reported"), 3, unit)),
          amount(value.path("limit"), 3, unit),
          tone.on(counts() ? against : "for information only"));
    }
    return grid;
  }

  /** The test's own failures, then those of its cycles if they are why it is void. */
  List<Fault> failures() {
    List<Fault> faults = new ArrayList<>();
    addFailures("", result, faults);
    if (faults.stream()
        .anyMatch(fault -> fault.criterion.path("id").asText().startsWith("cycles."))) {
      faults.addAll(cycleFailures());
    }
    return faults;
  }

  List<Fault> cycleFailures() {
    List<Fault> faults = new ArrayList<>();
    for (JsonNode cycle : result.path("cycles")) {
      addFailures(cycle.path("number").asText(), cycle, faults);
    }
    return faults.subList(0, Math.min(faults.size(), MOST_FAULTS));
  }

  List<Fault> missingEvidence() {
    return list(result.path("criteria")).stream()
        .filter(criterion -> criterion.path("needed").asBoolean())
        .map(criterion -> new Fault("", criterion))
        .toList();
  }

  /** The procedure's warnings, void cycles that did not void the test, and the reader's notes. */
  List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    result.path("warnings").forEach(warning -> remarks.add(warning.asText()));
    List<Fault> shown = failures();
    cycleFailures().stream()
        .filter(fault -> !shown.contains(fault))
        .forEach(fault -> remarks.add("void " + fault.sentence()));
    for (JsonNode column : result.path("trace").path("columns")) {
      if (column.path("unit_from").asText().equals("assumed")) {
        remarks.add(
            "the column \"%s\" gives no unit, and is read in %s"
                .formatted(column.path("name").asText(), column.path("unit").asText()));
      }
    }
    result.path("trace").path("notes").forEach(note -> remarks.add(note.asText()));
    return remarks;
  }

  private static void addFailures(String cycle, JsonNode owner, List<Fault> faults) {
    for (JsonNode criterion : owner.path("criteria")) {
      if (criterion.path("status").asText().equals("failed")) {
        faults.add(new Fault(cycle, criterion));
      }
    }
  }

  private String overLimit() {
    return list(result.path("values")).stream()
        .filter(value -> !value.path("within_limit").asBoolean(true))
        .map(value -> value.path("label").asText())
        .collect(Collectors.joining(", "));
  }
}
