package sootline.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sootline.input.BadInput;
import sootline.procedure.Sheet;
import sootline.procedure.rule.Verdict;
import sootline.smoke.Trace;

/** A vehicle's test on one page of A4 or Letter. Whatever could overflow it is cut, and says so. */
public final class Certificate {
  private static final int MOST_PLOTS = 9;
  private static final int MOST_FACTS = 7;
  private static final int MOST_REMARKS = 4;
  private static final int MOST_METERS = 2;
  private static final int LONGEST_REMARK = 230;
  private static final double PLOT_WIDTH = Drawing.FULL_WIDTH / 3;

  private final ReportInput result;
  private final AccelerationDetails details;
  private final Headline outcome;
  private final Markup page = new Markup();

  private Certificate(ReportInput result, AccelerationDetails details) {
    this.result = result;
    this.details = details;
    outcome = new Headline(result);
  }

  public static boolean isMadeOf(JsonNode result) {
    return result.has("accelerations");
  }

  /** {@code unit} and {@code recordHash} are empty for a test that was judged from a file. */
  public static String write(JsonNode json, Trace trace, String unit, String recordHash) {
    ReportInput result = ReportInput.of(json, unit);
    if (!(result.details() instanceof AccelerationDetails details)) {
      throw new BadInput(
          "only a snap or free-acceleration test has a certificate; ask for the report instead");
    }
    return new Certificate(result, details).write(trace, recordHash);
  }

  private String write(Trace trace, String recordHash) {
    HtmlReport.begin(
        page,
        ("Certificate " + result.engine()).strip() + ": " + result.verdict(),
        HtmlReport.styleSheet("report.css") + HtmlReport.styleSheet("certificate.css"));
    writeVerdict();
    page.open("div", "class", "parties");
    writeFacts("Shop and inspector", Stream.concat(items("Shop"), people()));
    writeFacts("Vehicle and owner", items("Vehicle"));
    writeFacts("Engine", engine());
    page.close();
    writePlots(trace);
    writeMeters();
    writeRemarks();
    page.aside(
        details.basis()
            + (details.unit().equals("%")
                ? " Peaks are at the standard path of "
                    + OpticalPaths.metres(result.standardPathM())
                    + ", and plots at the meter's own."
                : ""));
    page.open("div", "class", "sign")
        .element("span", "Inspector (name)")
        .element("span", "Signature")
        .element("span", "Date")
        .close();
    ReportedOrigin origin = result.origin();
    page.element(
        "p",
        (recordHash.isEmpty()
                ? "Judged from a file, and not signed. Trace SHA-256 %s. Sheet SHA-256 %s."
                    .formatted(origin.traceSha256(), origin.sheetSha256())
                : "Unit %s, test %s. Hash of the signed record: %s."
                    .formatted(origin.unit(), origin.testId(), recordHash))
            + " Sootline %s, revision %d of the rules."
                .formatted(origin.software(), result.revision()),
        "class",
        "aside origin");
    return page.finish();
  }

  private void writeVerdict() {
    boolean counts = result.verdict() == Verdict.PASS || result.verdict() == Verdict.FAIL;
    String start = result.origin().start();
    page.open("header").element("h1", result.title() + (counts ? ": certificate" : ": no result"));
    page.element(
            "p",
            (start.isEmpty()
                    ? result.item(ReportInput.DATE).map(Dates::moment).orElse("No date given")
                    : start)
                + result
                    .item(Sheet.SITE.label())
                    .map(site -> " · " + PageMargins.shortened(site))
                    .orElse(""))
        .close();
    VerdictSection.openVerdict(page, result);
    for (ReportedValue value : result.values()) {
      page.element(
          "p",
          value.judged()
              ? "%s: %s%s. Limit: %s, from %s."
                  .formatted(
                      value.label(),
                      value.amount(value.reported()),
                      counts ? "" : ", for information only",
                      value.amount(value.limit()),
                      details.limitSource())
              : value.label() + ": " + value.amount(value.reported()) + ".");
    }
    page.close();
  }

  private Stream<ReportInput.Item> items(String group) {
    return result.information().stream()
        .filter(item -> item.group().equals(group) && !item.label().endsWith("confirmed"));
  }

  private Stream<ReportInput.Item> people() {
    return items("Test")
        .filter(item -> item.label().endsWith("operator") || item.label().startsWith("Inspector"))
        .map(
            item ->
                item.label().equals(Sheet.OPERATOR.label())
                    ? new ReportInput.Item("", "Inspector", item.value())
                    : item);
  }

  private Stream<ReportInput.Item> engine() {
    String oil = "Oil temperature";
    return Stream.concat(
        Stream.of(
            new ReportInput.Item(
                "",
                oil,
                Double.isNaN(details.oilC())
                    ? "not measured"
                    : Wording.amount(details.oilC(), 0, "°C"))),
        items("Engine").filter(item -> !item.label().equals(oil)));
  }

  private void writeFacts(String heading, Stream<ReportInput.Item> facts) {
    List<ReportInput.Item> shown = facts.limit(MOST_FACTS).toList();
    page.open("div").element("h2", heading);
    page.aside(shown.isEmpty() ? "Not given" : "");
    shown.forEach(
        item ->
            page.open("p")
                .element("span", item.label(), "class", "dim")
                .text(PageMargins.shortened(item.value()))
                .close());
    page.close();
  }

  private void writePlots(Trace trace) {
    List<AccelerationDetails.Burst> all = details.bursts();
    List<AccelerationDetails.Burst> shown =
        all.subList(Math.max(0, all.size() - MOST_PLOTS), all.size());
    Curves curves = new Curves(result, trace);
    List<StripChart> charts = new ArrayList<>();
    for (AccelerationDetails.Burst burst : shown) {
      StripChart chart =
          new StripChart(
              curves,
              burst.fromS(),
              burst.toS(),
              PLOT_WIDTH,
              shown.size() > 6 ? 30 : 62,
              List.of());
      AccelerationDetails.mark(chart, burst, "");
      charts.add(chart);
    }
    curves.read();
    page.element(
        "h2",
        "Accelerations"
            + (shown.size() < all.size() ? ", the last " + MOST_PLOTS : "")
            + (details.speedMeasured() ? "" : " (speed was not measured)"));
    page.aside(shown.isEmpty() ? "None was found." : "").open("div", "class", "trio");
    double peak = charts.stream().mapToDouble(StripChart::peak).max().orElse(1);
    for (int at = 0; at < shown.size(); at++) {
      AccelerationDetails.Burst burst = shown.get(at);
      String speed =
          Double.isNaN(burst.topRpm()) ? "" : ", " + Wording.amount(burst.topRpm(), 0, "rpm");
      page.open("figure")
          .element(
              "h3",
              "%d: %s%s, %s"
                  .formatted(burst.number(), details.peak(burst), speed, burst.standing()));
      charts.get(at).writeTo(page, "Acceleration " + burst.number(), peak);
      page.close();
    }
    page.close();
  }

  private void writeMeters() {
    page.element("h2", "Meter and its checks");
    for (ReportedMeter meter : result.meters().stream().limit(MOST_METERS).toList()) {
      String filters =
          meter.before().filters().stream()
              .limit(MOST_REMARKS)
              .map(
                  each ->
                      Wording.figure(each.certified(), 1)
                          + " read "
                          + Wording.figure(each.read(), 1))
              .collect(Collectors.joining(", "));
      page.element(
          "p",
          "Model %s, serial number %s, %s, path %s. Zero at %s before, and %s after. Span %s%s. Filters, in %%: %s%s."
              .formatted(
                  Wording.given(PageMargins.shortened(meter.model())),
                  Wording.given(PageMargins.shortened(meter.serial())),
                  meter.kind(),
                  OpticalPaths.metres(meter.pathM()),
                  percent(meter.before().zero()),
                  percent(meter.after().zero()),
                  percent(meter.before().span()),
                  on(meter.spanDay()),
                  Wording.given(filters),
                  on(meter.filterDay())));
    }
    page.aside(result.meters().size() > MOST_METERS ? "The report has the other meters." : "");
  }

  private void writeRemarks() {
    List<String> remarks =
        Stream.of(
                outcome.failures().stream().map(Headline.Fault::sentence),
                outcome.missingEvidence().stream().map(Headline.Fault::sentence),
                outcome.confirmations().stream(),
                result.warnings().stream())
            .flatMap(some -> some)
            .toList();
    if (remarks.isEmpty()) {
      return;
    }
    page.element(
            "h2",
            remarks.size() > MOST_REMARKS
                ? "Remarks: %d of %d; the report has them all"
                    .formatted(MOST_REMARKS, remarks.size())
                : "Remarks")
        .open("ul");
    remarks.stream()
        .limit(MOST_REMARKS)
        .forEach(
            remark ->
                page.element(
                    "li",
                    Wording.sentence(
                        remark.length() > LONGEST_REMARK
                            ? remark.substring(0, LONGEST_REMARK) + "…"
                            : remark)));
    page.close();
  }

  private static String percent(double reading) {
    return Wording.given(Wording.amount(reading, 1, "%"));
  }

  private static String on(String day) {
    return day.isEmpty() ? "" : ", on " + Dates.day(day);
  }
}
