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
import sootline.procedure.meter.Subject;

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

  void endFilters() {
    passed.keySet().removeIf(key -> key.startsWith(Table.word(Subject.FILTER)));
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
                .put("day", check.day().toString()));
    return saved;
  }

  void restore(JsonNode saved) {
    saved.forEachEntry(
        (key, check) ->
            passed.put(
                key,
                new Meter.Passed(
                    check.path("reading").asDouble(),
                    LocalDate.parse(check.path("day").asText()))));
  }
}
