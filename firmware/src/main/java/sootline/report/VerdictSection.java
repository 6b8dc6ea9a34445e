package sootline.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sootline.procedure.Sheet;
import sootline.report.Grid.Tone;
import sootline.report.ReportedValue.LimitFrom;

/**
 * The first page: the verdict, and all that a signer must know of it. The failures, which can fill
 * a page, come after the warnings and confirmations.
 */
record VerdictSection(ReportInput result) implements Section {
  private static final int SURELY_ON_THE_PAGE = 6;

  @Override
  public void writeTo(Markup page) {
    Headline outcome = new Headline(result);
    page.open("header").element("h1", result.title()).element("p", subtitle()).close();
    openVerdict(page, result);
    page.close();
    if (result.values().isEmpty()) {
      page.element("p", "No smoke value could be worked out.");
    } else {
      outcome.values().writeTo(page, "values");
      page.aside(basis());
    }
    int remarks = outcome.confirmations().size() + result.warnings().size();
    if (remarks > SURELY_ON_THE_PAGE) {
      page.element(
          "p", remarks + " confirmations and warnings follow, and may run on to the next page.");
    }
    writeInstruments(page);
    writeList(page, "Confirmed in the sheet", outcome.confirmations());
    writeList(page, "Warnings", result.warnings());
    writeFailures(page, outcome.failures());
    writeList(
        page,
        "Missing evidence",
        outcome.missingEvidence().stream()
            .map(fault -> fault.criterion().label() + ": " + fault.sentence())
            .toList());
    writeList(page, "Notes", outcome.notes());
  }

  /** The box of the verdict, left open. */
  static void openVerdict(Markup page, ReportInput result) {
    Headline outcome = new Headline(result);
    if (result.simulated()) {
      page.element(
          "p",
          "Simulated: these readings come from no real engine or meter.",
          "class",
          "simulated");
    }
    String verdict = result.verdict().name();
    page.open("div", "class", "verdict " + verdict.toLowerCase(Locale.ROOT));
    page.element("strong", verdict).element("span", outcome.meaning());
    outcome.sheetLimits().forEach(limit -> page.element("p", limit));
    if (!outcome.confirmations().isEmpty()) {
      page.element(
          "p",
          "It rests on a person's word: see the confirmations below."
              + result
                  .item(Sheet.CONFIRMED_BY.label())
                  .map(who -> " Confirmed by " + who + ".")
                  .orElse(""));
    }
  }

  private void writeInstruments(Markup page) {
    String unit = result.origin().unit();
    String absent = result.origin().testId().isEmpty() ? "none, judged from a file" : "not given";
    page.element("h2", "Instruments").element("p", "Unit: " + (unit.isEmpty() ? absent : unit));
    OpticalPaths paths = new OpticalPaths(result);
    paths.meters().writeTo(page, "");
    page.aside(paths.formula());
  }

  private static void writeFailures(Markup page, List<Headline.Fault> failures) {
    Grid grid = new Grid("What failed", "Measured>", "Allowed>", "Off by>", "Rule");
    for (Headline.Fault fault : failures) {
      ReportedCriterion criterion = fault.criterion();
      grid.add(
          Wording.sentence(fault.sentence()),
          criterion.amount(criterion.measured()),
          Double.isNaN(criterion.measured()) ? "" : criterion.allowed(),
          Tone.BAD.on(criterion.amount(criterion.offBy())),
          criterion.paragraph());
    }
    if (!grid.isEmpty()) {
      grid.writeTo(page.element("h2", "Why the test is void"), "");
    }
  }

  private static void writeList(Markup page, String heading, List<String> items) {
    if (!items.isEmpty()) {
      page.element("h2", heading).open("ul");
      items.forEach(item -> page.element("li", Wording.sentence(item)));
      page.close();
    }
  }

  private String basis() {
    boolean unsourced =
        result.values().stream().anyMatch(value -> value.hasLimitFrom(LimitFrom.NOT_RECORDED));
    return joined(
        " ",
        new OpticalPaths(result).ofTables(),
        "Each value is rounded once, half to even; one equal to its limit complies.",
        result.details().basis(),
        unsourced
            ? "This result does not record whether the rule or the sheet set its limits."
            : "");
  }

  private String subtitle() {
    String test = result.item("Test number").orElse(result.origin().testId());
    String start = result.origin().start();
    return joined(
        " · ",
        result.engine().isEmpty() ? "" : "Engine " + result.engine(),
        test.isEmpty() ? "" : "Test " + test,
        result.item("Site").orElse(""),
        start.isEmpty()
            ? result.item(ReportInput.DATE).map(Dates::moment).orElse("No date given")
            : start);
  }

  private static String joined(String separator, String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(separator));
  }
}
