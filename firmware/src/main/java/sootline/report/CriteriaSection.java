package sootline.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sootline.report.CycleDetails.Round;
import sootline.report.Grid.Tone;

/** Every criterion with its paragraph: the whole test's, then the cycles' side by side. */
record CriteriaSection(ReportInput result) implements Section {
  private static final int CYCLES_ABREAST = 6;

  @Override
  public void writeTo(Markup page) {
    Grid grid = new Grid("Criterion", "Measured>", "Allowed", "Result", "Rule");
    for (ReportedCriterion criterion : result.criteria()) {
      grid.add(
          criterion.label(),
          tone(criterion).on(criterion.amount(criterion.measured())),
          criterion.allowed(),
          tone(criterion).on(status(criterion)),
          criterion.paragraph());
    }
    grid.writeTo(page.element("h2", "Criteria of the test"), "small");
    List<Round> cycles = CycleDetails.shown(result.details().cycles());
    for (int from = 0; from < cycles.size(); from += CYCLES_ABREAST) {
      page.element(
          "h2", from == 0 ? "Criteria of each cycle" : "Criteria of each cycle, continued");
      abreast(cycles.subList(from, Math.min(cycles.size(), from + CYCLES_ABREAST)))
          .writeTo(page, "small");
    }
  }

  private static Grid abreast(List<Round> cycles) {
    Grid grid = new Grid("Criterion", "Allowed");
    Map<String, ReportedCriterion> byLabel = new LinkedHashMap<>();
    for (Round cycle : cycles) {
      grid.addColumn("Cycle " + cycle.number() + ">");
      cycle.criteria().forEach(each -> byLabel.putIfAbsent(each.label(), each));
    }
    grid.addColumn("Rule");
    byLabel.forEach(
        (label, first) -> {
          List<Object> row = new ArrayList<>(List.of(label, first.allowed()));
          cycles.forEach(cycle -> row.add(cell(cycle, label)));
          row.add(first.paragraph());
          grid.add(row.toArray());
        });
    return grid;
  }

  /** A failure is marked in words too, for a print in black and white. */
  private static Grid.Cell cell(Round cycle, String label) {
    for (ReportedCriterion criterion : cycle.criteria()) {
      if (criterion.label().equals(label)) {
        String figure = Wording.figure(criterion.measured(), tone(criterion) == Tone.BAD ? 3 : 2);
        return switch (criterion.status()) {
          case PASSED -> Tone.PLAIN.on(figure.isEmpty() ? "passed" : figure);
          case FAILED -> Tone.BAD.on(figure.isEmpty() ? "failed" : "failed: " + figure);
          case NOT_CHECKED -> Tone.DIM.on("not checked");
        };
      }
    }
    return Tone.DIM.on("–");
  }

  /** Why a criterion failed is on the first page. */
  private static String status(ReportedCriterion criterion) {
    return switch (criterion.status()) {
      case PASSED -> Wording.because("passed", criterion.message());
      case FAILED -> "failed";
      case NOT_CHECKED -> Wording.because("not checked", criterion.message());
    };
  }

  private static Tone tone(ReportedCriterion criterion) {
    return switch (criterion.status()) {
      case PASSED -> Tone.PLAIN;
      case FAILED -> Tone.BAD;
      case NOT_CHECKED -> criterion.needed() ? Tone.BAD : Tone.DIM;
    };
  }
}
