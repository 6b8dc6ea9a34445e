package sootline.monitor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.tinylog.Logger;
import sootline.acquisition.WallClock;
import sootline.command.NotNow;
import sootline.hal.Source;
import sootline.json.Json;
import sootline.store.Store;
import sootline.store.record.RecordType;
import sootline.store.record.Stamp;

/** The alarms that are on. Each change is a record, and they outlast a restart. */
public final class Alarms {
  /** The one alarm with no condition to clear it: acknowledging does. */
  static final String NEW_STREAM = "new-stream";

  static final String METER_FAULT = "meter-fault";

  private static final String SAVED = "alarms";

  /**
   * While the disk refuses, memory holds this many writes before alarms are only logged and
   * counted.
   */
  private static final int MOST_WAITING = 3000;

  private final Store store;
  private final WallClock wall;
  private final Map<Key, Active> active = new LinkedHashMap<>();
  private final Set<Key> judged = new HashSet<>();
  private long unstored;

  /** An alarm's name, and the meter or source that it is about, if any. */
  record Key(String name, String subject) {}

  private record Active(
      Key key, String message, String since, boolean relay, boolean acknowledged) {
    ObjectNode toJson() {
      return Json.object()
          .put("name", key.name())
          .put("subject", key.subject())
          .put("message", message)
          .put("since", since)
          .put("relay", relay)
          .put("acknowledged", acknowledged);
    }
  }

  public Alarms(Store store, WallClock wall) {
    this.store = store;
    this.wall = wall;
  }

  /** Feeds an alarm its value for this second. */
  void judge(Key key, Threshold threshold, double value, Supplier<String> message) {
    set(key, threshold.next(value, active.containsKey(key)), threshold.settings().relay(), message);
  }

  void set(Key key, boolean on, boolean relay, Supplier<String> message) {
    judged.add(key);
    if (on && !active.containsKey(key)) {
      Active alarm = new Active(key, message.get(), Stamp.text(wall.now()), relay, false);
      active.put(key, alarm);
      Logger.warn("Alarm {}: {}", key.name(), alarm.message());
      record(alarm.toJson().put("state", "raised"));
    } else if (!on) {
      clear(key);
    } else {
      active.computeIfPresent(
          key,
          (same, alarm) ->
              alarm.relay() == relay
                  ? alarm
                  : new Active(key, alarm.message(), alarm.since(), relay, alarm.acknowledged()));
    }
  }

  /** Leaves an alarm as it is, for lack of evidence either way. */
  void keep(Key key) {
    judged.add(key);
  }

  /** For a unit whose instruments have changed. The others wait for {@link #clearUnjudged}. */
  public void keepFaultsOnlyOf(List<Source> all) {
    List<String> sources = all.stream().map(source -> SourceWatch.subject(source, all)).toList();
    judged.clear();
    List.copyOf(active.keySet()).stream()
        .filter(key -> key.name().equals(METER_FAULT) && !sources.contains(key.subject()))
        .forEach(this::clear);
  }

  /** Clears the restored alarms of a meter or source that is no longer configured. */
  void clearUnjudged() {
    List.copyOf(active.keySet()).stream()
        .filter(key -> !judged.contains(key) && !key.name().equals(NEW_STREAM))
        .forEach(this::clear);
  }

  private void clear(Key key) {
    Active alarm = active.remove(key);
    if (alarm != null) {
      Logger.info("Alarm {} is over", key.name());
      record(alarm.toJson().put("state", "cleared"));
    }
  }

  /** Raises the alarm that tells a server why the seq counts from 1 again. */
  public void newStream(String cause) {
    Key key = new Key(NEW_STREAM, "");
    active.remove(key);
    set(key, true, false, () -> cause + "; records go on in a new stream. Check zero and span");
  }

  /** Acknowledges every alarm of this name, which releases the relay. */
  public void acknowledge(String name, String by) {
    List<Active> named = active.values().stream().filter(a -> a.key().name().equals(name)).toList();
    if (named.isEmpty()) {
      throw new NotNow("no alarm of that name is on; see the alarms in the status");
    }
    for (Active alarm : named) {
      if (!alarm.acknowledged()) {
        Active seen = new Active(alarm.key(), alarm.message(), alarm.since(), alarm.relay(), true);
        active.put(alarm.key(), seen);
        store(seen.toJson().put("state", "acknowledged").put("by", by));
      }
      if (name.equals(NEW_STREAM)) {
        clear(alarm.key());
      }
    }
  }

  public boolean any() {
    return !active.isEmpty();
  }

  public boolean relayOn() {
    return active.values().stream().anyMatch(alarm -> alarm.relay() && !alarm.acknowledged());
  }

  public ArrayNode status() {
    return Json.array().addAll(active.values().stream().map(Active::toJson).toList());
  }

  private void record(ObjectNode data) {
    if (store.backlog() < MOST_WAITING) {
      store(data);
    } else {
      unstored++;
    }
  }

  /** Declares the changes that found no room, once there is some. Call it once a second. */
  void catchUp() {
    if (unstored > 0 && store.backlog() < MOST_WAITING) {
      String message =
          unstored
              + " changes of alarms were not stored while the disk refused; see the unit's log";
      store(
          Json.object()
              .put("name", "alarms-unstored")
              .put("state", "event")
              .put("message", message));
      unstored = 0;
    }
  }

  private void store(ObjectNode data) {
    ObjectNode state = Json.object().set("active", status());
    store.submit(
        to -> {
          to.append(RecordType.ALARM, data);
          to.save(SAVED, state);
        });
  }

  /** Takes up the alarms that were on when the unit stopped, so that none is raised twice. */
  public void restore() {
    for (JsonNode saved : store.history().setting(SAVED).orElseGet(Json::object).path("active")) {
      Key key = new Key(saved.path("name").asText(), saved.path("subject").asText());
      active.putIfAbsent(
          key,
          new Active(
              key,
              saved.path("message").asText(),
              saved.path("since").asText(),
              saved.path("relay").asBoolean(),
              saved.path("acknowledged").asBoolean()));
    }
  }

  /** The data of a record that says who changed something. */
  public static ObjectNode event(String name, String subject, String message, String by) {
    return Json.object()
        .put("name", name)
        .put("subject", subject)
        .put("state", "event")
        .put("message", message)
        .put("by", by);
  }
}
