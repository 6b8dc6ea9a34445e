package sootline.calibration;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import sootline.input.Table;
import sootline.json.Json;
import sootline.procedure.meter.MeterRules;
import sootline.procedure.meter.Subject;
import sootline.smoke.Decimals;

/** One meter's last passed checks, for the procedures under which one serves for days. */
final class LastingChecks {
  private final Map<String, Meter.Passed> passed = new TreeMap<>();

  private static String keyOf(Target target) {
    return target.name() + " " + target.expectedPct();
  }

  Optional<Meter.Passed> of(Target target) {
    return Optional.ofNullable(passed.get(keyOf(target)));
  }

  void put(Target target, Meter.Passed check) {
    passed.put(keyOf(target), check);
  }

  void end(Target target) {
    passed.remove(keyOf(target));
  }

  /** Many small adjustments end a filter's check as one large one does. */
  void endFiltersFarFrom(Correction now) {
    passed
        .entrySet()
        .removeIf(
            entry ->
                entry.getKey().startsWith(Table.word(Subject.FILTER))
                    && Decimals.over(
                        entry.getValue().under().distanceTo(now), MeterRules.USUAL_DRIFT_PCT));
  }

  void clear() {
    passed.clear();
  }

  void keepOnly(List<Target> targets) {
    passed.keySet().retainAll(targets.stream().map(LastingChecks::keyOf).toList());
  }

  /** Takes those of the others that it has none of. */
  void fillFrom(LastingChecks others) {
    others.passed.forEach(passed::putIfAbsent);
  }

  LastingChecks copy() {
    LastingChecks copy = new LastingChecks();
    copy.fillFrom(this);
    return copy;
  }

  ObjectNode saved() {
    ObjectNode saved = Json.object();
    passed.forEach(
        (key, check) ->
            saved
                .putObject(key)
                .put("reading", check.reading())
                .put("day", check.day().toString())
                .put("zero", check.under().zero())
                .put("span", check.under().span()));
    return saved;
  }

  void restore(JsonNode saved, Correction present) {
    saved.forEachEntry(
        (key, check) ->
            passed.put(
                key,
                new Meter.Passed(
                    check.path("reading").asDouble(),
                    LocalDate.parse(check.path("day").asText()),
                    new Correction(
                        check.path("zero").asDouble(present.zero()),
                        check.path("span").asDouble(present.span())))));
  }
}
