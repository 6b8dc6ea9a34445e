package sootline.report;

import static sootline.report.Wording.fixed;
import static sootline.report.Wording.list;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import sootline.report.Drawing.KeyItem;
import sootline.report.Drawing.Sample;
import sootline.report.Grid.Tone;
import sootline.smoke.Channels;

/** A dynamometer test: the whole trace, then each cycle's accelerations and lug up close. */
final class CycleSection implements Section {
  private static final int MOST_CYCLES = 12;
  private static final double MARGIN_S = 2;
  private static final List<String> ENGINE = List.of(Channels.SPEED, Channels.THROTTLE);
  private static final List<String> ACCELERATIONS = List.of("accel1", "accel2", "decel", "accel3");
  private static final Map<String, String> SHORT_NAMES =
      Map.of("accel1", "1st", "accel2", "2nd", "accel3", "3rd", "lug", "lug");

  private record CloseUp(JsonNode cycle, List<StripChart> charts) {}

  private final JsonNode result;
  private final StripChart whole;
  private final List<CloseUp> closeUps = new ArrayList<>();

  CycleSection(JsonNode result, Curves curves) {
    this.result = result;
    whole = new StripChart(curves, 0, curves.durationS(), Drawing.FULL_WIDTH, 120, ENGINE);
    for (JsonNode cycle : shown(result)) {
      decorate(whole, cycle, Map.of("idle", name(cycle)));
      List<StripChart> charts = new ArrayList<>();
      closeUp(curves, cycle, ACCELERATIONS).ifPresent(charts::add);
      closeUp(curves, cycle, List.of("lug")).ifPresent(charts::add);
      closeUps.add(new CloseUp(cycle, charts));
    }
  }

  /** The cycles that were used, and as many others as there is room for. */
  static List<JsonNode> shown(JsonNode result) {
    return list(result.path("cycles")).stream()
        .sorted(Comparator.comparing(cycle -> !cycle.path("used").asBoolean()))
        .limit(MOST_CYCLES)
        .sorted(Comparator.comparingInt(cycle -> cycle.path("number").asInt()))
        .toList();
  }

  static Grid table(JsonNode result) {
    Grid grid =
        new Grid(
            "Cycle",
            "From, s>",
            "To, s>",
            "Idle, rpm>",
            "Hold, rpm>",
            "Hold, N·m>",
            "Hold, kW>",
            "Result");
    for (JsonNode cycle : shown(result)) {
      JsonNode observed = cycle.path("observed");
      grid.add(
          cycle.path("number").asText(),
          fixed(cycle.path("start_s"), 1),
          fixed(cycle.path("end_s"), 1),
          fixed(observed.path("idle_speed_rpm"), 0),
          fixed(observed.path("hold_speed_rpm"), 0),
          fixed(observed.path("hold_torque_nm"), 0),
          fixed(observed.path("hold_power_kw"), 1),
          (cycle.path("valid").asBoolean() ? Tone.PLAIN : Tone.BAD).on(state(cycle)));
    }
    return grid;
  }

  @Override
  public void writeTo(Markup page) {
    page.element("h2", "The trace").open("figure");
    whole.writeTo(page, "Opacity, speed and throttle over the whole test", whole.peak());
    List<KeyItem> keys = new ArrayList<>(whole.meterKeys());
    keys.addAll(
        List.of(
            new KeyItem(Sample.AREA, "b-idle", "Idle"),
            new KeyItem(Sample.AREA, "b-accel", "Acceleration"),
            new KeyItem(Sample.AREA, "b-decel", "Deceleration"),
            new KeyItem(Sample.AREA, "b-hold", "Hold"),
            new KeyItem(Sample.AREA, "b-lug", "Lug"),
            new KeyItem(Sample.DOT, "reading", "Chosen half-second reading"),
            new KeyItem(Sample.DOT, "peak", "Also a peak")));
    Drawing.key(page, keys);
    page.close();
    if (closeUps.isEmpty()) {
      page.element("p", "No cycle was found in the trace.");
      return;
    }
    table(result).writeTo(page, "");
    if (result.path("cycles").size() > MOST_CYCLES) {
      page.element(
          "p",
          MOST_CYCLES + " of " + result.path("cycles").size() + " cycles are shown.",
          "class",
          "aside");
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
    JsonNode cycle = closeUp.cycle;
    page.open("div", "class", "whole")
        .element("h2", "Cycle " + cycle.path("number").asText() + ": " + state(cycle));
    page.open("div", "class", "pair");
    closeUp.charts.forEach(chart -> chart.writeTo(page, "Part of " + name(cycle), peak));
    page.close();
    Grid grid = new Grid("Readings", "Highest half-second means at the standard path, %", "Mean>");
    for (int meter = 1; meter <= result.path("meters").size(); meter++) {
      addReadings(
          grid,
          cycle,
          meter,
          "Acceleration",
          each -> each.path("mode").asText().equals("acceleration"));
      addReadings(
          grid, cycle, meter, "Lugging", each -> each.path("mode").asText().equals("lugging"));
      addReadings(grid, cycle, meter, "Peak", each -> each.path("peak").asBoolean());
    }
    if (!grid.isEmpty()) {
      grid.writeTo(page, "small");
    }
    page.close();
  }

  private void addReadings(
      Grid grid, JsonNode cycle, int meter, String kind, Predicate<JsonNode> wanted) {
    List<JsonNode> values =
        list(cycle.path("readings")).stream()
            .filter(reading -> reading.path("meter").asInt() == meter && wanted.test(reading))
            .map(reading -> reading.path("value"))
            .sorted(Comparator.comparingDouble(value -> -value.asDouble()))
            .toList();
    if (!values.isEmpty()) {
      grid.add(
          result.path("meters").size() > 1 ? kind + ", meter " + meter : kind,
          values.stream().map(value -> fixed(value, 1)).collect(Collectors.joining("\u2002")),
          fixed(values.stream().mapToDouble(JsonNode::asDouble).average().orElseThrow(), 2));
    }
  }

  private static Optional<StripChart> closeUp(Curves curves, JsonNode cycle, List<String> names) {
    List<JsonNode> modes =
        list(cycle.path("modes")).stream()
            .filter(mode -> names.contains(mode.path("name").asText()))
            .toList();
    if (modes.isEmpty()) {
      return Optional.empty();
    }
    double fromS = modes.get(0).path("start_s").asDouble() - MARGIN_S;
    double toS = modes.get(modes.size() - 1).path("end_s").asDouble() + MARGIN_S;
    StripChart chart = new StripChart(curves, fromS, toS, Drawing.FULL_WIDTH / 2, 76, ENGINE);
    decorate(chart, cycle, SHORT_NAMES);
    return Optional.of(chart);
  }

  private static void decorate(StripChart chart, JsonNode cycle, Map<String, String> labels) {
    for (JsonNode mode : cycle.path("modes")) {
      String name = mode.path("name").asText();
      chart.shade(
          mode, name.startsWith("accel") ? "b-accel" : "b-" + name, labels.getOrDefault(name, ""));
    }
    for (JsonNode reading : cycle.path("readings")) {
      double middleS = reading.path("start_s").asDouble() + 0.25;
      chart.mark(
          middleS,
          middleS,
          reading.path("measured").asDouble(),
          reading.path("peak").asBoolean() ? "peak" : "reading");
    }
  }

  private static String name(JsonNode cycle) {
    return "cycle "
        + cycle.path("number").asText()
        + (cycle.path("valid").asBoolean() ? "" : ", void");
  }

  private static String state(JsonNode cycle) {
    if (!cycle.path("valid").asBoolean()) {
      return "void";
    }
    return cycle.path("used").asBoolean() ? "valid, used" : "valid, not used";
  }
}
