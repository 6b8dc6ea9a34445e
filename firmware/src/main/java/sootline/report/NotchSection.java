package sootline.report;

import java.util.ArrayList;
import java.util.List;
import sootline.report.Drawing.KeyItem;
import sootline.report.Drawing.Sample;
import sootline.smoke.Channels;

/** A locomotive test: the whole trace, a table of its modes, and each mode up close. */
final class NotchSection implements Section {
  private static final List<KeyItem> KEYS =
      List.of(
          new KeyItem(Sample.LINE, "w-peak_3s", "3-second peak"),
          new KeyItem(Sample.LINE, "w-peak_30s", "30-second peak"),
          new KeyItem(Sample.LINE, "w-steady_state", "Steady state"),
          new KeyItem(Sample.AREA, "b-void", "Void mode"));

  private final ReportInput result;
  private final NotchDetails details;
  private final StripChart whole;
  private final List<StripChart> closeUps = new ArrayList<>();

  NotchSection(ReportInput result, NotchDetails details, Curves curves) {
    this.result = result;
    this.details = details;
    whole =
        StripChart.whole(curves, 120, List.of(Channels.NOTCH, Channels.SPEED, Channels.THROTTLE));
    mark(whole, details.windows());
    for (NotchDetails.Setting mode : details.modes()) {
      String style = !mode.valid() ? "b-void" : closeUps.size() % 2 == 0 ? "b-even" : "b-odd";
      whole.shade(mode.startS(), mode.endS(), style, mode.name());
      StripChart chart =
          new StripChart(curves, mode.startS(), mode.endS(), Drawing.FULL_WIDTH / 3, 76, List.of());
      chart.shade(mode.startS(), mode.endS(), mode.valid() ? "b-even" : "b-void", "");
      mark(chart, mode.windows());
      closeUps.add(chart);
    }
  }

  @Override
  public void writeTo(Markup page) {
    String remark = "Idle is drawn as notch 0, low idle as −1 and dynamic brake as −2.";
    new TraceSection(result, whole, KEYS, remark).writeTo(page);
    if (closeUps.isEmpty()) {
      page.element("p", "No mode was found in the trace.");
      return;
    }
    details.table().writeTo(page.open("div", "class", "whole"), "");
    page.aside(new OpticalPaths(result).ofTables()).close();
    page.element("h2", "Each mode").open("div", "class", "trio");
    double peak = closeUps.stream().mapToDouble(StripChart::peak).max().orElse(1);
    for (int at = 0; at < closeUps.size(); at++) {
      NotchDetails.Setting mode = details.modes().get(at);
      page.open("figure").element("h3", mode.label() + (mode.valid() ? "" : ": void"));
      closeUps.get(at).writeTo(page, mode.label(), peak);
      page.close();
    }
    page.close();
  }

  private static void mark(StripChart chart, List<NotchDetails.Mean> windows) {
    windows.forEach(
        mean -> chart.mark(mean.startS(), mean.endS(), mean.measured(), "w-" + mean.name()));
  }
}
