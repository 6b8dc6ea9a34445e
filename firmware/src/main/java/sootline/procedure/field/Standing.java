package sootline.procedure.field;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Stream;
import sootline.json.Json;
import sootline.procedure.Grounds;
import sootline.procedure.meter.SheetMeter;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Value;
import sootline.procedure.witness.Stretch;

/** A test after so many accelerations: each one judged, and those that would count. */
record Standing(FieldPlan plan, List<SheetMeter> meters, List<Appraisal> all, Selection selection) {
  static Standing of(FieldPlan plan, List<SheetMeter> meters, List<Acceleration> accelerations) {
    List<Appraisal> all = new Appraiser(plan, meters, accelerations).appraisals();
    return new Standing(plan, meters, all, plan.method().select(all));
  }

  boolean counts(Appraisal one) {
    return one.number() > purges()
        && selection.counted().stream().anyMatch(each -> each.number() == one.number());
  }

  /** The first accelerations of a test never count, though a void test may have no others. */
  private int purges() {
    return selection.usual()
        - Math.max(
            selection.counted().size(),
            selection.criteria().get(0).failed() ? Selection.COUNTED : 0);
  }

  boolean speedMeasured() {
    return plan.cuesS().isEmpty()
        || (!all.isEmpty() && selection.counted().stream().allMatch(each -> each.run().measured()));
  }

  List<Value> values() {
    return selection.value(plan.method().limit()).stream()
        .flatMap(judged -> Stream.concat(Stream.of(judged), plan.method().beside(judged).stream()))
        .toList();
  }

  /** {@code strays} has the most smoke after each acceleration, by its number. */
  Grounds grounds(NavigableMap<Integer, Value> strays) {
    List<Appraisal> counted = selection.counted();
    Optional<Value> stray =
        counted.isEmpty()
            ? Optional.empty()
            : strays.tailMap(counted.get(0).number() - 1, true).values().stream()
                .reduce(Value::worse);
    return new Grounds(
        all.isEmpty() ? 0 : all.get(0).measured().fromS(),
        counted.stream()
            .map(
                each ->
                    new Stretch(
                        "acceleration " + each.number(),
                        each.run().startS(),
                        each.run().releaseS(),
                        true,
                        Optional.empty()))
            .toList(),
        new Signs(plan, all, selection).doubts(meters, stray));
  }

  /** What both a live test and a result say. */
  ObjectNode toJson(boolean withCriteria) {
    ObjectNode json =
        Json.object()
            .put("limit_source", plan.limitSource())
            .put("speed_measured", speedMeasured());
    json.putArray("accelerations")
        .addAll(all.stream().map(each -> toJson(each, withCriteria)).toList());
    return json;
  }

  private ObjectNode toJson(Appraisal one, boolean withCriteria) {
    Pedal run = one.run();
    boolean purge = !counts(one) && one.number() <= purges();
    List<Criterion> faults = purge && one.purges() ? List.of() : one.faults();
    ObjectNode json =
        Json.object()
            .put("number", one.number())
            .put("role", counts(one) ? "counted" : purge ? "purge" : "not-counted")
            .put("valid", faults.isEmpty());
    json.set("value", Json.number(one.value(), 4));
    json.set("top_speed_rpm", Json.number(run.topRpm(), 0));
    faults.stream().map(Criterion::message).forEach(json.putArray("reasons")::add);
    if (withCriteria) {
      Gauge.Top top = Collections.max(one.puffs(), Comparator.comparingDouble(Puff::value)).top();
      json.set("from_s", Json.number(one.measured().fromS(), 2));
      json.set("to_s", Json.number(one.measured().toS(), 2));
      json.set("start_s", Json.number(run.startS(), 2));
      json.set("idle_speed_rpm", Json.number(run.idleRpm(), 0));
      json.set("peak_s", Json.number(top.timeS(), 2));
      json.set("peak_reading", Json.number(top.readingPct(), 3));
      json.set("criteria", Criterion.toJson(purge ? one.driving() : one.criteria()));
    }
    return json;
  }
}
