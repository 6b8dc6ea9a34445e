package sootline.procedure.nte;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sootline.json.Json;
import sootline.procedure.meter.SheetMeter;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Limit;
import sootline.procedure.rule.Rule;
import sootline.procedure.rule.Value;

/** What a shift has shown so far. Each meter must comply. */
final class ShiftFindings {
  private static final Rule EVENTS =
      Rule.atLeast("nte.events", "Valid events", 1, "", "40 CFR 86.1370(d)");
  private static final Rule STEADY =
      Rule.that("nte.steady_state", "Steady operation", "10 s, measured", "40 CFR 86.1372");

  /** A limit, and each of its meters' highest mean. */
  private record Finding(Limit limit, List<SheetMeter> meters, List<Highest> highest) {
    Stream<Value> value() {
      return Value.worstOf(limit, highest.stream().map(Highest::value).toList()).stream();
    }

    boolean unmeasured() {
      return !highest.stream().allMatch(Highest::known);
    }
  }

  private final NtePlan plan;
  private final Shift shift;
  private final List<Event> valid;
  private final Finding transients;
  private final Finding steady;
  private final Finding smokeNumber;

  ShiftFindings(
      NtePlan plan, Shift shift, List<SheetMeter> opacimeters, List<SheetMeter> filterMeters) {
    this.plan = plan;
    this.shift = shift;
    valid = shift.events().stream().filter(Event::valid).toList();
    List<Highest> highest =
        IntStream.range(0, opacimeters.size())
            .mapToObj(meter -> Highest.of(valid.stream().map(e -> e.transientOf(meter)).toList()))
            .toList();
    transients = new Finding(plan.transientLimit(), opacimeters, highest);
    steady = new Finding(plan.steadyLimit(), opacimeters, shift.steadiness().byMeter());
    smokeNumber =
        new Finding(
            plan.fsnLimit(),
            filterMeters,
            filterMeters.stream().map(meter -> shift.steadiness().smokeNumber()).toList());
  }

  int validEvents() {
    return valid.size();
  }

  List<Value> values() {
    return Stream.of(transients, steady, smokeNumber).flatMap(Finding::value).toList();
  }

  /** An engine that was never measured in the zone has shown nothing, good or bad. */
  List<Criterion> criteria() {
    List<Criterion> criteria = new ArrayList<>();
    // 86.1372(e) asks 30 s only of a transient measurement.
    if (!plan.steadyTest() || !valid.isEmpty()) {
      criteria.add(
          valid.isEmpty()
              ? EVENTS.lacking(
                  "no valid event: the engine must stay in the zone for 30 s, measured")
              : EVENTS.judge(valid.size()));
    }
    if (plan.steadyTest()) {
      criteria.add(
          steady.unmeasured() || smokeNumber.unmeasured()
              ? STEADY.lacking("a meter has no reading over 10 steady seconds in the zone")
              : STEADY.pass());
    }

    return criteria;
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>(plan.zone().curve().warnings());
    shift.signals().forEach(signal -> signal.warning().ifPresent(warnings::add));
    long unreadS = shift.secondsOf(Operation.NO_READING);
    if (unreadS > 0) {
      warnings.add(unreadS + " s lack a reading of opacity, speed or torque");
    }
    steady
        .value()
        .map(shown -> NtePlan.STEADY.at(shown.value()))
        .filter(shown -> !plan.steadyTest() && shown.overLimit())
        .forEach(
            shown -> warnings.add("this is not a steady-state test; in one, " + shown.excess()));
    return warnings;
  }

  /** The events from this index on. */
  ArrayNode eventsFrom(int first) {
    ArrayNode json = Json.array();
    for (int i = Math.max(0, first); i < shift.events().size(); i++) {
      json.add(shift.events().get(i).toJson(i + 1));
    }
    return json;
  }

  ObjectNode toJson() {
    ObjectNode json = Json.object();
    json.set("events", eventsFrom(0));
    json.set("zone", plan.zone().toJson());
    ArrayNode windows = json.putArray("windows");
    Stream.of(transients, steady, smokeNumber).forEach(finding -> addWindows(windows, finding));
    json.putObject("time")
        .put("total_s", (double) Stream.of(Operation.values()).mapToLong(shift::secondsOf).sum())
        .put("in_zone_s", (double) shift.secondsOf(Operation.IN_ZONE))
        .put("in_valid_events_s", valid.stream().mapToDouble(Event::seconds).sum())
        .put("no_reading_s", (double) shift.secondsOf(Operation.NO_READING))
        .put("excluded_s", (double) shift.secondsOf(Operation.EXCLUDED));
    ArrayNode signals = json.putArray("regeneration");
    shift.signals().forEach(signal -> signals.add(signal.toJson()));
    return json;
  }

  private static void addWindows(ArrayNode windows, Finding finding) {
    for (int i = 0; i < finding.meters.size(); i++) {
      Highest highest = finding.highest.get(i);
      if (highest.known()) {
        windows
            .addObject()
            .put("name", finding.limit.name())
            .put("meter", finding.meters.get(i).number())
            .put("start_s", (double) highest.startS())
            .put("end_s", (double) (highest.startS() + highest.widthS()))
            .set("value", Json.number(highest.value(), 4));
      }
    }
  }
}
