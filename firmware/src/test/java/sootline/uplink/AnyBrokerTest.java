package sootline.uplink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.evidence.Verifier;
import sootline.json.Json;
import sootline.provisioning.MqttSettings;
import sootline.provisioning.SigningKey;
import sootline.rig.Broker;
import sootline.rig.Rig;
import sootline.rig.Schemas;
import sootline.rig.StrictBroker;
import sootline.store.record.Receipt;
import sootline.store.record.RecordType;
import sootline.uplink.link.BrokerLink;

class AnyBrokerTest {
  @TempDir Path data;
  private StrictBroker broker;

  @BeforeEach
  void open() throws IOException {
    broker = new StrictBroker();
  }

  @AfterEach
  void close() throws IOException {
    broker.close();
  }

  private Rig unit(String keys) {
    return new Rig(data, "[mqtt]\nurl = '" + broker.url() + "'\n" + keys);
  }

  private static void see(Callable<Boolean> condition) {
    await()
        .atMost(Duration.ofSeconds(90))
        .pollInSameThread()
        .pollInterval(Duration.ofMillis(20))
        .until(condition);
  }

  private static void drain(Rig rig) {
    rig.pass(16);
    rig.commit();
    see(
        () ->
            rig.store().outbox().queued() == 0 && rig.status().at("/uplink/connected").asBoolean());
  }

  private static void storeEvent(Rig rig, String message) {
    ObjectNode event =
        Json.object().put("name", "note").put("state", "event").put("message", message);
    rig.store().submit(to -> to.append(RecordType.ALARM, event));
  }

  private static String error(Rig rig) {
    return rig.status().at("/uplink/error").asText();
  }

  private String verified() throws IOException {
    Path capture = Files.write(data.resolve("capture.txt"), broker.capture);
    return Verifier.verify(
            capture, SigningKey.readPublic(data.resolve("public-key.pem")), Verifier.Scope.WHOLE)
        .text()
        .get(0);
  }

  @Test
  void aLongRecordGoesInPiecesThatVerifyJoinsAndAShorterOneAsItIs() throws IOException {
    try (Rig rig = unit("")) {
      storeEvent(rig, "é".repeat(47_000));
      storeEvent(rig, "é".repeat(150_000));
      drain(rig);

      assertThat(broker.on("alarm")).containsExactly(rig.lines().get(0));
      assertThat(broker.on("piece"))
          .hasSize(5)
          .allMatch(piece -> piece.length() <= MqttSettings.LARGEST_MESSAGE);
      assertThat(broker.capture).flatMap(Schemas::errors).isEmpty();
      assertThat(verified()).startsWith("OK: " + rig.lines().size() + " records");
      assertThat(broker.subscriptions).isEmpty();

      broker.capture.removeIf(line -> line.contains("\"number\":3"));
      assertThat(verified()).contains("FAILED", "seq 2", "is missing");
    }
  }

  @Test
  void aRecordThatTheBrokerRefusesIsNamedAndCutSmaller() throws IOException {
    broker.mostBytes = 16_000;
    try (Rig rig = unit("")) {
      rig.pass(40);
      storeEvent(rig, "x".repeat(20_000));
      drain(rig);

      assertThat(error(rig)).containsPattern("refused record seq 5 \\(alarm, 20\\d{3} bytes\\)");
      assertThat(verified()).startsWith("OK: " + rig.lines().size() + " records");
    }
  }

  @Test
  void recordsPassOneWhoseTopicIsForbiddenAndNoneOfThemCountsAsDelivered() throws IOException {
    broker.forbiddenWord = "/alarm";
    try (Rig rig = unit("")) {
      storeEvent(rig, "one");
      rig.pass(24);
      storeEvent(rig, "two");
      rig.pass(24);
      List<String> telemetry =
          rig.lines().stream().filter(line -> line.contains("\"telemetry\"")).toList();
      see(() -> broker.on("telemetry").containsAll(telemetry));

      assertThat(error(rig)).contains("seq 1", "publish on sootline/rig/alarm");
      assertThat(rig.store().outbox().deliveredSeq()).isZero();

      broker.forbiddenWord = "none";
      rig.restart(() -> {});
      drain(rig);
      assertThat(broker.on("alarm")).hasSize(2);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "REFUSED, refused a subscription to sootline/rig/command",
    "HUNG_UP_ON, subscribed to sootline/rig/command"
  })
  void aSubscriptionThatIsNotAllowedIsNamedAndStopsNoRecord(
      StrictBroker.Subscribing answer, String words) {
    broker.subscribing = answer;
    try (Rig rig = unit("commands = ['status']")) {
      drain(rig);

      assertThat(error(rig)).contains(words, "mqtt.commands");
    }
  }

  @Test
  void aBrokerWithNoRetainedMessagesGetsAPlainStatus() {
    broker.retains = false;
    try (Rig rig = unit("")) {
      drain(rig);

      assertThat(rig.status().at("/uplink/error").isNull()).isTrue();
      assertThat(broker.on("status").get(0)).contains("\"public_key\":\"MCowBQYDK2VwAyEA");
    }
  }

  @Test
  void aRefusedClientIdIsNamedAndCanBeSet() {
    broker.onlyClient = "thing-7";
    try (Rig rig = unit("")) {
      see(() -> error(rig).contains("refused the client id \"sootline-rig\""));
    }
    try (Rig rig = unit("client_id = 'thing-7'")) {
      drain(rig);
    }
  }

  @Test
  void theProbeTakesNoAcknowledgementForProof() throws MqttException {
    broker.subscribing = StrictBroker.Subscribing.HUNG_UP_ON;

    assertThat(new BrokerProbe(MqttSettings.plain(broker.url()), "rig").run())
        .returns(BrokerProbe.Reach.UNPROVED, BrokerProbe.Probed::reach)
        .matches(probed -> probed.words().contains("did not come back"));
    try (Broker real = new Broker()) {
      assertThat(new BrokerProbe(MqttSettings.plain(real.url()), "rig").run().reach())
          .isEqualTo(BrokerProbe.Reach.PROVED);
    }
  }

  @Test
  void withReceiptsAnAcknowledgementDeliversNothingAndTheirLackIsAnAlarm() throws MqttException {
    try (Broker real = new Broker();
        Rig rig = new Rig(data, "[mqtt]\nreceipts = true\nurl = '" + real.url() + "'")) {
      see(() -> rig.status().at("/uplink/connected").asBoolean());
      rig.pass(16);
      rig.commit();
      rig.pass(305);
      List<String> stored = rig.lines();
      see(() -> real.records().containsAll(stored));
      assertThat(rig.status().at("/uplink/queued").asInt()).isEqualTo(stored.size());
      assertThat(rig.alarms()).containsExactly("receipts-stopped");

      real.publish(
          "sootline/rig/receipt",
          new Receipt(rig.store().outbox().head().stream(), 7, List.of()).text(),
          false);
      see(() -> rig.status().at("/uplink/delivered_seq").asInt() == 7);
      rig.pass(2);
      assertThat(rig.alarms()).isEmpty();
      assertThat(real.capture()).flatMap(Schemas::errors).isEmpty();
    }
  }

  @Test
  void aHugeMessageToTheUnitCostsNeitherMemoryNorTheLink() throws Exception {
    try (Broker real = new Broker();
        BrokerLink link = new BrokerLink(MqttSettings.plain(real.url()), "small", 100)) {
      List<String> arrivals = new CopyOnWriteArrayList<>();
      link.connect(
          message -> arrivals.add(message.topic() + " " + message.payload().length), () -> {});
      link.subscribe("in/+", 1);
      real.publish("in/é", "x".repeat(3_000_000), false);
      real.publish("in/b", "short", false);

      see(() -> arrivals.size() == 2);
      assertThat(arrivals).containsExactly("in/?? 101", "in/b 5");
    }
  }
}
