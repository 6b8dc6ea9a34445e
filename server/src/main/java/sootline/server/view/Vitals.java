package sootline.server.view;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import sootline.json.Json;
import sootline.json.Version;
import sootline.server.data.Counters;
import sootline.server.data.FleetDatabase;
import sootline.store.disk.StoreFailure;

/**
 * The server's own state, as JSON and for Prometheus.
 *
 * @param brokerError why no records come in, if none can
 */
public record Vitals(
    FleetDatabase database, Counters counters, Supplier<Optional<String>> brokerError) {

  ObjectNode toJson() {
    ObjectNode json = Json.object().put("version", Version.CURRENT);
    Optional<String> error = brokerError.get();
    json.putObject("broker").put("connected", error.isEmpty()).put("error", error.orElse(null));
    json.putObject("database")
        .put("kind", database.isShared() ? "postgresql" : "sqlite")
        .put("error", database.error().orElse(null));
    counters.byName().forEach(json.putObject("messages")::put);
    return json;
  }

  /** With a database that cannot be read, the units' figures are left out and the rest stands. */
  String toMetrics(Fleet fleet) {
    StringBuilder text = new StringBuilder();
    long nowMs = fleet.clock().millis();
    List<UnitFile> units = List.of();
    boolean usable = database.error().isEmpty();
    try {
      units = fleet.worstFirst(nowMs);
    } catch (StoreFailure e) {
      usable = false;
    }
    add(
        text,
        "broker_up",
        "Whether the server is subscribed.",
        Map.of("", brokerError.get().isEmpty() ? 1 : 0));
    add(text, "database_up", "Whether the database works.", Map.of("", usable ? 1 : 0));
    add(
        text,
        "messages_total",
        "Messages since the start, by what became of them.",
        labelled("fate", counters.byName()));
    add(
        text,
        "units",
        "Units by state.",
        labelled(
            "state",
            units.stream()
                .collect(Collectors.groupingBy(unit -> unit.state(nowMs), Collectors.counting()))));
    List<UnitFile> trusted =
        units.stream().filter(unit -> !unit.state(nowMs).equals("unapproved")).toList();
    add(
        text,
        "unit_up",
        "Whether a unit is online.",
        each(trusted, unit -> unit.state(nowMs).equals("online") ? 1 : 0));
    add(
        text,
        "unit_seen_timestamp_seconds",
        "When a unit was last heard.",
        each(trusted, unit -> unit.seenMs() / 1000));
    add(
        text,
        "unit_alarms",
        "A unit's own alarms that are on.",
        each(trusted, unit -> unit.alarms().size()));
    add(
        text,
        "unit_server_alarms",
        "The server's unacknowledged alarms about a unit.",
        each(
            trusted,
            unit ->
                unit.troubles(nowMs).stream()
                    .filter(trouble -> trouble.weight() == UnitFile.Weight.TRUST)
                    .count()));
    add(
        text,
        "unit_missing_records",
        "Records in gaps that the unit has not declared.",
        each(trusted, UnitFile::missing));
    return text.toString();
  }

  private static Map<String, Number> each(List<UnitFile> units, Function<UnitFile, Number> figure) {
    return labelled(
        "device", units.stream().collect(Collectors.toMap(unit -> unit.device, figure)));
  }

  /** No value here can hold a quote: a device's id has a fixed form, and the rest are our words. */
  private static Map<String, Number> labelled(String label, Map<String, ? extends Number> figures) {
    Map<String, Number> all = new TreeMap<>();
    figures.forEach((value, figure) -> all.put("{" + label + "=\"" + value + "\"}", figure));
    return all;
  }

  private static void add(
      StringBuilder text, String stem, String help, Map<String, Number> figures) {
    String name = "sootline_" + stem;
    text.append(
        "# HELP %s %s\n# TYPE %s %s\n"
            .formatted(name, help, name, stem.endsWith("_total") ? "counter" : "gauge"));
    figures.forEach(
        (labels, figure) ->
            text.append(name).append(labels).append(' ').append(figure).append('\n'));
  }
}
