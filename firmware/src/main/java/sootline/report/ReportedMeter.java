package sootline.report;

import java.util.ArrayList;
import java.util.List;

/** A meter, with its checks. A filter-type meter has no path. */
record ReportedMeter(
    int number,
    String channel,
    String kind,
    String model,
    String serial,
    double pathM,
    Readings before,
    Readings after,
    List<Reset> rechecks,
    String spanDay,
    String filterDay) {

  record Filter(double certified, double read, String serial, String date) {
    static Filter of(Members json) {
      return new Filter(
          json.number("certified"),
          json.number("read"),
          json.textOrEmpty("serial"),
          json.textOrEmpty("date"));
    }
  }

  record Readings(double zero, double span, List<Filter> filters) {
    static Readings of(Members json) {
      return new Readings(
          json.number("zero"), json.number("span"), json.list("filters", Filter::of));
    }
  }

  record Reset(double startS, double zero, double span) {
    static Reset of(Members json) {
      return new Reset(json.number("start_s"), json.number("zero"), json.number("span"));
    }
  }

  static List<ReportedMeter> allOf(Members result, List<ReportInput.Item> information) {
    List<ReportedMeter> meters = new ArrayList<>();
    for (Members json : result.list("meters", each -> each)) {
      int number = meters.size() + 1;
      meters.add(
          new ReportedMeter(
              number,
              json.text("channel"),
              json.text("kind"),
              json.has("model") ? json.text("model") : noted(information, number, "Model"),
              json.has("serial")
                  ? json.text("serial")
                  : noted(information, number, "Serial number"),
              json.number("path_length_m"),
              Readings.of(json.get("before")),
              Readings.of(json.get("after")),
              json.list("rechecks", Reset::of),
              json.textOrEmpty("span_date"),
              json.textOrEmpty("filter_date")));
    }
    return List.copyOf(meters);
  }

  /** The first release has a meter's model and serial number only in the test information. */
  private static String noted(List<ReportInput.Item> information, int number, String label) {
    for (ReportInput.Item item : information) {
      if (item.group().equals("Meter " + number) && item.label().equals(label)) {
        return item.value();
      }
    }
    return "";
  }
}
