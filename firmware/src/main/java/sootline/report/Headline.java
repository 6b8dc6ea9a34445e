package sootline.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import sootline.procedure.rule.Verdict;
import sootline.report.Grid.Tone;
import sootline.report.ReportedValue.LimitFrom;

/** What a reader wants first: the verdict, the values, and what stands against the test. */
record Headline(ReportInput result) {
  private static final int MOST_FAULTS = 40;

  /** A criterion that failed or lacks evidence; {@code owner} is empty for the whole test's. */
  record Fault(String owner, ReportedCriterion criterion) {
    String sentence() {
      return owner + (criterion.message().isEmpty() ? criterion.label() : criterion.message());
    }
  }

  /** The verdict in a sentence. */
  String meaning() {
    return switch (result.verdict()) {
      case PASS -> "The test is valid, and every value is within its limit.";
      case FAIL -> "The test is valid. Over the limit: " + overLimit() + ".";
      case INVALID -> "The test is void, and says nothing for or against the engine.";
      case UNVERIFIED -> "The test lacks evidence, and says nothing for or against the engine.";
    };
  }

  /** A sentence for each limit that the sheet set, to stand wherever the verdict does. */
  List<String> sheetLimits() {
    List<String> sentences = new ArrayList<>();
    for (ReportedValue value : result.values()) {
      if (value.hasLimitFrom(LimitFrom.SHEET)) {
        sentences.add(
            "%s: the limit of %s was set by the sheet; %s."
                .formatted(
                    value.label(),
                    value.amount(value.limit()),
                    Double.isNaN(value.ruleLimit())
                        ? "it gives too little to know the rule's own"
                        : "the rule's own is " + value.amount(value.ruleLimit())));
      }
    }
    return sentences;
  }

  Grid values() {
    Grid grid =
        new Grid(
            "Value", "Measured>", "By meter>", "Deterioration>", "Reported>", "Limit>", "Result");
    boolean counts = result.verdict() == Verdict.PASS || result.verdict() == Verdict.FAIL;
    for (ReportedValue value : result.values()) {
      boolean sheets = value.hasLimitFrom(LimitFrom.SHEET);
      String against =
          value.judged()
              ? (value.over() ? "over" : "within") + (sheets ? " the sheet's limit" : " the limit")
              : "not judged";
      Tone tone = !counts ? Tone.DIM : value.over() ? Tone.BAD : Tone.PLAIN;
      grid.add(
          value.label(),
          (Wording.fixed(value.value(), 2) + " " + value.unit()).strip(),
          value.byMeter().stream()
              .map(each -> Wording.fixed(each, 2))
              .collect(Collectors.joining(" / ")),
          value.amount(value.deterioration()),
          tone.on(value.amount(value.reported())),
          value.amount(value.limit()),
          tone.on(counts ? against : "for information only"));
    }
    return grid;
  }

  List<String> confirmations() {
    return result.confirmations().stream()
        .map(each -> each.label() + (each.doubt().isEmpty() ? "" : ". The doubt: " + each.doubt()))
        .toList();
  }

  /** The test's own failures, then those of its cycles if they are why it is void. */
  List<Fault> failures() {
    List<Fault> faults = new ArrayList<>(failuresOf("", result.criteria()));
    if (voidForItsCycles()) {
      result.details().cycles().stream()
          .flatMap(cycle -> failuresOf(cycle).stream())
          .limit(MOST_FAULTS)
          .forEach(faults::add);
    }
    return faults;
  }

  List<Fault> missingEvidence() {
    return result.criteria().stream()
        .filter(ReportedCriterion::needed)
        .map(criterion -> new Fault("", criterion))
        .toList();
  }

  /** Void cycles that did not void the test, and the reader's notes. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (!voidForItsCycles()) {
      result.details().cycles().stream()
          .flatMap(cycle -> whyVoid(cycle).stream())
          .limit(MOST_FAULTS)
          .forEach(why -> notes.add("void " + why));
    }
    ReportedTrace trace = result.origin().trace();
    for (ReportedTrace.FileColumn column : trace.columns()) {
      if (column.unitFrom().equals("assumed")) {
        notes.add(
            "no unit was found for the column \"%s\", so it is read in %s"
                .formatted(column.name(), column.unit()));
      }
    }
    notes.addAll(trace.notes());
    return notes;
  }

  private boolean voidForItsCycles() {
    return result.criteria().stream()
        .anyMatch(criterion -> criterion.failed() && criterion.id().startsWith("cycles."));
  }

  private static List<String> whyVoid(CycleDetails.Round cycle) {
    return cycle.cause().isEmpty()
        ? failuresOf(cycle).stream().map(Fault::sentence).toList()
        : List.of(owner(cycle) + cycle.cause());
  }

  private static String owner(CycleDetails.Round cycle) {
    return "cycle " + cycle.number() + ": ";
  }

  private static List<Fault> failuresOf(CycleDetails.Round cycle) {
    return failuresOf(owner(cycle), cycle.criteria());
  }

  private static List<Fault> failuresOf(String owner, List<ReportedCriterion> criteria) {
    return criteria.stream()
        .filter(ReportedCriterion::failed)
        .map(criterion -> new Fault(owner, criterion))
        .toList();
  }

  private String overLimit() {
    return result.values().stream()
        .filter(ReportedValue::over)
        .map(ReportedValue::label)
        .collect(Collectors.joining(", "));
  }
}
