package sootline.procedure.dynamometer;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import sootline.json.Json;
import sootline.procedure.dynamometer.chart.HalfSecond;
import sootline.procedure.dynamometer.chart.Span;
import sootline.procedure.meter.MeterRules;
import sootline.procedure.rule.Criterion;

/** One idle, acceleration and lug. It fills up as each of its modes ends. */
final class Cycle {
  private static final int ACCELERATION_READINGS = 15;
  private static final int LUG_READINGS = 5;
  private static final int PEAK_READINGS = 3;

  private final int number;
  private final MeterRules rules;
  private final double noiseRpm;
  private final Map<Mode, Span> modes = new LinkedHashMap<>();
  private final List<Criterion> judged = new ArrayList<>();
  private final ObjectNode observed = Json.object();
  private List<HalfSecond> chosen = List.of();
  private Optional<Criterion> cause = Optional.empty();
  private double longestGapS;
  private double rateHz = Double.POSITIVE_INFINITY;
  private double holdKw = Double.NaN;

  Cycle(int number, MeterRules rules, double noiseRpm) {
    this.number = number;
    this.rules = rules;
    this.noiseRpm = noiseRpm;
  }

  int number() {
    return number;
  }

  /** The standard deviation of the noise in speed, as its idle showed it. */
  double noiseRpm() {
    return noiseRpm;
  }

  double holdKw() {
    return holdKw;
  }

  /** The first criterion that it failed. */
  Optional<Criterion> cause() {
    return cause;
  }

  boolean valid() {
    return cause.isEmpty();
  }

  List<Criterion> criteria() {
    List<Criterion> all = new ArrayList<>(judged);
    record()
        .forEach(
            each ->
                all.add(
                    cause
                        .filter(first -> !first.id().equals(each.id()))
                        .map(each::following)
                        .orElse(each)));
    return all;
  }

  /**
   * Adds a mode that has ended. Once the cycle is void, later failures may only follow from the
   * first, and are not judged; nor is the rest of a mode whose throttle was wrong.
   */
  void addMode(Mode mode, Span span, List<Criterion> criteria) {
    modes.put(mode, span);
    Optional<Criterion> earlier = cause;
    for (Criterion criterion : criteria) {
      judged.add(earlier.map(criterion::following).orElse(criterion));
      if (criterion.failed() && cause.isEmpty()) {
        cause = Optional.of(criterion);
        earlier = cause.filter(first -> first.id().endsWith(".throttle"));
      }
    }
  }

  /** Notes how well a mode was recorded. Call it before that mode is added. */
  void addRecord(double gapS, double modeRateHz) {
    longestGapS = Math.max(longestGapS, gapS);
    rateHz = Math.min(rateHz, modeRateHz);
    cause = cause.or(() -> record().filter(Criterion::failed).findFirst());
  }

  /** Records a figure of section 10(d). */
  void observe(String key, double figure) {
    observed.set(key, Json.number(figure, 1));
  }

  void observeHoldPower(double kw) {
    holdKw = kw;
    observe("hold_power_kw", kw);
  }

  /** Keeps each meter's highest readings of the accelerations and the lug (86.884-13(d)). */
  void addSmoke(List<HalfSecond> readings) {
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

  Span span() {
    List<Span> spans = List.copyOf(modes.values());
    return new Span(spans.get(0).startS(), spans.get(spans.size() - 1).endS());
  }

  /** From the start of one mode to the end of another, once that has ended. */
  Optional<Span> span(Mode first, Mode last) {
    return Optional.ofNullable(modes.get(first))
        .flatMap(
            from ->
                Optional.ofNullable(modes.get(last)).map(to -> new Span(from.startS(), to.endS())));
  }

  /** The spans whose smoke counts. */
  Stream<Span> measured() {
    return Stream.of(
            span(Mode.ACCEL1, Mode.ACCEL2),
            span(Mode.ACCEL3, Mode.ACCEL3),
            span(Mode.LUG, Mode.LUG))
        .flatMap(Optional::stream);
  }

  ObjectNode toJson(CyclePlan plan, boolean used) {
    ObjectNode json = Json.object().put("number", number).put("valid", valid()).put("used", used);
    cause.ifPresent(first -> json.put("cause", first.message()));
    putSpan(json, span());
    json.set("criteria", Criterion.toJson(plan.cited(criteria())));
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

  private Stream<Criterion> record() {
    return Stream.concat(
        Stream.of(ModeRules.GAP.judge(longestGapS)),
        Stream.of(rateHz).filter(Double::isFinite).map(rules::judgeRate));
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
