package sootline.report;

import static sootline.report.Wording.fixed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import sootline.report.CycleDetails.Chosen;
import sootline.report.CycleDetails.Round;
import sootline.report.CycleDetails.Step;
import sootline.report.Drawing.KeyItem;
import sootline.report.Drawing.Sample;
import sootline.smoke.Channels;

/** A dynamometer test: the whole trace, then each cycle's accelerations and lug up close. */
final class CycleSection implements Section {
  private static final double MARGIN_S = 2;
  private static final List<String> ENGINE = List.of(Channels.SPEED, Channels.THROTTLE);
  private static final List<String> ACCELERATIONS = List.of("accel1", "accel2", "decel", "accel3");
  private static final Map<String, String> SHORT_NAMES =
      Map.of("accel1", "1st", "accel2", "2nd", "accel3", "3rd", "lug", "lug");
  private static final List<KeyItem> KEYS =
      List.of(
          new KeyItem(Sample.AREA, "b-idle", "Idle"),
          new KeyItem(Sample.AREA, "b-accel", "Acceleration"),
          new KeyItem(Sample.AREA, "b-decel", "Deceleration"),
          new KeyItem(Sample.AREA, "b-hold", "Hold"),
          new KeyItem(Sample.AREA, "b-lug", "Lug"),
          new KeyItem(Sample.DOT, "reading", "Chosen half-second reading"),
          new KeyItem(Sample.DOT, "peak", "Also a peak"));

  private record CloseUp(Round cycle, List<StripChart> charts) {}

  private final ReportInput result;
  private final CycleDetails details;
  private final StripChart whole;
  private final List<CloseUp> closeUps = new ArrayList<>();

  CycleSection(ReportInput result, CycleDetails details, Curves curves) {
    this.result = result;
    this.details = details;
    whole = StripChart.whole(curves, 120, ENGINE);
    for (Round cycle : CycleDetails.shown(details.cycles())) {
      decorate(whole, cycle, Map.of("idle", name(cycle)));
      List<StripChart> charts = new ArrayList<>();
      closeUp(curves, cycle, ACCELERATIONS).ifPresent(charts::add);
      closeUp(curves, cycle, List.of("lug")).ifPresent(charts::add);
      closeUps.add(new CloseUp(cycle, charts));
    }
  }

  @Override
  public void writeTo(Markup page) {
    new TraceSection(result, whole, KEYS, "").writeTo(page);
    if (closeUps.isEmpty()) {
      page.element("p", "No cycle was found in the trace.");
      return;
    }
    details.table().writeTo(page, "");
    if (details.cycles().size() > closeUps.size()) {
      page.aside(closeUps.size() + " of " + details.cycles().size() + " cycles are shown.");
    }
    double peak =
        closeUps.stream()
            .flatMap(each -> each.charts.stream())
            .mapToDouble(StripChart::peak)
            .max()
            .orElse(1);
    closeUps.forEach(closeUp -> write(page, closeUp, peak));
  }

  private void write(Markup page, CloseUp closeUp, double peak) {
    Round cycle = closeUp.cycle;
    page.open("div", "class", "whole")
        .element("h2", "Cycle " + cycle.number() + ": " + cycle.state());
    page.open("div", "class", "pair");
    closeUp.charts.forEach(chart -> chart.writeTo(page, "Part of " + name(cycle), peak));
    page.close();
    String path = OpticalPaths.metres(result.standardPathM());
    Grid grid =
        new Grid("Readings", "Highest half-second means at the standard " + path + ", %", "Mean>");
    for (int meter = 1; meter <= result.meters().size(); meter++) {
      addReadings(grid, cycle, meter, "Acceleration", each -> each.mode().equals("acceleration"));
      addReadings(grid, cycle, meter, "Lugging", each -> each.mode().equals("lugging"));
      addReadings(grid, cycle, meter, "Peak", Chosen::peak);
    }
    grid.writeTo(page, "small");
    page.close();
  }

  private void addReadings(
      Grid grid, Round cycle, int meter, String kind, Predicate<Chosen> wanted) {
    List<Double> values =
        cycle.readings().stream()
            .filter(reading -> reading.meter() == meter && wanted.test(reading))
            .map(Chosen::value)
            .sorted(Comparator.reverseOrder())
            .toList();
    if (!values.isEmpty()) {
      grid.add(
          result.meters().size() > 1 ? kind + ", meter " + meter : kind,
          values.stream().map(value -> fixed(value, 1)).collect(Collectors.joining("\u2002")),
          fixed(values.stream().mapToDouble(Double::doubleValue).average().orElseThrow(), 2));
    }
  }

  private static Optional<StripChart> closeUp(Curves curves, Round cycle, List<String> names) {
    List<Step> modes = cycle.modes().stream().filter(mode -> names.contains(mode.name())).toList();
    if (modes.isEmpty()) {
      return Optional.empty();
    }
    double fromS = modes.get(0).startS() - MARGIN_S;
    double toS = modes.get(modes.size() - 1).endS() + MARGIN_S;
    StripChart chart = new StripChart(curves, fromS, toS, Drawing.FULL_WIDTH / 2, 76, ENGINE);
    decorate(chart, cycle, SHORT_NAMES);
    return Optional.of(chart);
  }

  private static void decorate(StripChart chart, Round cycle, Map<String, String> labels) {
    for (Step mode : cycle.modes()) {
      String style = mode.name().startsWith("accel") ? "b-accel" : "b-" + mode.name();
      chart.shade(mode.startS(), mode.endS(), style, labels.getOrDefault(mode.name(), ""));
    }
    for (Chosen reading : cycle.readings()) {
      double middleS = reading.startS() + 0.25;
      chart.mark(middleS, middleS, reading.measured(), reading.peak() ? "peak" : "reading");
    }
  }

  private static String name(Round cycle) {
    return "cycle " + cycle.number() + (cycle.valid() ? "" : ", void");
  }
}
