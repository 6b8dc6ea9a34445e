package sootline.uplink;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.paho.client.mqttv3.MqttException;
import sootline.json.Json;
import sootline.store.Outbox;

/** The retained status: sent on connecting, each minute, and when the unit's health changes. */
final class Presence {
  private static final long LOOK_NANOS = TimeUnit.SECONDS.toNanos(1);
  private static final long REPEAT_NANOS = TimeUnit.SECONDS.toNanos(60);

  private final String device;
  private final String topic;
  private final Supplier<? extends JsonNode> status;
  private final Outbox outbox;
  private JsonNode published = Json.object();
  private long lookedNanos;
  private long publishedNanos;

  Presence(String device, String topic, Supplier<? extends JsonNode> status, Outbox outbox) {
    this.device = device;
    this.topic = topic;
    this.status = status;
    this.outbox = outbox;
  }

  String topic() {
    return topic;
  }

  String offline() {
    return Json.write(Json.object().put("state", "offline").put("device", device));
  }

  /** The last word of a unit that stops in good order, which says where its records end. */
  String farewell() {
    return Json.write(withProgress(Json.object().put("state", "offline").put("device", device)));
  }

  private ObjectNode withProgress(ObjectNode message) {
    return message
        .put("stream", outbox.head().stream())
        .put("last_seq", outbox.head().seq())
        .put("delivered_seq", outbox.deliveredSeq())
        .put("queued", outbox.queued());
  }

  void step(BrokerLink link) throws MqttException {
    long now = System.nanoTime();
    if (now - lookedNanos >= LOOK_NANOS) {
      lookedNanos = now;
      if (now - publishedNanos >= REPEAT_NANOS || !health(status.get()).equals(published)) {
        publish(link);
      }
    }
  }

  void publish(BrokerLink link) throws MqttException {
    JsonNode unit = status.get();
    published = health(unit);
    publishedNanos = System.nanoTime();
    lookedNanos = publishedNanos;
    ObjectNode message = Json.object().put("state", "online").setAll(health(unit));
    for (String key : List.of("time", "uptime_s", "disk")) {
      message.set(key, unit.get(key));
    }
    link.publish(topic, Json.write(withProgress(message)), true, () -> {});
  }

  /** The members whose change is worth a message of its own. */
  private static ObjectNode health(JsonNode unit) {
    ObjectNode health = Json.object();
    for (String key : List.of("device", "version", "simulated", "clock", "ready", "alarms")) {
      health.set(key, unit.get(key));
    }
    ObjectNode qualities = health.putObject("channels");
    unit.path("channels")
        .forEachEntry((name, channel) -> qualities.set(name, channel.get("quality")));
    return health.set("test_id", unit.path("test").get("id"));
  }
}
