package sootline.report;

import static sootline.report.Drawing.point;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sootline.smoke.Channels;

/** Channels against time, in strips one above another, with opacity on top. */
final class StripChart {
  private static final double LEFT = 38;
  private static final double RIGHT = 8;
  private static final double ABOVE_STRIP = 19;
  private static final double BELOW = 16;
  private static final double LETTER_WIDTH = 5.4;
  private static final double LONGEST_IN_SECONDS = 7200;
  private static final int METER_STYLES = 4;

  private record Strip(String title, double height, List<Curve> curves) {}

  private record Band(double fromS, double toS, String style, String label) {}

  /** A dot, or with a length a level line, among the opacities. */
  private record Mark(double fromS, double toS, double value, String style) {}

  private final double width;
  private final double fromS;
  private final double toS;
  private final List<Strip> strips = new ArrayList<>();
  private final List<Band> bands = new ArrayList<>();
  private final List<Mark> marks = new ArrayList<>();

  /** Shows the smoke channels at {@code height}, and those of {@code others} that the trace has. */
  StripChart(
      Curves curves, double fromS, double toS, double width, double height, List<String> others) {
    this.width = width;
    this.fromS = fromS;
    this.toS = Math.max(toS, fromS + 1);
    int slices = (int) (width - LEFT - RIGHT);
    strips.add(
        new Strip(
            curves.opacityTitle(),
            height,
            curves.of(Channels::isOpacity, fromS, this.toS, slices)));
    strips.add(
        new Strip(
            "Filter smoke number",
            height / 2,
            curves.of(Channels.FSN::equals, fromS, this.toS, slices)));
    for (String channel : others) {
      String unit = Channels.unit(channel);
      String title = Wording.capital(channel) + (unit.isEmpty() ? "" : ", " + unit);
      double share = channel.equals(Channels.THROTTLE) ? 0.3 : 0.55;
      strips.add(
          new Strip(title, height * share, curves.of(channel::equals, fromS, this.toS, slices)));
    }
    strips.removeIf(strip -> strip.curves.isEmpty());
  }

  /** The whole trace, across the page. */
  static StripChart whole(Curves curves, double height, List<String> others) {
    return new StripChart(curves, 0, curves.durationS(), Drawing.FULL_WIDTH, height, others);
  }

  void shade(double startS, double endS, String style, String label) {
    bands.add(new Band(startS, endS, style, label));
  }

  void mark(double startS, double endS, double opacity, String style) {
    if (endS >= fromS && startS <= toS && !Double.isNaN(opacity)) {
      marks.add(new Mark(startS, endS, opacity, style));
    }
  }

  /** The highest reading of the top strip, once the trace has been read; at least 1. */
  double peak() {
    return strips.stream()
        .limit(1)
        .flatMap(strip -> strip.curves.stream())
        .mapToDouble(Curve::highest)
        .reduce(1, Math::max);
  }

  /** A key to the meters' lines, where there are several. */
  List<Drawing.KeyItem> meterKeys(List<ReportedMeter> meters) {
    List<Curve> lines = strips.isEmpty() ? List.of() : strips.get(0).curves;
    List<Drawing.KeyItem> keys = new ArrayList<>();
    for (int at = 0; lines.size() > 1 && at < Math.min(lines.size(), METER_STYLES); at++) {
      Curve line = lines.get(at);
      String name =
          meters.stream()
              .filter(meter -> meter.channel().equals(line.channel()))
              .map(meter -> "Meter " + meter.number())
              .findFirst()
              .orElse(line.channel());
      keys.add(new Drawing.KeyItem(Drawing.Sample.LINE, style(line), name));
    }
    return keys;
  }

  /** Charts that are compared share {@code peak}, the top of their opacity scale. */
  void writeTo(Markup page, String description, double peak) {
    double height = strips.stream().mapToDouble(strip -> strip.height + ABOVE_STRIP).sum();
    Drawing.open(page, width, height + BELOW, description);
    double perUnitS = toS - fromS > LONGEST_IN_SECONDS ? 3600 : 1;
    int ticks = (int) (width / 65);
    Axis scale = Axis.exact(fromS / perUnitS, toS / perUnitS, ticks, LEFT, width - RIGHT);
    Axis x = Axis.exact(fromS, toS, ticks, LEFT, width - RIGHT);
    double bottom = 0;
    for (Strip strip : strips) {
      boolean top = bottom == 0;
      bottom += ABOVE_STRIP + strip.height;
      Axis y = scaleOf(strip, top ? peak * 1.2 : 1, bottom);
      writeBands(page, x, y, top);
      Drawing.frame(page, scale, y, strip.title);
      strip.curves.forEach(
          curve -> page.empty("path", "class", style(curve), "d", path(curve, x, y)));
      if (top) {
        marks.forEach(mark -> writeMark(page, mark, x, y));
      }
    }
    Drawing.figuresBelow(page, scale, bottom, perUnitS == 1 ? "s" : "h");
    page.close();
  }

  /** A scale starts at 0 unless it must go lower; a speed's starts near the lowest speed. */
  private static Axis scaleOf(Strip strip, double leastHigh, double bottom) {
    double low = strip.curves.stream().mapToDouble(Curve::lowest).min().orElseThrow();
    double high = strip.curves.stream().mapToDouble(Curve::highest).reduce(leastHigh, Math::max);
    boolean speed = strip.curves.get(0).channel().equals(Channels.SPEED) && low <= high;
    double margin = speed ? Math.max(50, 0.08 * (high - low)) : 0.04 * high;
    low = speed || low < -margin ? low - margin : 0;
    int ticks = Math.max(2, (int) (strip.height / 12));
    return Axis.exact(low, high + margin, ticks, bottom, bottom - strip.height);
  }

  /** One path for each style, with bands that touch joined, so that thousands stay small. */
  private void writeBands(Markup page, Axis x, Axis y, boolean labelled) {
    Map<String, List<double[]>> byStyle = new LinkedHashMap<>();
    for (Band band : bands) {
      if (band.toS <= fromS || band.fromS >= toS) {
        continue;
      }
      List<double[]> spans = byStyle.computeIfAbsent(band.style, style -> new ArrayList<>());
      double left = x.at(band.fromS);
      double right = Math.max(x.at(band.toS), left + 0.5);
      if (!spans.isEmpty() && left - spans.get(spans.size() - 1)[1] < 0.5) {
        spans.get(spans.size() - 1)[1] = right;
      } else {
        spans.add(new double[] {left, right});
      }
    }
    byStyle.forEach(
        (style, spans) -> {
          StringBuilder path = new StringBuilder();
          for (double[] span : spans) {
            path.append('M')
                .append(point(span[0], y.lowPx()))
                .append('V')
                .append(Markup.pixels(y.highPx()));
            path.append('H')
                .append(Markup.pixels(span[1]))
                .append('V')
                .append(Markup.pixels(y.lowPx()))
                .append('z');
          }
          page.empty("path", "class", style, "d", path);
        });
    for (Band band : labelled ? bands : List.<Band>of()) {
      double room = x.at(band.toS) - x.at(band.fromS);
      if (!band.label.isEmpty() && room >= LETTER_WIDTH * band.label.length()) {
        page.element(
            "text",
            band.label,
            "x",
            x.at(band.fromS) + room / 2,
            "y",
            y.highPx() + 11,
            "class",
            "mid");
      }
    }
  }

  private void writeMark(Markup page, Mark mark, Axis x, Axis y) {
    if (mark.fromS == mark.toS) {
      double radius = toS - fromS > 300 ? 1.6 : mark.style.equals("peak") ? 2.8 : 2.2;
      page.empty(
          "circle",
          "class",
          mark.style,
          "cx",
          x.at(mark.fromS),
          "cy",
          y.at(mark.value),
          "r",
          radius);
    } else {
      page.empty(
          "path",
          "class",
          mark.style,
          "d",
          "M" + point(x.at(mark.fromS), y.at(mark.value)) + "H" + Markup.pixels(x.at(mark.toS)));
    }
  }

  /** A lone reading is a stroke of no length, which its round ends show as a dot. */
  private static String path(Curve curve, Axis x, Axis y) {
    StringBuilder path = new StringBuilder();
    for (Curve.Point point : curve.points()) {
      String place = point(x.at(point.seconds()), y.at(point.value()));
      path.append(point.starts() ? "M" + place + " " : " ").append(place);
    }
    return path.toString();
  }

  private static String style(Curve curve) {
    String channel = curve.channel();
    if (!Channels.isOpacity(channel) || channel.equals(Channels.OPACITY)) {
      return "line " + channel;
    }
    return "line s" + ((channel.charAt(channel.length() - 1) - '1') % METER_STYLES + 1);
  }
}
