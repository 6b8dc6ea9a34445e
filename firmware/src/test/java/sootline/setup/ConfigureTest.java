package sootline.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.command.Reply;
import sootline.hal.Outputs.Line;
import sootline.json.Json;
import sootline.provisioning.Answers;
import sootline.provisioning.MonitorSettings;
import sootline.provisioning.Provisioner;
import sootline.rig.Broker;
import sootline.rig.Crew;
import sootline.rig.Schemas;

class ConfigureTest {
  @TempDir Path folder;

  @Test
  void anAlarmLimitHoldsAtOnceAndCostsNoWarmUpCheckOrMean() throws IOException {
    try (Workshop shop = new Workshop(folder, "")) {
      new Crew(shop.rig).warmUp().makeChecks();
      shop.rig.cell.holdInBeam(12);
      shop.rig.pass(400);
      assertThat(shop.rig.alarms()).doesNotContain("high-opacity");

      JsonNode answer = shop.configure("{'alarm': {'high_opacity': {'limit_pct': 8}}}");

      assertThat(answer.path("changed")).hasToString("[\"alarm.high_opacity.limit_pct\"]");
      assertThat(shop.rig.alarms()).contains("high-opacity");
      assertThat(shop.rig.status().path("ready").asBoolean()).isTrue();
      assertThat(shop.events("settings-changed"))
          .singleElement()
          .asString()
          .contains(
              "\"by\":\"ana@192.0.2.9\"",
              "High opacity limit from 20 to 8",
              "{\"key\":\"alarm.high_opacity.limit_pct\",\"from\":null,\"to\":8}");
      assertThat(shop.rig.verified()).doesNotContainIgnoringCase("broken");
      assertThat(shop.rig.lines())
          .allSatisfy(line -> assertThat(Schemas.errors("x/alarm " + line)).isEmpty());
      shop.rig.restart(() -> {});
      shop.rig.pass(1);
      assertThat(
              shop.rig
                  .appliance()
                  .configuration()
                  .monitor()
                  .alarm(MonitorSettings.Watch.HIGH_OPACITY)
                  .limit())
          .isEqualTo(8);
      assertThat(shop.events("settings-changed")).hasSize(1);
    }
  }

  @Test
  void aStackCanBeAddedAndRemovedUnderAWarmAndCheckedMeter() throws IOException {
    try (Workshop shop = new Workshop(folder, "")) {
      new Crew(shop.rig).warmUp().makeChecks();

      shop.configure("{'device': {'time_zone': 'America/Chicago'}, 'stack': {'limit_pct': 20}}");
      assertThat(shop.rig.status().at("/stack/time_zone").asText()).isEqualTo("America/Chicago");
      assertThat(shop.rig.send("cause", "{}").status()).isEqualTo(400);
      shop.rig.pass(100);
      shop.configure("{'stack': {'limit_pct': 30}}");
      shop.rig.pass(700);
      assertThat(shop.rig.data("logbook"))
          .extracting(site -> site.findValue("limit_pct").asInt())
          .containsExactly(20, 30);
      assertThat(shop.rig.status().at("/stack/last_period/points").asInt()).isEqualTo(36);

      shop.configure("{'stack': null}");
      assertThat(shop.rig.status().path("stack").isNull()).isTrue();
      assertThat(shop.rig.send("cause", "{}").status()).isEqualTo(404);
      new Crew(shop.rig).start();
    }
  }

  @Test
  void nothingThatBearsOnARunningTestIsTaken() throws IOException {
    try (Workshop shop = new Workshop(folder, "")) {
      new Crew(shop.rig).warmUp().makeChecks().start();
      JsonNode before = shop.stored();
      for (String change :
          List.of(
              "{'source': [{'driver': 'nht-6', 'port': '/nowhere/tty'}]}",
              "{'alarm': {'drift': {'limit_pct': 50}}}",
              "{'monitor': {'checks_last_days': 300}}",
              "{'outputs': {'zero_shutter': 5}}",
              "{'stack': {'limit_pct': 20, 'time_zone': 'UTC'}}",
              "{'panel': {'listen': '127.0.0.1:1'}}",
              "{'network': {'own_wifi': false}}",
              "{'device': {'quota_mb': 64}}")) {
        assertThat(shop.send(change).status()).as(change).isEqualTo(409);
      }
      assertThat(shop.stored()).isEqualTo(before);
      shop.configure("{'alarm': {'disk_low': {'limit_mb': 5}}}");
      assertThat(shop.rig.status().at("/test/phase").asText()).isEqualTo("running");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'alarm': {'drift': {'limt_pct': 1}}}                    | the nearest known one is limit_pct
      {'monitor': {'block_s': 1}}                              | monitor.block_s is 1; give 10 to 3600
      {'monitor': 7}                                           | must be one table
      {'device': {'id': 'other'}}                              | device.id cannot change
      {'device': {'data_dir': '/nowhere'}}                     | device.data_dir cannot change
      {'device': null}                                         | cannot change
      {'device': {'time_zone': 'Chicago'}}                     | nearest name is America/Chicago
      {'stack': {'limit_pct': 20, 'time_zone': 'UTC', 'meter': 2}} | no source gives opacity2
      {'mqtt': {'url': 'tcp://127.0.0.1:1', 'commands': ['zer']}}  | the nearest known one is zero
      {'mqtt': {'url': 'ssl://127.0.0.1:1', 'ca': 'words'}}    | holds no PEM CERTIFICATE
      {'mqtt': {'url': 'tcp://127.0.0.1:1', 'password': 'hunter22'}} | username is missing
      {'mqtt': {'url': 'tcp://127.0.0.1:1', 'username': 'u', 'password_file': 'data/signing-key.pem'}} | no file that is meant for this
      {'mqtt': {'url': 'tcp://127.0.0.1:1', 'username': 'u', 'password_file': 'data/public-key.pem'}} | no file that is meant for this
          {'panel': {'password': 'hunter22'}}                      | POST /api/password
      {'panel': {'listen': '192.0.2.1:8080'}}                  | give an address of this machine
      {'modbus_server': {'listen': '192.0.2.1:1502'}}          | 192.0.2.1
      {'network': {'wifi_ssid': 'Yard', 'wifi_country': 'US', 'wifi_password': 'short'}} | 8 to 63 characters
      7                                                        | must be an object
      """)
  void aBadChangeIsRefusedAndLeavesNoTrace(String change, String words) throws IOException {
    try (Workshop shop = new Workshop(folder, "")) {
      Reply reply = shop.send(change);
      shop.settle();
      assertThat(reply.status()).isEqualTo(400);
      assertThat(reply.body().path("error").asText()).contains(words).doesNotContain("hunter22");
      assertThat(shop.data.resolve("settings.toml")).doesNotExist();
      assertThat(shop.data.resolve("settings-files").toFile().list()).isNullOrEmpty();
      assertThat(shop.events("settings-changed")).isEmpty();
      assertThat(shop.rig.status().at("/uplink/configured").asBoolean()).isFalse();
      assertThat(shop.rig.status().at("/channels/opacity/quality").asText()).isEqualTo("ok");
    }
  }

  @Test
  void everyFaultOfAChangeIsNamedAtOnce() throws IOException {
    try (Workshop shop = new Workshop(folder, "")) {
      Reply reply =
          shop.send(
              "{'stack': {'check_hour': 24}, 'source': [{'driver': 'modbus', 'port': 'x', 'register': [{'address': -1}]}]}");
      assertThat(reply.body().findValuesAsText("path"))
          .contains("stack.limit_pct", "stack.check_hour", "source[1].register[1].address");
    }
  }

  @Test
  void aBrokerComesAndGoesAndItsSecretsStayOutOfRecordsAndSettings() throws Exception {
    try (Broker broker = new Broker();
        Workshop shop = new Workshop(folder, "")) {
      shop.configure(
          "{'mqtt': {'url': 'ws://127.0.0.1:1/mqtt?sig=hunter22', 'username': 'u', 'password': 'hunter22'}}");
      assertThat(shop.configure(Json.write(shop.stored())).path("changed")).isEmpty();
      assertThat(shop.stored().toString()).doesNotContain("hunter22");
      Path secret = Path.of(shop.stored().at("/mqtt/password_file").asText());
      assertThat(secret).hasContent("hunter22");
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(secret)))
          .isEqualTo("rw-------");

      shop.configure(
          "{'mqtt': {'url': '" + broker.url() + "', 'username': null, 'password': null}}");
      assertThat(secret).doesNotExist();
      List<String> lines = shop.rig.lines();
      await().untilAsserted(() -> assertThat(broker.records()).containsAll(lines));
      assertThat(String.join("", lines)).contains("settings-changed").doesNotContain("hunter22");

      shop.configure("{'mqtt': null}");
      assertThat(shop.rig.status().at("/uplink/configured").asBoolean()).isFalse();
      shop.rig.pass(30);
      List<String> later = shop.rig.lines();
      shop.configure("{'mqtt': {'url': '" + broker.url() + "'}}");
      await().untilAsserted(() -> assertThat(broker.records()).containsAll(later));
    }
  }

  @Test
  void overMqttItRunsOnlyWhereItIsNamed() throws Exception {
    try (Broker broker = new Broker();
        Workshop shop =
            new Workshop(folder, "[mqtt]\nurl = '" + broker.url() + "'\ncommands = ['status']")) {
      assertThat(askOverMqtt(broker, shop, "a").path("status").asInt()).isEqualTo(403);
      shop.configure("{'mqtt': {'commands': ['configure']}}");
      assertThat(askOverMqtt(broker, shop, "b").path("status").asInt()).isEqualTo(200);
      assertThat(shop.stored().at("/monitor/check_every_h").asInt()).isEqualTo(6);
    }
  }

  private static JsonNode askOverMqtt(Broker broker, Workshop shop, String id)
      throws MqttException {
    String request =
        "{'id':'%s','name':'configure','expires':'%s','args':{'settings':{'monitor':{'check_every_h':6}}}}"
            .formatted(id, shop.rig.time.now().plusSeconds(3000))
            .replace('\'', '"');
    await().until(() -> shop.rig.status().at("/uplink/connected").asBoolean());
    broker.publish("sootline/cell-3/command", request, false);
    return await()
        .pollInSameThread()
        .until(
            () -> {
              shop.rig.pass(0.1);
              return broker.on("reply").stream()
                  .filter(reply -> reply.path("id").asText().equals(id))
                  .findFirst();
            },
            Optional::isPresent)
        .orElseThrow();
  }

  @Test
  void aQuotaThatWouldDropRecordsIsRefused() throws IOException {
    try (Workshop shop = new Workshop(folder, "")) {
      shop.rig.pass(9000);
      int records = shop.rig.lines().size();
      assertThat(shop.send("{'device': {'quota_mb': 1}}").body().toString())
          .contains("would be dropped");
      shop.configure("{'device': {'quota_mb': 64}}");
      assertThat(shop.rig.status().at("/disk/quota_bytes").asLong()).isEqualTo(64 << 20);
      assertThat(shop.rig.lines()).hasSizeGreaterThan(records);
    }
  }

  @Test
  void ofThePageAndTheFileTheLaterChangeWinsKeyByKey() throws IOException {
    try (Workshop shop = new Workshop(folder, "[monitor]\nblock_s = 60\ncheck_every_h = 12")) {
      shop.configure("{'monitor': {'block_s': 120, 'check_every_h': 6, 'check_settle_s': 3}}");
      shop.rewrite("[monitor]\nblock_s = 30\ncheck_every_h = 48");
      shop.configure("{'monitor': {'check_every_h': 8}}");
      shop.rig.restart(() -> {});
      shop.rig.pass(1);

      assertThat(shop.stored().path("monitor").toString())
          .contains("\"block_s\":30", "\"check_every_h\":8", "\"check_settle_s\":3");
      assertThat(shop.events("settings-changed"))
          .last()
          .asString()
          .contains("\"by\":\"start\"", "\"from\":120,\"to\":30");
      shop.rewrite("[monitor]\nblock_s = 60\ncheck_every_h = 48");
      assertThat(shop.stored().at("/monitor/block_s").asInt()).isEqualTo(60);
    }
  }

  @Test
  void provisionTakesThePagesChangesIntoTheFileAndCanRemoveABroker() throws IOException {
    try (Workshop shop = new Workshop(folder, "[monitor]\nblock_s = 60")) {
      shop.configure(
          "{'monitor': {'block_s': 120, 'check_every_h': 6}, 'mqtt': {'url': 'tcp://127.0.0.1:1'}}");
      Answers answers = new Answers("the flags");
      answers.set("monitor", "block_s", 60);
      answers.set("mqtt", "url", "");
      new Provisioner(shop.file).apply(answers);

      assertThat(shop.data.resolve("settings.toml")).doesNotExist();
      assertThat(shop.file)
          .content()
          .contains("# ours", "block_s = 60", "check_every_h = 6")
          .doesNotContain("mqtt");
    }
  }

  @Test
  void aFileThatNoLongerLoadsIsNamedAndNothingChanges() throws IOException {
    try (Workshop shop = new Workshop(folder, "")) {
      shop.rewrite("[monitor]\nblock_s = 'x'");
      assertThat(shop.send("{'monitor': {'check_every_h': 6}}").body().toString())
          .contains("sootline.toml", "block_s");
      assertThat(shop.rig.appliance().configuration().monitor().checkEveryH()).isEqualTo(24);
    }
  }

  @Test
  void aWifiChangeLastsOnlyIfItIsConfirmed() throws IOException {
    String yard =
        "{'network': {'wifi_ssid': 'IEEE', 'wifi_password': 'password', 'wifi_country': 'us'}, 'monitor': {'check_every_h': 6}}";
    String joining =
        "wifi 49454545 f42c6fc52df0ebef9ebb4b90b38a5f902e83fe1b135a70e23aed762e9710a12e US";
    try (Workshop shop = new Workshop(folder, "")) {
      Path request = shop.host.resolve("requests/network");
      assertThat(shop.configure(yard).path("undo_in_s").asInt()).isEqualTo(180);
      assertThat(request).content().contains(joining);
      assertThat(shop.send("{'monitor': {'block_s': 60}}").status()).isEqualTo(409);
      shop.rig.pass(170);
      assertThat(shop.rig.status().path("settings_undo_in_s").asInt()).isBetween(1, 10);
      shop.rig.pass(10);
      assertThat(request).hasContent("own_wifi auto");
      assertThat(shop.events("settings-undone")).hasSize(1);
      assertThat(shop.rig.send("keep-settings", "{}").status()).isEqualTo(409);
      assertThat(shop.stored().at("/monitor/check_every_h").asInt()).isEqualTo(6);

      shop.configure(yard);
      shop.rig.restart(() -> {});
      assertThat(request).hasContent("own_wifi auto");

      shop.configure(yard);
      shop.rig.command("keep-settings", "{}");
      shop.rig.pass(200);
      shop.rig.restart(() -> request.toFile().delete());
      assertThat(request).content().contains(joining);
      assertThat(String.join("", shop.rig.lines()) + shop.stored()).doesNotContain("f42c6f");

      shop.configure("{'network': {'wifi_ssid': 'Open'}}");
      assertThat(request).content().contains("wifi 4f70656e open US");
      shop.rig.command("undo-settings", "{}");
      assertThat(request).content().contains(joining);
      shop.configure("{'network': {'wifi_ssid': null}}");
      assertThat(request).content().contains("wifi none");
    }
  }

  @Test
  void anOutputWhosePinIsNotToBeHadAtTheStartCanBeTakenOut() throws IOException {
    try (Workshop shop = new Workshop(folder, "[outputs]\nzero_shutter = 19")) {
      shop.rig.wireShutters();
      shop.rig.restart(() -> shop.rig.failing.add(Line.ZERO_SHUTTER));
      shop.rig.pass(2);
      assertThat(shop.rig.alarms()).contains("output-fault");

      shop.configure("{'outputs': {'zero_shutter': null}}");

      assertThat(shop.rig.alarms()).doesNotContain("output-fault");
      assertThat(shop.rig.status().path("not_ready").toString()).doesNotContain("shutter");
    }
  }
}
