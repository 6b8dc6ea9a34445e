package sootline.uplink;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import sootline.json.Json;
import sootline.provisioning.Announced;
import sootline.store.Outbox;
import sootline.uplink.link.BrokerLink;
import sootline.uplink.link.Topics;

/** The retained status: sent on connecting, each minute, and when the unit's health changes. */
final class Presence {
  private static final long LOOK_NANOS = TimeUnit.SECONDS.toNanos(1);
  private static final long REPEAT_NANOS = TimeUnit.SECONDS.toNanos(60);

  private final String device;
  private final String topic;
  private final Supplier<? extends JsonNode> status;
  private final Outbox outbox;
  private final boolean receipts;
  private JsonNode published = Json.object();
  private boolean retained;
  private long lookedNanos;
  private long publishedNanos;

  Presence(Topics topics, Supplier<? extends JsonNode> status, Outbox outbox, boolean receipts) {
    this.receipts = receipts;
    this.device = topics.device();
    this.topic = topics.of(Topics.STATUS);
    this.status = status;
    this.outbox = outbox;
  }

  String topic() {
    return topic;
  }

  void setRetained(boolean retained) {
    this.retained = retained;
  }

  void leaveWill(BrokerLink link) {
    link.leaveWill(topic, Json.write(offline()), retained);
  }

  /** The last word of a unit that stops in good order, which says where its records end. */
  void sayFarewell(BrokerLink link) throws IOException {
    link.publish(topic, Json.write(withProgress(offline())), retained, () -> {});
  }

  private ObjectNode offline() {
    return Json.object().put("state", "offline").put("device", device);
  }

  private ObjectNode withProgress(ObjectNode message) {
    outbox.publicKey().ifPresent(key -> message.put("public_key", Announced.text(key)));
    return message
        .put("receipts", receipts)
        .put("stream", outbox.head().stream())
        .put("last_seq", outbox.head().seq())
        .put("delivered_seq", outbox.deliveredSeq())
        .put("queued", outbox.queued());
  }

  void step(BrokerLink link) throws IOException {
    long now = System.nanoTime();
    if (now - lookedNanos >= LOOK_NANOS) {
      lookedNanos = now;
      if (now - publishedNanos >= REPEAT_NANOS || !health(status.get()).equals(published)) {
        link.publish(topic, online(), retained, () -> {});
      }
    }
  }

  /** Sends a connection's first status, and waits until the broker has taken it. */
  void introduce(BrokerLink link) throws IOException {
    link.deliver(topic, online(), retained);
  }

  private String online() {
    JsonNode unit = status.get();
    published = health(unit);
    publishedNanos = System.nanoTime();
    lookedNanos = publishedNanos;
    ObjectNode message = Json.object().put("state", "online").setAll(health(unit));
    for (String key : List.of("time", "uptime_s", "disk")) {
      message.set(key, unit.get(key));
    }
    return Json.write(withProgress(message));
  }

  /** The members whose change is worth a message of its own. */
  private static ObjectNode health(JsonNode unit) {
    ObjectNode health = Json.object();
    for (String key : List.of("device", "version", "simulated", "clock", "ready", "alarms")) {
      health.set(key, unit.get(key));
    }
    if (unit.has("update")) {
      health.set("release", unit.at("/update/release"));
    }
    ObjectNode qualities = health.putObject("channels");
    unit.path("channels")
        .forEachEntry((name, channel) -> qualities.set(name, channel.get("quality")));
    return health.set("test_id", unit.path("test").get("id"));
  }
}
