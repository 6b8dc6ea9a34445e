package sootline.server.view;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import sootline.json.Json;
import sootline.json.Version;
import sootline.plant.MetricsText;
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
    MetricsText text = new MetricsText();
    long nowMs = fleet.clock().millis();
    List<UnitFile> units = List.of();
    boolean usable = database.error().isEmpty();
    try {
      units = fleet.worstFirst(nowMs);
    } catch (StoreFailure e) {
      usable = false;
    }
    text.add("broker_up", "Whether the server is subscribed.", brokerError.get().isEmpty() ? 1 : 0);
    text.add("database_up", "Whether the database works.", usable ? 1 : 0);
    text.add(
        "messages_total",
        "Messages since the start, by what became of them.",
        "fate",
        counters.byName());
    text.add(
        "units",
        "Units by state.",
        "state",
        units.stream()
            .collect(Collectors.groupingBy(unit -> unit.state(nowMs), Collectors.counting())));
    List<UnitFile> trusted =
        units.stream().filter(unit -> !unit.state(nowMs).equals("unapproved")).toList();
    text.add(
        "unit_up",
        "Whether a unit is online.",
        "device",
        each(trusted, unit -> unit.state(nowMs).equals("online") ? 1 : 0));
    text.add(
        "unit_seen_timestamp_seconds",
        "When a unit was last heard.",
        "device",
        each(trusted, unit -> unit.seenMs() / 1000));
    text.add(
        "unit_alarms",
        "A unit's own alarms that are on.",
        "device",
        each(trusted, unit -> unit.alarms().size()));
    text.add(
        "unit_server_alarms",
        "The server's unacknowledged alarms about a unit.",
        "device",
        each(
            trusted,
            unit ->
                unit.troubles(nowMs).stream()
                    .filter(trouble -> trouble.weight() == UnitFile.Weight.TRUST)
                    .count()));
    text.add(
        "unit_missing_records",
        "Records in gaps that the unit has not declared.",
        "device",
        each(trusted, UnitFile::missing));
    return text.toString();
  }

  private static Map<String, Number> each(List<UnitFile> units, Function<UnitFile, Number> figure) {
    return units.stream().collect(Collectors.toMap(unit -> unit.device, figure));
  }
}
