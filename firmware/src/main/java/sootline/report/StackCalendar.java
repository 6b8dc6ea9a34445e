package sootline.report;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import sootline.input.Table;
import sootline.stack.JudgedPeriod.Standing;
import sootline.stack.tally.DayTally;

/**
 * A span as weeks of days. A day has a strip of its hours, each in the colour of its worst period.
 */
record StackCalendar(List<DayTally> days) implements Section {
  private static final double DAY_WIDTH = Drawing.FULL_WIDTH / 7;
  private static final double HOUR_WIDTH = 4;

  /** Half a year fits one sheet. */
  private static final double HEIGHT = 31;

  @Override
  public void writeTo(Markup page) {
    Drawing.key(
        page,
        List.of(
            key(Standing.STOPPED, "Not operating"),
            key(Standing.VALID, "Within the limit"),
            key(Standing.LET_OFF, "Let off"),
            key(Standing.DOWNTIME, "Downtime (D, in minutes)"),
            key(Standing.EXCESS, "Excess (E, in minutes)")));
    Drawing.open(page, Drawing.FULL_WIDTH, 14, "Days of the week");
    for (DayOfWeek day : DayOfWeek.values()) {
      page.element(
          "text", day.getDisplayName(TextStyle.FULL, Locale.US), "x", left(day) + 3, "y", 11);
    }
    page.close();
    days.stream()
        .collect(
            Collectors.groupingBy(
                day -> day.date().with(DayOfWeek.MONDAY), TreeMap::new, Collectors.toList()))
        .forEach(
            (monday, week) -> {
              Drawing.open(
                  page, Drawing.FULL_WIDTH, HEIGHT, "The week of " + StackWords.day(monday));
              week.forEach(day -> day(page, day));
              page.close();
            });
    page.aside("Each strip is a day from midnight to midnight. An hour shows its worst period.");
  }

  private static Drawing.KeyItem key(Standing standing, String text) {
    return new Drawing.KeyItem(Drawing.Sample.AREA, style(standing), text);
  }

  private static String style(Standing standing) {
    return "h-" + Table.word(standing);
  }

  private static double left(DayOfWeek day) {
    return (day.getValue() - 1) * DAY_WIDTH;
  }

  private void day(Markup page, DayTally day) {
    double x = left(day.date().getDayOfWeek());
    page.empty(
        "rect",
        "class",
        "day",
        "x",
        x + 0.5,
        "y",
        0.5,
        "width",
        DAY_WIDTH - 1,
        "height",
        HEIGHT - 1);
    boolean first = day.date().getDayOfMonth() == 1 || day.equals(days.get(0));
    String label = StackWords.day(day.date());
    page.element(
        "text",
        label.substring(0, label.lastIndexOf(' ')),
        "x",
        x + 3,
        "y",
        11,
        "class",
        first ? "title" : "");
    String figures =
        (day.excessS() > 0 ? "E " + (day.excessS() + 59) / 60 : "")
            + (day.downtimeS() > 0 ? " D " + day.downtimeS() / 60 : "");
    if (!figures.isEmpty()) {
      page.element(
          "text",
          figures.strip(),
          "x",
          x + DAY_WIDTH - 3,
          "y",
          11,
          "class",
          day.excessS() > 0 ? "end tally over" : "end tally");
    }
    for (int hour = 0, end = 1; hour < 24; hour = end++) {
      while (end < 24 && day.hour(end).equals(day.hour(hour))) {
        end++;
      }
      if (day.hour(hour).isPresent()) {
        Standing standing = day.hour(hour).get();
        // Height tells them apart where colour cannot.
        double height =
            standing == Standing.STOPPED
                ? 3
                : standing == Standing.VALID ? 7 : standing == Standing.EXCESS ? 14 : 11;
        page.empty(
            "rect",
            "class",
            style(standing),
            "x",
            x + 3.4 + hour * HOUR_WIDTH,
            "y",
            HEIGHT - 3 - height,
            "width",
            (end - hour) * HOUR_WIDTH,
            "height",
            height);
      }
    }
  }
}
