package sootline.report;

import static sootline.report.Wording.figure;
import static sootline.report.Wording.fixed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.List;

/** Each meter's zero, span and filters, before and after the test. */
record ChecksSection(JsonNode result) implements Section {
  @Override
  public void writeTo(Markup page) {
    page.open("div", "class", "whole").element("h2", "Instrument checks");
    int number = 0;
    for (JsonNode meter : result.path("meters")) {
      String path = Wording.amount(meter.path("path_length_m"), 4, "m");
      page.element(
          "h3",
          "Meter %d: %s%s"
              .formatted(
                  ++number, meter.path("kind").asText(), path.isEmpty() ? "" : ", path " + path));
      Grid grid = checks(meter);
      if (grid.isEmpty()) {
        page.element("p", "No check is recorded.");
      } else {
        grid.writeTo(page, "");
      }
    }
    page.element(
            "p",
            "In percent opacity, or in smoke number for a filter-type meter.",
            "class",
            "aside")
        .close();
  }

  private static Grid checks(JsonNode meter) {
    Grid grid =
        new Grid(
            "Check",
            "Serial number",
            "Certified on",
            "True value>",
            "Before>",
            "After>",
            "Change>");
    JsonNode before = meter.path("before");
    JsonNode after = meter.path("after");
    add(
        grid,
        "Zero (clean air)",
        MissingNode.getInstance(),
        "0.00",
        before.path("zero"),
        after.path("zero"));
    add(
        grid,
        "Span (beam blocked)",
        MissingNode.getInstance(),
        "100.00",
        before.path("span"),
        after.path("span"));
    List<JsonNode> later = new ArrayList<>(Wording.list(after.path("filters")));
    for (JsonNode filter : before.path("filters")) {
      JsonNode again =
          later.stream()
              .filter(other -> other.path("certified").equals(filter.path("certified")))
              .findFirst()
              .orElse(MissingNode.getInstance());
      later.remove(again);
      add(
          grid,
          "Filter",
          filter,
          fixed(filter.path("certified"), 2),
          filter.path("read"),
          again.path("read"));
    }
    for (JsonNode filter : later) {
      add(
          grid,
          "Filter",
          filter,
          fixed(filter.path("certified"), 2),
          MissingNode.getInstance(),
          filter.path("read"));
    }
    for (JsonNode recheck : meter.path("rechecks")) {
      String when = " rechecked at " + figure(recheck.path("start_s"), 0) + " s, then reset";
      add(grid, "Zero" + when, recheck, "0.00", MissingNode.getInstance(), recheck.path("zero"));
      add(grid, "Span" + when, recheck, "100.00", MissingNode.getInstance(), recheck.path("span"));
    }
    return grid;
  }

  private static void add(
      Grid grid, String check, JsonNode filter, String truth, JsonNode before, JsonNode after) {
    if (before.isNumber() || after.isNumber()) {
      boolean both = before.isNumber() && after.isNumber();
      String change = both ? fixed(after.asDouble() - before.asDouble(), 2) : "";
      grid.add(
          check,
          filter.path("serial").asText(),
          filter.path("date").asText(),
          truth,
          before.isNumber() ? fixed(before, 2) : "–",
          after.isNumber() ? fixed(after, 2) : "–",
          both && !change.startsWith("-") ? "+" + change : change);
    }
  }
}
