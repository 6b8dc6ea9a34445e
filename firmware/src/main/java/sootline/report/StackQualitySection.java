package sootline.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import sootline.input.Table;
import sootline.stack.qa.Assessment;
import sootline.stack.qa.Assessment.Measure;
import sootline.stack.qa.AssessmentLimits;
import sootline.stack.tally.QualityRecord;
import sootline.stack.tally.StackReport;

/** The daily checks' control chart, the times out of control, and the audits. */
record StackQualitySection(StackReport report, StackWords words) implements Section {
  private static final double HEIGHT = 150;
  private static final double DAY_S = 86_400;

  @Override
  public void writeTo(Markup page) {
    QualityRecord quality = report.quality();
    page.element("h2", "Checks of the monitor");
    Map<Boolean, List<Assessment>> daily =
        quality.assessments().stream()
            .collect(Collectors.partitioningBy(each -> each.kind() == Assessment.Kind.DAILY));
    List<Assessment> checks = daily.getOrDefault(true, List.of());
    if (checks.isEmpty()) {
      page.element("p", "No daily check of this span is on record here.");
    } else {
      chart(page, checks);
    }
    if (!checks.isEmpty() && !quality.uncheckedDays().isEmpty()) {
      page.element(
          "p",
          quality.uncheckedDays().stream()
              .map(StackWords::day)
              .collect(Collectors.joining(", ", "Operating days with no daily check: ", ".")));
    }
    Grid stretches = new Grid("Out of control from", "Until", "After the", "Because");
    for (QualityRecord.OutOfControl each : quality.outOfControl()) {
      stretches.add(
          Grid.Tone.UNBROKEN.on(words.moment(each.failed().timeS())),
          Grid.Tone.UNBROKEN.on(
              each.endS().isPresent() ? words.moment(each.endS().getAsLong()) : "not yet over"),
          each.failed().kind().noun(),
          each.failed().failures());
    }
    stretches.writeTo(page, "small");
    Grid audits = new Grid("Assessment", "Ended", "Outcome", "By");
    for (Assessment each : daily.getOrDefault(false, List.of())) {
      audits.add(
          Wording.capital(each.kind().noun()) + " " + each.id(),
          Grid.Tone.UNBROKEN.on(words.moment(each.timeS())),
          Wording.because(Table.word(each.outcome()), each.failures()),
          each.by());
    }
    audits.writeTo(page, "small");
  }

  private void chart(Markup page, List<Assessment> checks) {
    double limit = AssessmentLimits.DRIFT_PCT;
    long fromS = report.span().fromS();
    double days = (double) (report.span().toS() - fromS) / DAY_S;
    Axis x = new Axis(0, days, Math.max(1, Math.ceil(days / 7)), 34, Drawing.FULL_WIDTH - 8);
    Axis y = new Axis(-2 * limit, 2 * limit, limit, HEIGHT - 18, 16);
    page.open("figure");
    Drawing.open(page, Drawing.FULL_WIDTH, HEIGHT, "Control chart of the daily checks");
    Drawing.frame(page, x, y, "Drift at each daily check, in points of opacity");
    for (double tick : x.ticks()) {
      if (x.highPx() - x.at(tick) > 60) {
        String day = StackWords.day(report.clock().day(fromS + Math.round(tick * DAY_S)));
        page.element("text", day, "x", x.at(tick), "y", HEIGHT - 5);
      }
    }
    for (double bound : List.of(-limit, limit)) {
      page.empty(
          "path",
          "class",
          "bound",
          "d",
          "M" + Drawing.point(x.lowPx(), y.at(bound)) + "H" + Markup.pixels(x.highPx()));
    }
    for (Assessment check : checks) {
      for (String name : List.of(Measure.UPSCALE_DRIFT, Measure.ZERO_DRIFT)) {
        if (!Double.isNaN(check.value(name))) {
          boolean zero = name.equals(Measure.ZERO_DRIFT);
          page.empty(
              "circle",
              "class",
              zero ? "zero" : "upscale",
              "cx",
              x.at((double) (check.timeS() - fromS) / DAY_S),
              "cy",
              y.at(check.value(name)),
              "r",
              zero ? 1.8 : 3.0);
        }
      }
    }
    page.close();
    Drawing.key(
        page,
        List.of(
            new Drawing.KeyItem(Drawing.Sample.DOT, "zero", "Zero"),
            new Drawing.KeyItem(Drawing.Sample.DOT, "upscale", "Upscale"),
            new Drawing.KeyItem(
                Drawing.Sample.LINE,
                "bound",
                "Out of control beyond; a larger drift is drawn at the edge")));
    page.close();
  }
}
