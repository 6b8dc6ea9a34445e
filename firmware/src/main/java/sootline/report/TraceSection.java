package sootline.report;

import java.util.ArrayList;
import java.util.List;
import sootline.smoke.Channels;

/** The whole trace in one figure. Every procedure's section begins with it, and may be no more. */
record TraceSection(ReportInput result, StripChart chart, List<Drawing.KeyItem> keys, String remark)
    implements Section {

  /** The section of a procedure that has no details, and of a test that could not be judged. */
  static SectionDetails plain(Members unused) {
    List<String> engine =
        List.of(Channels.NOTCH, Channels.SPEED, Channels.TORQUE, Channels.THROTTLE);
    return (result, curves) ->
        new TraceSection(result, StripChart.whole(curves, 120, engine), List.of(), "");
  }

  @Override
  public void writeTo(Markup page) {
    page.element("h2", "The trace").open("figure");
    chart.writeTo(page, "The readings over the whole test", chart.peak());
    List<Drawing.KeyItem> all = new ArrayList<>(chart.meterKeys(result.meters()));
    all.addAll(keys);
    Drawing.key(page, all);
    page.element("figcaption", (new OpticalPaths(result).ofPlots() + " " + remark).strip()).close();
  }
}
