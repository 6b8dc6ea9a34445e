package sootline.uplink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.rig.Broker;
import sootline.rig.Rig;
import sootline.rig.Schemas;

class RemoteCommandsTest {
  private static final String TOPIC = "sootline/rig/command";

  @TempDir Path data;
  private Broker broker;
  private Rig rig;

  @BeforeEach
  void open() throws MqttException {
    broker = new Broker();
    rig =
        new Rig(
            data, "[mqtt]\ncommands = ['zero', 'replay', 'status']\nurl = '" + broker.url() + "'");
    rig.cell.holdInBeam(0);
    awaitConnection();
  }

  @AfterEach
  void close() throws MqttException {
    rig.close();
    broker.close();
  }

  private void awaitConnection() {
    await().until(() -> rig.status().at("/uplink/connected").asBoolean());
  }

  private String request(String id, String name, long lifeS, String args) {
    return "{\"id\":\"%s\",\"name\":\"%s\",\"expires\":\"%s\",\"by\":\"ops\",\"args\":%s}"
        .formatted(id, name, rig.time.now().plusSeconds(lifeS), args);
  }

  private JsonNode ask(String request, boolean retained) throws MqttException {
    int before = broker.on("reply").size();
    broker.publish(TOPIC, request, retained);
    await()
        .pollInSameThread()
        .pollInterval(Duration.ofMillis(20))
        .until(
            () -> {
              rig.pass(0.1);
              return broker.on("reply").size() > before;
            });
    rig.pass(5);
    return broker.on("reply").get(before);
  }

  @Test
  void anAllowedCommandRunsOnceEvenAcrossARestart() throws MqttException {
    String request = request("a1", "zero", 3000, "{}");
    assertThat(ask(request, false).toString())
        .startsWith("{\"id\":\"a1\",\"status\":200,\"ok\":true");
    assertThat(ask(request, false).path("status").asInt()).isEqualTo(409);
    rig.restart(() -> {});
    awaitConnection();
    assertThat(ask(request, false).path("status").asInt()).isEqualTo(409);

    assertThat(rig.data("check"))
        .singleElement()
        .returns("mqtt:ops", check -> check.path("by").asText());
    assertThat(broker.capture()).flatMap(Schemas::errors).isEmpty();
  }

  @Test
  void anyOtherRequestDoesNothing() throws MqttException {
    assertThat(ask(request("b1", "span", 60, "{}"), false).path("status").asInt()).isEqualTo(403);
    assertThat(ask(request("b2", "zero", -1, "{}"), false).path("status").asInt()).isEqualTo(410);
    assertThat(ask(request("b3", "zero", 7200, "{}"), false).path("error").asText())
        .contains("over an hour");
    assertThat(ask("{\"id\":\"b4\",\"name\":\"zero\"}", false).path("error").asText())
        .contains("expires");
    assertThat(ask("zero", false).path("error").asText()).contains("not valid JSON");
    assertThat(ask(request("b5", "zero", 3000, "{}"), true).path("error").asText())
        .contains("retained");
    rig.restart(() -> {});
    awaitConnection();
    assertThat(ask(request("b6", "status", 60, "{}"), false).at("/unit/device").asText())
        .isEqualTo("rig");

    assertThat(rig.data("check")).isEmpty();
  }

  @Test
  void aCommandWhoseIdCannotBeStoredIsNotRun() throws MqttException, SQLException {
    try (Connection database =
            DriverManager.getConnection("jdbc:sqlite:" + data.resolve("sootline.db"));
        Statement statement = database.createStatement()) {
      statement.execute(
          "CREATE TRIGGER slip BEFORE INSERT ON settings WHEN NEW.key = 'mqtt-commands'"
              + " BEGIN SELECT RAISE(ABORT, 'a slip'); END");
    }

    assertThat(ask(request("d1", "zero", 60, "{}"), false).path("status").asInt()).isEqualTo(503);
    assertThat(rig.data("check")).isEmpty();
  }

  @Test
  void replaySendsTheSameBytesAgainFromASeq() throws MqttException {
    rig.pass(40);
    List<String> stored = rig.lines();
    await().until(() -> broker.records().size() == stored.size());

    assertThat(ask(request("c1", "replay", 60, "{\"from_seq\":3}"), false).path("ok").asBoolean())
        .isTrue();
    await()
        .until(
            () ->
                broker.records().stream().filter(stored::contains).count()
                    == 2L * stored.size() - 2);
    assertThat(ask(request("c2", "replay", 60, "{\"from_seq\":999}"), false).path("status").asInt())
        .isEqualTo(400);
  }

  @Test
  void anUnknownNameInTheConfigurationIsRefused(@TempDir Path other) {
    assertThatThrownBy(
            () -> new Rig(other, "[mqtt]\ncommands = ['zreo']\nurl = '" + broker.url() + "'"))
        .hasMessageContaining("nearest known one is zero");
  }
}
