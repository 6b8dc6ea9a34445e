package sootline.report;

import static sootline.report.Wording.amount;
import static sootline.report.Wording.fixed;
import static sootline.report.Wording.list;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sootline.report.Drawing.KeyItem;
import sootline.report.Drawing.Sample;
import sootline.report.Grid.Tone;
import sootline.smoke.Channels;
import sootline.smoke.Opacity;

/**
 * A not-to-exceed test: the trace with its events, the zone, and the windows that gave the values.
 */
final class ZoneSection implements Section {
  private static final int MOST_EVENTS = 40;
  private static final double MARGIN_S = 20;

  private record CloseUp(String title, StripChart chart) {}

  private final JsonNode result;
  private final StripChart whole;
  private final ZoneChart zone;
  private final List<CloseUp> closeUps = new ArrayList<>();

  ZoneSection(JsonNode result, Curves curves) {
    this.result = result;
    List<String> engine = List.of(Channels.SPEED, Channels.TORQUE, Channels.THROTTLE);
    whole =
        decorated(new StripChart(curves, 0, curves.durationS(), Drawing.FULL_WIDTH, 100, engine));
    zone = new ZoneChart(result);
    curves.alsoTell(zone::accept);
    for (JsonNode window : result.path("windows")) {
      double fromS = Math.max(0, window.path("start_s").asDouble() - MARGIN_S);
      double toS = window.path("end_s").asDouble() + MARGIN_S;
      String label =
          result.path("values").path(window.path("name").asText()).path("label").asText();
      String meter =
          result.path("meters").size() > 1 ? ", meter " + window.path("meter").asText() : "";
      StripChart chart =
          new StripChart(curves, fromS, toS, Drawing.FULL_WIDTH / 2, 84, engine.subList(0, 2));
      closeUps.add(new CloseUp(label + meter, decorated(chart)));
    }
  }

  static String summary(JsonNode result, int listed) {
    List<JsonNode> events = list(result.path("events"));
    JsonNode time = result.path("time");
    return String.format(
        Locale.ROOT,
        "Events: %,d, of which %,d valid%s. Of %,d s, %,d s were in the zone and %,d s in valid events.",
        events.size(),
        events.stream().filter(event -> event.path("valid").asBoolean()).count(),
        events.size() > listed ? "; the " + listed + " smokiest are listed" : "",
        time.path("total_s").asLong(),
        time.path("in_zone_s").asLong(),
        time.path("in_valid_events_s").asLong());
  }

  /** The smokiest events, in time order. */
  static Grid table(JsonNode result, int most) {
    Grid grid =
        new Grid(
            "Event",
            "From, s>",
            "Lasted, s>",
            "Needs, s>",
            "rpm>",
            "N·m>",
            "Transient, %>",
            "Steady, %>",
            "Result");
    list(result.path("events")).stream()
        .sorted(Comparator.comparingDouble(event -> -event.path("transient").asDouble()))
        .limit(most)
        .sorted(Comparator.comparingDouble(event -> event.path("start_s").asDouble()))
        .forEach(
            event ->
                grid.add(
                    event.path("number").asText(),
                    fixed(event.path("start_s"), 0),
                    fixed(event.path("duration_s"), 0),
                    fixed(event.path("minimum_s"), 1),
                    fixed(event.path("speed_rpm"), 0),
                    fixed(event.path("torque_nm"), 0),
                    fixed(event.path("transient"), 2),
                    fixed(event.path("steady_state"), 2),
                    state(event)));
    return grid;
  }

  @Override
  public void writeTo(Markup page) {
    page.element("h2", "The trace").open("figure");
    whole.writeTo(page, "Opacity, speed and torque over the whole test", whole.peak());
    List<KeyItem> keys = new ArrayList<>(whole.meterKeys());
    keys.addAll(
        List.of(
            new KeyItem(Sample.AREA, "b-valid", "Valid event"),
            new KeyItem(Sample.AREA, "b-void", "Void event"),
            new KeyItem(Sample.LINE, "w-transient", "Highest transient mean"),
            new KeyItem(Sample.LINE, "w-steady_state", "Highest steady mean")));
    Drawing.key(page, keys);
    page.close().open("div", "class", "whole").element("h2", "The zone").open("figure");
    zone.writeTo(page);
    page.element("figcaption", bounds(result.path("zone"))).close().close();
    page.element("h2", "Events").element("p", summary(result, MOST_EVENTS));
    for (JsonNode signal : result.path("regeneration")) {
      page.element("p", regeneration(signal));
    }
    if (!result.path("events").isEmpty()) {
      table(result, MOST_EVENTS).writeTo(page, "small");
    }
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
    if (!result.has("replicates")) {
      return;
    }
    Grid grid = new Grid("Test", "Transient, %>", "Steady, %>", "Smoke number>", "Result");
    JsonNode own = result.path("own_values");
    grid.add(
        "This trace",
        fixed(own.path("transient").path("value"), 2),
        fixed(own.path("steady_state").path("value"), 2),
        fixed(own.path("fsn").path("value"), 2),
        "");
    int number = 0;
    for (JsonNode other : result.path("replicates")) {
      grid.add(
          "Replicate " + ++number,
          fixed(other.path("transient"), 2),
          fixed(other.path("steady_state"), 2),
          fixed(other.path("fsn"), 2),
          other.path("valid").asBoolean() ? "valid" : "void");
    }
    grid.writeTo(page.element("h2", "Replicates"), "");
  }

  /** A window's value is at the standard path, and is drawn at its meter's own. */
  private StripChart decorated(StripChart chart) {
    for (JsonNode event : result.path("events")) {
      double startS = event.path("start_s").asDouble();
      String style = event.path("valid").asBoolean() ? "b-valid" : "b-void";
      chart.shade(
          startS,
          startS + event.path("duration_s").asDouble(),
          style,
          event.path("number").asText());
    }
    for (JsonNode window : result.path("windows")) {
      JsonNode pathM =
          result.path("meters").path(window.path("meter").asInt() - 1).path("path_length_m");
      if (pathM.isNumber()) {
        chart.mark(
            window.path("start_s").asDouble(),
            window.path("end_s").asDouble(),
            Opacity.atPath(
                window.path("value").asDouble(),
                result.path("standard_path_m").asDouble(),
                pathM.asDouble()),
            "w-" + window.path("name").asText());
      }
    }
    return chart;
  }

  private static Grid.Cell state(JsonNode event) {
    boolean valid = event.path("valid").asBoolean();
    String why =
        Stream.concat(list(event.path("reasons")).stream(), list(event.path("flags")).stream())
            .map(JsonNode::asText)
            .collect(Collectors.joining("; "));
    return (valid ? Tone.PLAIN : Tone.BAD)
        .on((valid ? "valid" : "void") + (why.isEmpty() ? "" : ": " + why));
  }

  private static String bounds(JsonNode zone) {
    return "The zone starts at %s, %s and %s. The lug curve gives at most %s and %s, with n lo %s and n hi %s."
        .formatted(
            amount(zone.path("min_speed_rpm"), 0, "rpm"),
            amount(zone.path("min_torque_nm"), 0, "N·m"),
            amount(zone.path("min_power_kw"), 0, "kW"),
            amount(zone.path("max_torque_nm"), 0, "N·m"),
            amount(zone.path("max_power_kw"), 0, "kW"),
            amount(zone.path("n_lo_rpm"), 0, "rpm"),
            amount(zone.path("n_hi_rpm"), 0, "rpm"));
  }

  private static String regeneration(JsonNode signal) {
    return "Regeneration fraction of %s: %s, from %d complete regenerations and %d complete periods between them."
        .formatted(
            signal.path("channel").asText(),
            signal.path("fraction").isNumber() ? fixed(signal.path("fraction"), 4) : "unknown",
            signal.path("complete_regenerations").asInt(),
            signal.path("complete_non_regenerations").asInt());
  }
}
