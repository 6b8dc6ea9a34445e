package sootline.rig;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import sootline.demo.DemoBroker;
import sootline.json.Json;

/** Moquette on loopback, with a subscriber that keeps every message. */
public final class Broker implements AutoCloseable {
  private final DemoBroker server = new DemoBroker(Ports.free());
  private final MqttClient client = new MqttClient(url(), "subscriber", new MemoryPersistence());
  private final List<String> capture = new CopyOnWriteArrayList<>();

  public Broker() throws MqttException {
    client.connect();
    client.subscribe(
        "sootline/#",
        0,
        (topic, message) ->
            capture.add(topic + " " + new String(message.getPayload(), StandardCharsets.UTF_8)));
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
