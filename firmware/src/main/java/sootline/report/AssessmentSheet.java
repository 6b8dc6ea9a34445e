package sootline.report;

import java.util.List;
import sootline.stack.StackSite;
import sootline.stack.qa.Assessment;
import sootline.stack.qa.Assessment.Measure;
import sootline.stack.qa.Assessment.Taken;
import sootline.stack.qa.Routine;

/** An audit, a zero alignment or a daily check as one HTML page to print and sign. */
public final class AssessmentSheet {
  private AssessmentSheet() {}

  /** {@code signedAs} names the record that holds it. */
  public static String write(Assessment made, StackSite site, StackOrigin origin, String signedAs) {
    String title = Wording.capital(made.kind().noun());
    String ended =
        StackWords.moment(site.clock(), made.timeS()) + " (" + StackWords.zone(site.clock()) + ")";
    Markup page =
        StackSheets.begin(
            title + " of the opacity monitor",
            "After 40 CFR part 60, appendix F, Procedure 3",
            PageMargins.shortened(origin.source()) + " · " + title + " " + made.id(),
            origin.simulated());
    page.open("div", "class", "tight");
    switch (made.outcome()) {
      case PASSED ->
          StackSheets.verdict(page, "pass", "PASSED", "Each figure is within its limit.");
      case FAILED ->
          StackSheets.verdict(
              page,
              "fail",
              "FAILED",
              made.failures() + ". The monitor is out of control until one passes.");
      case ABANDONED ->
          StackSheets.verdict(
              page, "unverified", "ABANDONED", "It was not finished, and counts for nothing.");
    }
    StackSheets.facts(
        page,
        "Company",
        site.particulars().company(),
        "Process unit",
        site.particulars().process(),
        "Monitor",
        site.particulars().monitor(),
        "Ended",
        ended
            + ", by "
            + made.by()
            + (made.remark().isEmpty() ? "" : ". " + Wording.sentence(made.remark())),
        "Exit path over the meter's",
        Wording.figure(made.pathRatio(), 4),
        "Signed record",
        origin.source() + ", " + signedAs);
    Grid measures = new Grid("Measure", "Value>", "At most>", "Outcome");
    for (Measure measure : made.measures()) {
      measures.add(
          measure.name(),
          Wording.fixed(measure.value(), 2),
          Wording.figure(measure.limit(), 2),
          measure.passed() ? "passed" : Grid.Tone.BAD.on("failed"));
    }
    page.element("h2", "Findings, in points of opacity at the stack's exit");
    measures.writeTo(page, "");
    errors(page, made);
    readings(page, made.readings());
    StackSheets.signature(page, "I made this " + made.kind().noun() + " as it is recorded here.");
    return page.finish();
  }

  private static void errors(Markup page, Assessment made) {
    Grid grid = new Grid("Filter", "Readings>", "Mean of d>", "s>", "t>", "t·s/√n>", "Error>");
    for (List<Taken> series : Routine.byFilter(made.readings())) {
      Routine.errorOf(series)
          .ifPresent(
              error ->
                  grid.add(
                      series.get(0).name(),
                      error.count(),
                      Wording.fixed(error.meanDifference(), 2),
                      Wording.fixed(error.deviation(), 2),
                      Wording.fixed(error.t(), 3),
                      Wording.fixed(error.confidence(), 2),
                      Wording.fixed(error.errorPct(), 2)));
    }
    if (!grid.isEmpty()) {
      page.element("h2", "Calibration error");
      grid.writeTo(page, "");
      page.aside(
          "Error = |mean of d| + t·s/√n, where d is a reading less the filter's value at the exit.");
    }
  }

  private static void readings(Markup page, List<Taken> readings) {
    Grid grid =
        new Grid(
            "No.", "In the beam", "Certified, %>", "At the exit, %>", "Read, %>", "d>", "Remark");
    for (int at = 0; at < readings.size(); at++) {
      Taken taken = readings.get(at);
      grid.add(
          at + 1,
          taken.name(),
          Wording.figure(taken.certifiedPct(), 2),
          Wording.fixed(taken.expectedPct(), 2),
          Wording.fixed(taken.readPct(), 2),
          Wording.fixed(taken.difference(), 2),
          taken.retaken()
              ? "set aside, to be read again"
              : Double.isNaN(taken.readPct()) ? "no reading" : "");
    }
    if (!grid.isEmpty()) {
      page.element("h2", "Readings, in order");
      grid.writeTo(page, "small");
    }
  }
}
