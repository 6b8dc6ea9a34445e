package sootline.report;

import static sootline.report.Wording.fixed;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import sootline.report.Drawing.KeyItem;
import sootline.report.Drawing.Sample;
import sootline.report.Grid.Tone;
import sootline.smoke.Channels;

/** A locomotive test: the whole trace, a table of its modes, and each mode up close. */
final class NotchSection implements Section {
  private static final int MOST_MODES = 36;

  private final JsonNode result;
  private final List<JsonNode> modes;
  private final StripChart whole;
  private final List<StripChart> closeUps = new ArrayList<>();

  NotchSection(JsonNode result, Curves curves) {
    this.result = result;
    modes = shown(result);
    List<String> engine = List.of(Channels.NOTCH, Channels.SPEED, Channels.THROTTLE);
    whole = new StripChart(curves, 0, curves.durationS(), Drawing.FULL_WIDTH, 120, engine);
    mark(whole, result);
    for (JsonNode mode : modes) {
      boolean valid = mode.path("valid").asBoolean();
      whole.shade(
          mode,
          !valid ? "b-void" : closeUps.size() % 2 == 0 ? "b-even" : "b-odd",
          mode.path("name").asText());
      StripChart chart =
          new StripChart(
              curves,
              mode.path("start_s").asDouble(),
              mode.path("end_s").asDouble(),
              Drawing.FULL_WIDTH / 3,
              76,
              List.of());
      chart.shade(mode, valid ? "b-even" : "b-void", "");
      mark(chart, mode);
      closeUps.add(chart);
    }
  }

  static Grid table(JsonNode result) {
    Grid grid =
        new Grid(
            "Mode",
            "From, s>",
            "Lasted, s>",
            "3 s peak, %>",
            "30 s peak, %>",
            "Steady, %>",
            "Result");
    for (JsonNode mode : shown(result)) {
      grid.add(
          mode.path("label").asText(),
          fixed(mode.path("start_s"), 0),
          fixed(mode.path("duration_s"), 0),
          fixed(mode.path("peak_3s"), 1),
          fixed(mode.path("peak_30s"), 1),
          fixed(mode.path("steady_state"), 1),
          mode.path("valid").asBoolean() ? "valid" : Tone.BAD.on("void"));
    }
    return grid;
  }

  @Override
  public void writeTo(Markup page) {
    page.element("h2", "The trace").open("figure");
    whole.writeTo(page, "Opacity and notch over the whole test", whole.peak());
    List<KeyItem> keys = new ArrayList<>(whole.meterKeys());
    keys.addAll(
        List.of(
            new KeyItem(Sample.LINE, "w-peak_3s", "3-second peak"),
            new KeyItem(Sample.LINE, "w-peak_30s", "30-second peak"),
            new KeyItem(Sample.LINE, "w-steady_state", "Steady state"),
            new KeyItem(Sample.AREA, "b-void", "Void mode")));
    Drawing.key(page, keys);
    page.element("figcaption", "Idle is drawn as notch 0, low idle as −1 and dynamic brake as −2.")
        .close();
    if (modes.isEmpty()) {
      page.element("p", "No mode was found in the trace.");
      return;
    }
    table(result).writeTo(page, "");
    page.element("h2", "Each mode").open("div", "class", "trio");
    double peak = closeUps.stream().mapToDouble(StripChart::peak).max().orElse(1);
    for (int at = 0; at < modes.size(); at++) {
      String label = modes.get(at).path("label").asText();
      page.open("figure")
          .element("h3", label + (modes.get(at).path("valid").asBoolean() ? "" : ": void"));
      closeUps.get(at).writeTo(page, label, peak);
      page.close();
    }
    page.close();
  }

  private static List<JsonNode> shown(JsonNode result) {
    return Wording.list(result.path("modes")).stream().limit(MOST_MODES).toList();
  }

  private static void mark(StripChart chart, JsonNode owner) {
    for (JsonNode window : owner.path("windows")) {
      chart.mark(
          window.path("start_s").asDouble(),
          window.path("end_s").asDouble(),
          window.path("measured").asDouble(),
          "w-" + window.path("name").asText());
    }
  }
}
