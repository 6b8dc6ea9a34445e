package sootline.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.rig.Ports;

/** A unit meets Mosquitto in the shapes that other brokers take. */
class BrokersIT {
  @TempDir Path folder;
  private final int port = Ports.free();

  private void shell(String script) throws Exception {
    Program.must("sh", "-ec", "cd \"$0\"\n" + script, folder);
  }

  private Program run(Site site, String keys) throws IOException {
    Path hosts =
        Files.writeString(
            folder.resolve("hosts"), "127.0.0.1 localhost mqtt_broker other_broker\n");
    return site.configure("[mqtt]\n" + keys)
        .run(Program.LAUNCHER, Map.of("SOOTLINE_JAVA_OPTS", "-Djdk.net.hosts.file=" + hosts));
  }

  private void delivers(Site site, Mosquitto broker, String keys) throws Exception {
    String token = site.token();
    try (Program unit = run(site, keys)) {
      Site.makeRecords(unit, token, 2);
      List<String> committed = Site.stored(site.data);
      await().atMost(Program.PATIENCE).until(() -> broker.records().containsAll(committed));
    }
  }

  @Test
  void webSocketsAndAHostWithAnUnderscoreWorkAndItsCertificateIsChecked() throws Exception {
    Mosquitto.makeCertificate(folder, "DNS:mqtt_broker");
    int securePort = Ports.free();
    String listeners =
        """
        listener %2$d 127.0.0.1
        protocol websockets
        socket_domain ipv4
        allow_anonymous true
        listener %3$d 127.0.0.1
        protocol websockets
        socket_domain ipv4
        allow_anonymous true
        certfile %1$s/broker.pem
        keyfile %1$s/broker.key
        """
            .formatted(folder, port, securePort);
    try (Mosquitto broker = new Mosquitto(folder, listeners);
        Site site = new Site(folder, folder.resolve("data"))) {
      String secure =
          "ca_file = 'broker.pem'\nalpn = 'http/1.1'\nurl = 'wss://%s:" + securePort + "/mqtt'";
      delivers(site, broker, "url = 'ws://mqtt_broker:" + port + "'");
      delivers(site, broker, secure.formatted("mqtt_broker"));
      try (Program unit = run(site, secure.formatted("other_broker"))) {
        unit.awaitStatus(
            status -> status.at("/uplink/error").asText().contains("another host name"));
      }
    }
  }

  @Test
  void aBrokerWithoutRetainedMessagesIsCopedWith() throws Exception {
    try (Mosquitto broker = new Mosquitto(folder, "retain_available false");
        Site site = new Site(folder, folder.resolve("data"))) {
      delivers(site, broker, "url = '" + broker.url() + "'");
    }
  }

  @Test
  void theDoctorProvesTheAccessListAndLeavesARunningUnitOnItsBroker() throws Exception {
    shell("printf 'pattern write sootline/%%u/#\\npattern read sootline/%%u/probe\\n' >acl");
    String listener =
        "listener %d 127.0.0.1\nallow_anonymous true\nuse_username_as_clientid true\nacl_file %s/acl"
            .formatted(port, folder);
    String login = "url = 'tcp://127.0.0.1:" + port + "'\nusername = ";
    try (Mosquitto broker = new Mosquitto(folder, listener);
        Site site = new Site(folder, folder.resolve("data"))) {
      assertThat(doctor(site.configure("[mqtt]\n" + login + "'cell3'")))
          .contains("did not come back", "is not the unit's id");
      assertThat(doctor(site.configure("[mqtt]\n" + login + "'cell-3'")))
          .contains("passed on a message");

      try (Program unit = site.run()) {
        unit.awaitStatus(status -> status.at("/uplink/connected").asBoolean());
        assertThat(doctor(site)).contains("not proved that records get through");
        assertThat(unit.log()).doesNotContain("queueing");
        assertThat(Files.readString(broker.capture())).doesNotContain("offline");
      }
    }
  }

  @Test
  void theDoctorFindsALimitOnSizeThatDropsInSilence() throws Exception {
    try (Mosquitto broker = new Mosquitto(folder, "message_size_limit 10000");
        Site site = new Site(folder, folder.resolve("data"))) {
      String table = "[mqtt]\nurl = '" + broker.url() + "'\n";

      assertThat(doctor(site.configure(table))).contains("not one of 96000 bytes");
      assertThat(doctor(site.configure(table + "message_bytes = 10000")))
          .contains("passed on a message");
    }
  }

  private static String doctor(Site site) throws Exception {
    return Program.run(Program.LAUNCHER, "doctor", "--config", site.config, "--seconds", 1)
        .output();
  }
}
