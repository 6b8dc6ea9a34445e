package sootline.report;

import static sootline.report.Markup.pixels;

import java.util.List;
import sootline.smoke.Decimals;

/** The parts that every plot has: the SVG element, a frame with its scales, and a key. */
final class Drawing {
  static final double FULL_WIDTH = 720;

  /** The shape of a key's sample. */
  enum Sample {
    AREA,
    DOT,
    LINE
  }

  record KeyItem(Sample sample, String style, String text) {}

  private Drawing() {}

  static void open(Markup page, double width, double height, String description) {
    page.open(
        "svg",
        "viewBox",
        "0 0 " + pixels(width) + " " + pixels(height),
        "role",
        "img",
        "aria-label",
        description);
  }

  /** Grid lines, a frame, and the figures of the upright scale. */
  static void frame(Markup page, Axis x, Axis y, String title) {
    StringBuilder grid = new StringBuilder();
    for (double tick : y.ticks()) {
      grid.append('M').append(point(x.lowPx(), y.at(tick))).append('H').append(pixels(x.highPx()));
      page.element(
          "text", Decimals.text(tick, 3), "x", x.lowPx() - 4, "y", y.at(tick) + 3, "class", "end");
    }
    for (double tick : x.ticks()) {
      grid.append('M').append(point(x.at(tick), y.lowPx())).append('V').append(pixels(y.highPx()));
    }
    page.empty("path", "class", "grid", "d", grid);
    page.empty(
        "rect",
        "class",
        "frame",
        "x",
        x.lowPx(),
        "y",
        y.highPx(),
        "width",
        x.highPx() - x.lowPx(),
        "height",
        y.lowPx() - y.highPx());
    page.element("text", title, "x", x.lowPx(), "y", y.highPx() - 4, "class", "title");
  }

  /** The figures of the level scale; the last carries the unit. */
  static void figuresBelow(Markup page, Axis x, double y, String unit) {
    List<Double> ticks = x.ticks();
    for (int at = 0; at < ticks.size(); at++) {
      boolean last = at == ticks.size() - 1;
      double place = x.at(ticks.get(at));
      boolean atEdge = last && x.highPx() - place < 20;
      page.element(
          "text",
          Decimals.text(ticks.get(at), 3) + (last ? " " + unit : ""),
          "x",
          atEdge ? x.highPx() + 6 : place,
          "y",
          y + 12,
          "class",
          atEdge ? "end" : "mid");
    }
  }

  static void key(Markup page, List<KeyItem> keys) {
    open(page, FULL_WIDTH, 16, "Key");
    double x = 38;
    for (KeyItem key : keys) {
      switch (key.sample) {
        case AREA ->
            page.empty("rect", "class", key.style, "x", x, "y", 3, "width", 12, "height", 10);
        case DOT -> page.empty("circle", "class", key.style, "cx", x + 8, "cy", 8, "r", 3);
        case LINE -> page.empty("path", "class", key.style, "d", "M" + point(x, 8) + "h12");
      }
      page.element("text", key.text, "x", x + 16, "y", 11.5);
      x += 28 + 5.2 * key.text.length();
    }
    page.close();
  }

  static String point(double x, double y) {
    return pixels(x) + " " + pixels(y);
  }
}
