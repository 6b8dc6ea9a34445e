package sootline.server.view;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import sootline.input.Table;
import sootline.json.Json;
import sootline.server.data.FleetDatabase;
import sootline.store.record.Stamp;

/** All that the server knows of one unit now, and what of it wants attention. */
final class UnitFile {
  /** A unit sends its status each minute. */
  private static final Duration SILENCE = Duration.ofMinutes(3);

  private static final int MOST_ALARMS = 32;
  private static final int LONGEST_TEXT = 600;

  final String device;
  final List<Held> streams = new ArrayList<>();
  final List<ObjectNode> concerns = new ArrayList<>();

  private final boolean trusted;
  private final long statusSeenMs;
  private final JsonNode status;
  private final long waitingBytes;

  /** A stream, with the newest alarms and checks in it. */
  record Held(
      String stream,
      long lastSeq,
      long lastMs,
      long seenMs,
      double opacityPct,
      long expiredSeq,
      Map<String, Long> absent,
      Map<String, ObjectNode> facts) {
    long missing() {
      return absent.getOrDefault("missing", 0L);
    }
  }

  /** How much something matters, the gravest first. */
  enum Weight {
    /** Its records or results cannot be taken at their word. */
    TRUST,
    /** It is smoking, or cannot measure. */
    ALARM,
    CONTACT,
    UPKEEP,
    APPROVAL
  }

  record Trouble(Weight weight, String text) {}

  UnitFile(String device, boolean trusted, long seenMs, JsonNode status, long waitingBytes) {
    this.device = device;
    this.trusted = trusted;
    this.statusSeenMs = seenMs;
    this.status = status;
    this.waitingBytes = waitingBytes;
  }

  long seenMs() {
    return streams.stream().mapToLong(Held::seenMs).reduce(statusSeenMs, Math::max);
  }

  /** The gaps, and an end that the unit counts as delivered though it is not here. */
  long missing() {
    long held =
        streams.stream()
            .filter(each -> each.stream.equals(status.path("stream").asText()))
            .mapToLong(Held::lastSeq)
            .sum();
    long end = trusted ? Math.max(0, status.path("delivered_seq").asInt() - held) : 0;
    return end + streams.stream().mapToLong(Held::missing).sum();
  }

  String state(long nowMs) {
    if (!trusted) {
      return "unapproved";
    } else if (status.path("state").asText().equals("offline")) {
      return "offline";
    }
    return nowMs - seenMs() > SILENCE.toMillis() ? "silent" : "online";
  }

  private Optional<Held> present() {
    return streams.stream()
        .max(
            Comparator.comparing((Held held) -> held.stream.equals(status.path("stream").asText()))
                .thenComparingLong(Held::lastMs));
  }

  private Stream<ObjectNode> facts(String kind) {
    return present().stream()
        .flatMap(held -> held.facts.entrySet().stream())
        .filter(fact -> fact.getKey().startsWith(kind))
        .map(Map.Entry::getValue);
  }

  /** The signed records' alarms. The status may add to them, but being unsigned it clears none. */
  List<ObjectNode> alarms() {
    Map<String, ObjectNode> alarms = new LinkedHashMap<>();
    Stream<JsonNode> told =
        trusted ? status.path("alarms").valueStream().limit(MOST_ALARMS) : Stream.empty();
    Stream.concat(facts("alarm "), told)
        .filter(alarm -> !alarm.path("name").asText().isBlank())
        .forEach(
            alarm -> {
              ObjectNode shown =
                  Json.object().put("acknowledged", alarm.path("acknowledged").asBoolean());
              Stream.of("name", "subject", "message", "since")
                  .forEach(
                      key ->
                          shown.put(
                              key, FleetDatabase.plain(alarm.path(key).asText(), LONGEST_TEXT)));
              alarms.putIfAbsent(
                  shown.path("name").asText() + " " + shown.path("subject").asText(), shown);
            });
    return List.copyOf(alarms.values());
  }

  List<Trouble> troubles(long nowMs) {
    List<Trouble> troubles = new ArrayList<>();
    concerns.stream()
        .filter(concern -> !concern.hasNonNull("acknowledged_by"))
        .forEach(concern -> troubles.add(new Trouble(Weight.TRUST, concern.path("name").asText())));
    alarms().stream()
        .map(alarm -> alarm.path("name").asText())
        .distinct()
        .forEach(
            name ->
                troubles.add(
                    new Trouble(
                        name.matches("high-opacity|meter-fault|drift|storage-fault")
                            ? Weight.ALARM
                            : Weight.UPKEEP,
                        name)));
    if (facts("check ").anyMatch(check -> check.path("outcome").asText().equals("failed"))) {
      troubles.add(new Trouble(Weight.UPKEEP, "failed-check"));
    }
    if (missing() > 0) {
      troubles.add(new Trouble(Weight.UPKEEP, "records-missing"));
    }
    String state = state(nowMs);
    if (!state.equals("online")) {
      troubles.add(new Trouble(trusted ? Weight.CONTACT : Weight.APPROVAL, state));
    }
    troubles.sort(Comparator.comparing(Trouble::weight));
    return troubles;
  }

  /** Higher is worse: the gravest trouble first, and then their count. */
  static int severity(List<Trouble> troubles) {
    return troubles.isEmpty()
        ? 0
        : 100 * (Weight.values().length - List.of(Weight.values()).indexOf(troubles.get(0).weight))
            + troubles.size();
  }

  /** A line of the fleet's list. */
  ObjectNode brief(long nowMs) {
    String state = state(nowMs);
    ObjectNode json = Json.object().put("device", device).put("state", state);
    json.put("seen", seenMs() == 0 ? null : Stamp.text(Instant.ofEpochMilli(seenMs())));
    JsonNode version = status.path(status.hasNonNull("release") ? "release" : "version");
    json.put(
            "version",
            version.isValueNode() && !version.isNull()
                ? FleetDatabase.plain(version.asText(), 32)
                : null)
        .put("simulated", status.path("simulated").asBoolean());
    json.set(
        "opacity",
        Json.number(
            present()
                .filter(held -> state.equals("online"))
                .map(Held::opacityPct)
                .orElse(Double.NaN),
            2));
    ArrayNode list = json.putArray("troubles");
    troubles(nowMs)
        .forEach(
            trouble ->
                list.addObject()
                    .put("name", trouble.text)
                    .put("weight", Table.word(trouble.weight)));
    json.put("missing", missing());
    json.put(
        "check_overdue",
        alarms().stream().anyMatch(alarm -> alarm.path("name").asText().equals("check-overdue")));
    Optional<ObjectNode> zero =
        facts("check zero")
            .max(Comparator.comparingDouble(check -> Math.abs(check.path("raw").asDouble())));
    json.set("last_zero", zero.map(check -> check.get("time")).orElse(null));
    return json.set("zero_drift", zero.map(check -> check.get("raw")).orElse(null));
  }

  ObjectNode whole(long nowMs) {
    ObjectNode json = brief(nowMs).put("waiting_bytes", waitingBytes);
    json.putArray("alarms").addAll(alarms());
    json.putArray("server_alarms").addAll(concerns);
    json.putArray("checks").addAll(facts("check ").toList());
    ArrayNode list = json.putArray("streams");
    for (Held held : streams) {
      ObjectNode item = list.addObject().put("stream", held.stream).put("last_seq", held.lastSeq);
      item.put("whole_from_seq", held.expiredSeq + 1);
      Stream.of("missing", "dropped", "pruned")
          .forEach(kind -> item.put(kind, held.absent.getOrDefault(kind, 0L)));
    }
    return json;
  }
}
