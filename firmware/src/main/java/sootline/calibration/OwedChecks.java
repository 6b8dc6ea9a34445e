package sootline.calibration;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import sootline.json.Json;

/**
 * The checks that an instrument owed when it was taken off its channel. It owes them still on any
 * other, so that no change of the settings makes a meter that has failed count as sound.
 */
final class OwedChecks {
  private static final int MOST_INSTRUMENTS = 32;

  private final Map<String, List<String>> byPlace = new LinkedHashMap<>();

  /** Takes the meters as they were saved, and those that there are now. */
  void follow(JsonNode former, List<Meter> meters, List<Target> targets) {
    former.forEachEntry(
        (name, json) -> {
          SavedMeter saved = new SavedMeter(json);
          if (saved.place().isPresent()
              && meters.stream()
                  .noneMatch(meter -> stayed(meter, former) && meter.name().equals(name))) {
            byPlace.merge(
                saved.place().get(),
                saved.owedWithoutCorrection(),
                (one, other) -> Stream.concat(one.stream(), other.stream()).distinct().toList());
          }
        });
    List<Meter> arrived = meters.stream().filter(meter -> !stayed(meter, former)).toList();
    for (Meter meter : arrived) {
      List<String> owed = byPlace.getOrDefault(meter.source().setup().place(), List.of());
      targets.stream().filter(target -> owed.contains(target.name())).forEach(meter::owe);
    }
    arrived.forEach(meter -> byPlace.remove(meter.source().setup().place()));
    byPlace.values().removeIf(List::isEmpty);
    while (byPlace.size() > MOST_INSTRUMENTS) {
      byPlace.remove(byPlace.keySet().iterator().next());
    }
  }

  private static boolean stayed(Meter meter, JsonNode former) {
    return new SavedMeter(former.path(meter.name()))
        .place()
        .equals(Optional.of(meter.source().setup().place()));
  }

  JsonNode saved() {
    ObjectNode saved = Json.object();
    byPlace.forEach((place, names) -> names.forEach(saved.putArray(place)::add));
    return saved;
  }

  void restore(JsonNode saved) {
    saved.forEachEntry(
        (place, names) -> byPlace.put(place, names.valueStream().map(JsonNode::asText).toList()));
  }
}
