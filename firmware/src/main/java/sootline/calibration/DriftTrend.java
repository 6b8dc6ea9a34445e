package sootline.calibration;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import sootline.json.Json;
import sootline.store.History;

/** A meter's raw zero and span over its recent checks, and when its optics will need cleaning. */
public final class DriftTrend {
  private static final int PAGES = 10;
  private static final int PAGE = 100;
  private static final double DAY_MS = 86_400_000;

  /** A zero that falls by this much means that the optics were cleaned. */
  private static final double CLEANING_PCT = 1;

  private record Point(long timeMs, boolean zero, double raw) {}

  private DriftTrend() {}

  /** {@code zero} and {@code span} hold raw readings, and null where the check was of the other. */
  public static ObjectNode of(History history, int meter) {
    List<Point> points = points(history, meter);
    ObjectNode trend = Json.object();
    ArrayNode times = trend.putArray("time_ms");
    ArrayNode zeros = trend.putArray("zero");
    ArrayNode spans = trend.putArray("span");
    for (Point point : points) {
      times.add(point.timeMs());
      zeros.add(Json.number(point.zero() ? point.raw() : Double.NaN, 3));
      spans.add(Json.number(point.zero() ? Double.NaN : point.raw(), 3));
    }
    trend.put("zero_limit", CheckRules.ZERO_LIMIT_PCT);
    return trend.set("clean_in_days", Json.number(daysToLimit(sinceCleaning(points)), 0));
  }

  /** Oldest first. A point from before the clock last stepped back is left out. */
  private static List<Point> points(History history, int meter) {
    List<Point> points = new ArrayList<>();
    long before = Long.MAX_VALUE;
    for (int page = 0; page < PAGES; page++) {
      for (JsonNode record : history.records("check", before, PAGE)) {
        before = record.path("position").asLong();
        JsonNode check = record.path("data");
        String kind = check.path("kind").asText();
        long timeMs = Instant.parse(record.path("time").asText()).toEpochMilli();
        if (check.path("meter").asInt() == meter
            && (kind.equals("zero") || kind.equals("span"))
            && check.path("reading").isNumber()
            && !check.path("outcome").asText().equals("refused")
            && (points.isEmpty() || timeMs <= points.get(points.size() - 1).timeMs())) {
          points.add(new Point(timeMs, kind.equals("zero"), check.path("raw").asDouble()));
        }
      }
    }
    Collections.reverse(points);
    return points;
  }

  private static List<Point> sinceCleaning(List<Point> points) {
    List<Point> zeros = points.stream().filter(Point::zero).toList();
    int first = Math.max(0, zeros.size() - 1);
    while (first > 0 && zeros.get(first - 1).raw() - zeros.get(first).raw() < CLEANING_PCT) {
      first--;
    }
    return zeros.subList(first, zeros.size());
  }

  /** From the least-squares slope; NaN unless three zeros over a day or more show a rise. */
  private static double daysToLimit(List<Point> zeros) {
    if (zeros.size() < 3 || zeros.get(zeros.size() - 1).timeMs() - zeros.get(0).timeMs() < DAY_MS) {
      return Double.NaN;
    }
    double meanMs = zeros.stream().mapToLong(Point::timeMs).average().orElseThrow();
    double meanRaw = zeros.stream().mapToDouble(Point::raw).average().orElseThrow();
    double products = 0;
    double squares = 0;
    for (Point zero : zeros) {
      double days = ((double) zero.timeMs() - meanMs) / DAY_MS;
      products += days * (zero.raw() - meanRaw);
      squares += days * days;
    }
    double left = Math.max(0, CheckRules.ZERO_LIMIT_PCT - zeros.get(zeros.size() - 1).raw());
    double days = left / (products / squares);
    return products > 0 && days < 3650 ? days : Double.NaN;
  }
}
