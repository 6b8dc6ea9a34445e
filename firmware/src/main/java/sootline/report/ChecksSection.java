package sootline.report;

import static java.lang.Double.NaN;
import static sootline.report.Wording.figure;
import static sootline.report.Wording.fixed;

import java.util.ArrayList;
import java.util.List;
import sootline.report.ReportedMeter.Filter;

/** Each meter's zero, span and filters, before and after the test. */
record ChecksSection(List<ReportedMeter> meters) implements Section {
  private static final Filter CLEAN_AIR = new Filter(0, NaN, "", "");
  private static final Filter BLOCKED = new Filter(100, NaN, "", "");

  @Override
  public void writeTo(Markup page) {
    if (meters.isEmpty()) {
      return;
    }
    page.open("div", "class", "whole").element("h2", "Instrument checks");
    for (ReportedMeter meter : meters) {
      String path = OpticalPaths.metres(meter.pathM());
      page.element(
          "h3",
          "Meter "
              + meter.number()
              + ": "
              + meter.kind()
              + (path.isEmpty() ? "" : ", path " + path));
      Grid grid = checks(meter);
      grid.writeTo(page, "");
      if (grid.isEmpty()) {
        page.element("p", "No check is recorded.");
      }
    }
    page.aside("In percent opacity, or in smoke number for a filter-type meter.").close();
  }

  private static Grid checks(ReportedMeter meter) {
    Grid grid =
        new Grid(
            "Check",
            "Serial number",
            "Certified on",
            "True value>",
            "Before>",
            "After>",
            "Change>");
    add(grid, "Zero (clean air)", CLEAN_AIR, meter.before().zero(), meter.after().zero());
    add(grid, "Span (beam blocked)", BLOCKED, meter.before().span(), meter.after().span());
    List<Filter> later = new ArrayList<>(meter.after().filters());
    for (Filter filter : meter.before().filters()) {
      int again = later.stream().map(Filter::certified).toList().indexOf(filter.certified());
      add(grid, "Filter", filter, filter.read(), again < 0 ? NaN : later.remove(again).read());
    }
    later.forEach(filter -> add(grid, "Filter", filter, NaN, filter.read()));
    for (ReportedMeter.Reset recheck : meter.rechecks()) {
      String when = " rechecked at " + figure(recheck.startS(), 0) + " s, then reset";
      add(grid, "Zero" + when, CLEAN_AIR, NaN, recheck.zero());
      add(grid, "Span" + when, BLOCKED, NaN, recheck.span());
    }
    return grid;
  }

  private static void add(Grid grid, String check, Filter truth, double before, double after) {
    if (!Double.isNaN(before) || !Double.isNaN(after)) {
      String change = fixed(after - before, 2);
      grid.add(
          check,
          truth.serial(),
          Dates.day(truth.date()),
          fixed(truth.certified(), 2),
          Double.isNaN(before) ? "–" : fixed(before, 2),
          Double.isNaN(after) ? "–" : fixed(after, 2),
          change.isEmpty() || change.startsWith("-") ? change : "+" + change);
    }
  }
}
