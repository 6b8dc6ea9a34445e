package sootline.report;

import static sootline.report.Wording.fixed;

import java.util.ArrayList;
import java.util.List;
import sootline.report.Drawing.KeyItem;
import sootline.report.Drawing.Sample;
import sootline.smoke.Channels;
import sootline.smoke.Opacity;

/**
 * A not-to-exceed test: the trace with its events, the zone, and the windows that gave the values.
 */
final class ZoneSection implements Section {
  private static final int MOST_EVENTS = 40;
  private static final double MARGIN_S = 20;
  private static final List<KeyItem> KEYS =
      List.of(
          new KeyItem(Sample.AREA, "b-valid", "Valid event"),
          new KeyItem(Sample.AREA, "b-void", "Void event"),
          new KeyItem(Sample.LINE, "w-transient", "Highest transient mean"),
          new KeyItem(Sample.LINE, "w-steady_state", "Highest steady mean"));

  private record CloseUp(String title, StripChart chart) {}

  private final ReportInput result;
  private final ZoneDetails details;
  private final StripChart whole;
  private final ZoneChart zone;
  private final List<CloseUp> closeUps = new ArrayList<>();

  ZoneSection(ReportInput result, ZoneDetails details, Curves curves) {
    this.result = result;
    this.details = details;
    List<String> engine = List.of(Channels.SPEED, Channels.TORQUE, Channels.THROTTLE);
    whole = decorated(StripChart.whole(curves, 100, engine));
    zone = new ZoneChart(details.zone(), details.events());
    curves.alsoTell(zone::accept);
    for (ZoneDetails.Mean window : details.windows()) {
      double fromS = Math.max(0, window.startS() - MARGIN_S);
      double toS = window.endS() + MARGIN_S;
      String label =
          result.values().stream()
              .filter(value -> value.name().equals(window.name()))
              .map(ReportedValue::label)
              .findFirst()
              .orElse(window.name());
      String meter = result.meters().size() > 1 ? ", meter " + window.meter() : "";
      StripChart chart =
          new StripChart(curves, fromS, toS, Drawing.FULL_WIDTH / 2, 84, engine.subList(0, 2));
      closeUps.add(new CloseUp(label + meter, decorated(chart)));
    }
  }

  @Override
  public void writeTo(Markup page) {
    new TraceSection(result, whole, KEYS, "").writeTo(page);
    page.open("div", "class", "whole").element("h2", "The zone").open("figure");
    zone.writeTo(page);
    page.element("figcaption", details.zone().bounds()).close().close();
    page.element("h2", "Events").element("p", details.summary(MOST_EVENTS));
    details.regeneration().forEach(signal -> page.element("p", regeneration(signal)));
    details.table(MOST_EVENTS).writeTo(page, "small");
    page.aside(details.events().isEmpty() ? "" : new OpticalPaths(result).ofTables());
    page.open("div", "class", "pair");
    for (CloseUp closeUp : closeUps) {
      page.open("figure").element("h3", closeUp.title);
      closeUp.chart.writeTo(page, closeUp.title, closeUp.chart.peak());
      page.close();
    }
    page.close();
    writeReplicates(page);
  }

  private void writeReplicates(Markup page) {
    Grid grid = new Grid("Test", "Transient, %>", "Steady, %>", "Smoke number>", "Result");
    for (int at = 0; at < details.replicates().size(); at++) {
      ZoneDetails.Replicate test = details.replicates().get(at);
      grid.add(
          at == 0 ? "This trace" : "Replicate " + at,
          fixed(test.transientPct(), 2),
          fixed(test.steadyPct(), 2),
          fixed(test.fsn(), 2),
          test.state());
    }
    if (!grid.isEmpty()) {
      grid.writeTo(page.element("h2", "Replicates"), "");
    }
  }

  /** A window's value is at the standard path, and is drawn at its meter's own. */
  private StripChart decorated(StripChart chart) {
    for (ZoneDetails.Stay event : details.events()) {
      chart.shade(
          event.startS(),
          event.startS() + event.durationS(),
          event.valid() ? "b-valid" : "b-void",
          String.valueOf(event.number()));
    }
    for (ZoneDetails.Mean window : details.windows()) {
      double pathM = result.meters().get(window.meter() - 1).pathM();
      if (!Double.isNaN(pathM)) {
        double measured = Opacity.atPath(window.value(), result.standardPathM(), pathM);
        chart.mark(window.startS(), window.endS(), measured, "w-" + window.name());
      }
    }
    return chart;
  }

  private static String regeneration(ZoneDetails.Signal signal) {
    return "Regeneration fraction of %s: %s, from %d complete regenerations and %d complete periods between them."
        .formatted(
            signal.channel(),
            Double.isNaN(signal.fraction()) ? "unknown" : fixed(signal.fraction(), 4),
            signal.regenerations(),
            signal.periodsBetween());
  }
}
