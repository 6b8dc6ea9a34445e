package sootline.procedure.dynamometer;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import sootline.json.Json;
import sootline.procedure.Criterion;

/** One idle, acceleration and lug. It fills up as each of its modes ends. */
final class Cycle {
  private static final int ACCELERATION_READINGS = 15;
  private static final int LUG_READINGS = 5;
  private static final int PEAK_READINGS = 3;

  private final int number;
  private final Map<Mode, Span> modes = new LinkedHashMap<>();
  private final List<Criterion> criteria = new ArrayList<>();
  private final ObjectNode observed = Json.object();
  private List<HalfSecond> chosen = List.of();
  private double longestGapS;

  Cycle(int number) {
    this.number = number;
  }

  int number() {
    return number;
  }

  List<Criterion> criteria() {
    return criteria;
  }

  boolean valid() {
    return criteria.stream().noneMatch(Criterion::failed);
  }

  double longestGapS() {
    return longestGapS;
  }

  void addMode(Mode mode, Span span, List<Criterion> judged) {
    modes.put(mode, span);
    criteria.addAll(judged);
  }

  /** Records a figure of section 10(d). */
  void observe(String key, double figure) {
    observed.set(key, Json.number(figure, 1));
  }

  /** Keeps each meter's highest readings of the accelerations and the lug (86.884-13(d)). */
  void addSmoke(List<HalfSecond> readings, double gapS) {
    longestGapS = Math.max(longestGapS, gapS);
    List<HalfSecond> all = Stream.concat(chosen.stream(), readings.stream()).toList();
    chosen =
        Stream.concat(
                highest(all.stream().filter(each -> !each.lugging()), ACCELERATION_READINGS),
                highest(all.stream().filter(HalfSecond::lugging), LUG_READINGS))
            .toList();
  }

  Stream<HalfSecond> accelerationReadings() {
    return chosen.stream().filter(reading -> !reading.lugging());
  }

  Stream<HalfSecond> lugReadings() {
    return chosen.stream().filter(HalfSecond::lugging);
  }

  Stream<HalfSecond> peakReadings() {
    return highest(chosen.stream(), PEAK_READINGS);
  }

  /** When the throttle first opened, and when the lug began. */
  Stream<Double> loadChangesS() {
    return Stream.of(Mode.ACCEL2, Mode.LUG)
        .flatMap(mode -> Stream.ofNullable(modes.get(mode)))
        .map(Span::startS);
  }

  ObjectNode toJson(CyclePlan plan, boolean used) {
    ObjectNode json = Json.object().put("number", number).put("valid", valid()).put("used", used);
    List<Span> spans = List.copyOf(modes.values());
    putSpan(json, new Span(spans.get(0).startS(), spans.get(spans.size() - 1).endS()));
    json.set("criteria", Criterion.toJson(plan.cited(criteria)));
    ArrayNode modeList = json.putArray("modes");
    modes.forEach((mode, span) -> putSpan(modeList.addObject().put("name", mode.word()), span));
    json.set("observed", observed);
    List<HalfSecond> peaks = peakReadings().toList();
    ArrayNode readingList = json.putArray("readings");
    for (HalfSecond reading : chosen) {
      ObjectNode item = readingList.addObject().put("meter", reading.meter());
      item.put("mode", reading.lugging() ? "lugging" : "acceleration");
      item.set("start_s", Json.number(reading.startS(), 3));
      item.set("measured", Json.number(reading.measured(), 4));
      item.set("value", Json.number(reading.value(), 4));
      item.put("peak", peaks.contains(reading));
    }
    return json;
  }

  private static void putSpan(ObjectNode json, Span span) {
    json.set("start_s", Json.number(span.startS(), 3));
    json.set("end_s", Json.number(span.endS(), 3));
  }

  /** The highest so many of each meter. */
  private static Stream<HalfSecond> highest(Stream<HalfSecond> readings, int count) {
    List<HalfSecond> sorted =
        readings.sorted(Comparator.comparingDouble(HalfSecond::value).reversed()).toList();
    return sorted.stream()
        .map(HalfSecond::meter)
        .distinct()
        .sorted()
        .flatMap(meter -> sorted.stream().filter(each -> each.meter() == meter).limit(count));
  }
}
