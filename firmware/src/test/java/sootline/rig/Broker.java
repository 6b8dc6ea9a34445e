package sootline.rig;

import com.fasterxml.jackson.databind.JsonNode;
import io.moquette.interception.AbstractInterceptHandler;
import io.moquette.interception.messages.InterceptPublishMessage;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import sootline.demo.DemoBroker;
import sootline.json.Json;

/** Moquette on loopback, which keeps every message. */
public final class Broker implements AutoCloseable {
  private final DemoBroker server = new DemoBroker(Ports.free());
  private final MqttClient client = new MqttClient(url(), "subscriber", new MemoryPersistence());
  private final List<String> capture = new CopyOnWriteArrayList<>();

  public Broker() throws MqttException {
    server.listen(new Listener());
    client.connect();
    client.subscribe(
        "sootline/+/status",
        0,
        (topic, message) -> keep(topic, new String(message.getPayload(), StandardCharsets.UTF_8)));
  }

  /**
   * Moquette drops some of a burst on the way to a subscriber, so messages are kept as they come
   * in.
   */
  private final class Listener extends AbstractInterceptHandler {
    @Override
    public String getID() {
      return "capture";
    }

    @Override
    public void onPublish(InterceptPublishMessage message) {
      // A last will is shown only to subscribers.
      if (!message.getTopicName().endsWith("/status")) {
        keep(message.getTopicName(), message.getPayload().toString(StandardCharsets.UTF_8));
      }
      super.onPublish(message);
    }

    @Override
    public void onSessionLoopError(Throwable error) {
      throw new AssertionError(error);
    }
  }

  private void keep(String topic, String payload) {
    capture.add(topic + " " + payload);
  }

  public int port() {
    return server.port();
  }

  public String url() {
    return "tcp://127.0.0.1:" + port();
  }

  /** The lines that {@code mosquitto_sub -v} would have saved. */
  public List<String> capture() {
    return List.copyOf(capture);
  }

  /** The payloads on the topics that end in a word. */
  public List<JsonNode> on(String word) {
    return capture.stream()
        .filter(line -> line.startsWith("{", line.indexOf(' ') + 1))
        .filter(line -> line.substring(0, line.indexOf(' ')).endsWith("/" + word))
        .<JsonNode>map(line -> Json.parse(word, line.substring(line.indexOf(' '))))
        .toList();
  }

  /** The records in the order of arrival, with their repeats. */
  public List<String> records() {
    return capture.stream()
        .filter(line -> line.contains("\"sig\":"))
        .map(line -> line.substring(line.indexOf('{')))
        .toList();
  }

  public void publish(String topic, String payload, boolean retained) throws MqttException {
    client.publish(topic, payload.getBytes(StandardCharsets.UTF_8), 1, retained);
  }

  @Override
  public void close() throws MqttException {
    client.disconnectForcibly(1, 100);
    client.close(true);
    server.close();
  }
}
