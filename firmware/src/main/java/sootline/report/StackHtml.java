package sootline.report;

import java.io.IOException;
import java.util.List;
import sootline.provisioning.StackSettings;
import sootline.stack.Cause;
import sootline.stack.Slots;
import sootline.stack.StackSite;
import sootline.stack.tally.Episode;
import sootline.stack.tally.StackReport;

/**
 * The report of 40 CFR 60.7 as one HTML page to print and sign: Figure 1's summary on the first
 * sheet, a calendar, and then each excess and outage.
 */
public final class StackHtml {
  /** The page is sent on after so many rows, so that its size is not bound by the heap. */
  private static final int ROWS_AT_ONCE = 500;

  private StackHtml() {}

  public static void write(
      StackReport report, StackOrigin origin, boolean summaryOnly, java.io.Writer out)
      throws IOException {
    StackWords words = new StackWords(report, origin);
    Markup page =
        StackSheets.begin(
            summaryOnly ? "Summary report" : "Excess emissions report",
            "Opacity excess emission and monitoring system performance, after 40 CFR 60.7",
            PageMargins.shortened(origin.source()) + " · " + words.span(),
            origin.simulated());
    StackSheets.verdict(
        page,
        report.fullReportNeeded() ? "invalid" : "unverified",
        words.verdict(),
        words.grounds()
            + (summaryOnly && report.fullReportNeeded() ? " This is only the summary." : ""));
    form(page, report, words);
    page.element("h2", "Calendar", "class", "new-sheet");
    new StackCalendar(report.days()).writeTo(page);
    if (!summaryOnly) {
      for (Episode.Kind kind : Episode.Kind.values()) {
        list(page, report.episodes(kind), kind, words, out);
      }
      new StackQualitySection(report, words).writeTo(page);
      method(page, report.site(), origin);
    }
    page.open("div", "class", "whole").element("h2", "Changes since the last report");
    page.aside("In the monitoring system, the process or its controls. To be filled in by hand.");
    out.write(page.element("div", "", "class", "lines").finish());
  }

  private static void form(Markup page, StackReport report, StackWords words) {
    StackSettings.Particulars site = report.site().particulars();
    StackSheets.facts(
        page,
        "Pollutant",
        "Opacity",
        "Reporting period",
        words.span(),
        "Company",
        site.company(),
        "Address",
        site.address(),
        "Emission limitation",
        words.limits(),
        "Monitor manufacturer and model",
        site.monitor(),
        "Date of latest CMS certification or audit",
        report
            .quality()
            .latestAudit()
            .map(audit -> StackWords.day(report.clock().day(audit.timeS())) + " (audit)")
            .orElse(""),
        "Process unit description",
        site.process(),
        "Total source operating time",
        StackWords.minutes(report.operatingS()) + " minutes");
    page.open("div", "class", "pair wide");
    for (Cause.Of of : Cause.Of.values()) {
      page.open("div")
          .element(
              "h2", of == Cause.Of.EXCESS ? "Emission data summary" : "CMS performance summary");
      words.summary(of).writeTo(page, "form");
      page.close();
    }
    page.close();
    List<String> remarks = words.remarks();
    if (!remarks.isEmpty()) {
      page.element("h2", "Remarks").open("ul");
      remarks.forEach(remark -> page.element("li", remark));
      page.close();
    }
    StackSheets.signature(
        page,
        "I certify that the information contained in this report is true, accurate, and complete.");
  }

  private static void list(
      Markup page, List<Episode> episodes, Episode.Kind kind, StackWords words, java.io.Writer out)
      throws IOException {
    if (episodes.isEmpty() && StackWords.none(kind).isEmpty()) {
      return;
    }
    page.element("h2", StackWords.title(kind));
    if (episodes.isEmpty()) {
      page.element("p", StackWords.none(kind));
    }
    for (int from = 0; from < episodes.size(); from += ROWS_AT_ONCE) {
      words
          .list(episodes.subList(from, Math.min(episodes.size(), from + ROWS_AT_ONCE)))
          .writeTo(page, "small episodes");
      out.write(page.drain());
    }
  }

  private static void method(Markup page, StackSite site, StackOrigin origin) {
    page.open("div", "class", "whole").element("h2", "How the figures were made");
    StackSheets.facts(
        page,
        "Readings",
        origin.source(),
        "Operating time",
        site.operatingFrom().isEmpty()
            ? "All time counts"
            : "Each minute with " + site.operatingFrom() + ", or in which that is not known",
        "Conversion factor",
        site.pathRatio() == 1
            ? "None"
            : "The stack's exit path is "
                + Wording.figure(site.pathRatio(), 4)
                + " times the meter's",
        "A valid period",
        "Has a good reading in %d of its %d ten-second slots. Any other period of operation is downtime"
            .formatted(site.limit().points(), Slots.COUNT),
        "Opacity of an excess",
        site.limit().minutesPerHour().isPresent()
            ? "The highest ten-second mean of each period. Only the time past the hour's minutes is counted"
            : "The mean of each period's operating minutes, rounded to the digits of the limit");
    page.close();
  }
}
