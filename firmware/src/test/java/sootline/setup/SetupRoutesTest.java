package sootline.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.PublicKey;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.evidence.Verifier;
import sootline.hal.serial.PseudoTerminal;
import sootline.hal.serial.SerialEndpoint;
import sootline.json.Json;
import sootline.provisioning.Announced;
import sootline.provisioning.PanelPassword;
import sootline.provisioning.PanelTokens;
import sootline.provisioning.SigningKey;
import sootline.provisioning.Tls;
import sootline.rig.Broker;
import sootline.rig.Crew;
import sootline.rig.Ports;

/** The routes of the settings screens, over HTTP. */
class SetupRoutesTest {
  private static final String PASSWORD = "soot and steam";

  @TempDir Path folder;
  private final HttpClient client = HttpClient.newHttpClient();
  private int port = Ports.free();
  private Workshop shop;
  private String token;

  @BeforeEach
  void serve() throws IOException {
    shop =
        new Workshop(
            folder, "time_zone = 'America/Chicago'\n[panel]\nlisten = '127.0.0.1:" + port + "'");
    new PanelPassword(shop.data).set(PASSWORD);
    token = new PanelTokens(shop.data).create(Optional.of("script"));
    shop.rig.appliance().servePanel(false);
  }

  @AfterEach
  void close() {
    shop.close();
  }

  private HttpRequest.Builder request(String route) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/api/" + route))
        .header("Authorization", "Bearer " + token);
  }

  private HttpResponse<String> get(String route) throws IOException, InterruptedException {
    return client.send(request(route).build(), BodyHandlers.ofString());
  }

  private HttpResponse<String> post(String route, String body)
      throws IOException, InterruptedException {
    return client.send(
        request(route).POST(BodyPublishers.ofString(body.replace('\'', '"'))).build(),
        BodyHandlers.ofString());
  }

  private Path download(String file) throws IOException, InterruptedException {
    HttpResponse<Path> answer =
        client.send(
            request("downloads/" + file).build(), BodyHandlers.ofFile(folder.resolve(file)));
    assertThat(answer.statusCode()).as(file).isEqualTo(200);
    return answer.body();
  }

  @Test
  void aStrangerGetsNothingButTheLabels() throws Exception {
    token = "none";
    for (String route :
        List.of(
            "settings",
            "settings/forms",
            "tokens",
            "downloads/backup.db",
            "downloads/support.zip",
            "downloads/checks.csv")) {
      assertThat(get(route).statusCode()).as(route).isEqualTo(401);
    }
    for (String route :
        List.of(
            "trials/source",
            "trials/broker",
            "password",
            "tokens",
            "tokens/revoke",
            "commands/configure",
            "commands/set-clock",
            "commands/keep-settings")) {
      assertThat(post(route, "{}").statusCode()).as(route).isEqualTo(401);
    }
    assertThat(get("labels").body()).contains("\"stale_after_s\":\"Stale after\"");
  }

  @Test
  void aPageThatMovesComesBackUnlessItIsConfirmed() throws Exception {
    int first = port;
    int second = Ports.free();
    String move = "{'panel': {'listen': '127.0.0.1:" + second + "'}}";
    shop.configure(move);
    assertThatThrownBy(() -> get("settings")).isInstanceOf(IOException.class);
    port = second;
    assertThat(get("settings").body()).contains(":" + second);

    shop.rig.pass(180);
    shop.settle();
    port = first;
    assertThat(get("settings").body()).contains(":" + first);

    assertThat(shop.send(move).ok()).isTrue();
    assertThat(shop.rig.send("keep-settings", "{}").status()).isEqualTo(409);
    shop.settle();
    shop.rig.command("keep-settings", "{}");
    assertThat(shop.stored().at("/panel/listen").asText()).endsWith(":" + second);
  }

  @Test
  void aPageWhosePortIsTakenAtTheLastMomentComesBackAtOnce() throws Exception {
    int second = Ports.free();
    assertThat(shop.send("{'panel': {'listen': '127.0.0.1:" + second + "'}}").ok()).isTrue();
    try (ServerSocket taken = new ServerSocket(second, 1, InetAddress.getLoopbackAddress())) {
      shop.settle();
      assertThat(get("settings").body())
          .contains(":" + port)
          .doesNotContain(":" + taken.getLocalPort());
      assertThat(shop.events("settings-undone")).singleElement().asString().contains("in use");
    }
  }

  @Test
  void aUnitThatWasSetUpOnItsPageStartsThoughItsPortsAreTaken() throws Exception {
    int first = port;
    int second = Ports.free();
    int modbus = Ports.free();
    try (PseudoTerminal meter = PseudoTerminal.open()) {
      shop.configure(
          "{'panel': {'listen': '127.0.0.1:%d'}, 'modbus_server': {'listen': '127.0.0.1:%d'}, 'source': [{'driver': 'nht-6', 'port': '%s'}]}"
              .formatted(second, modbus, meter.path()));
      shop.rig.command("keep-settings", "{}");
      List<AutoCloseable> others = new ArrayList<>();
      shop.rig.restart(
          () ->
              assertThatCode(
                      () -> {
                        others.add(
                            new SerialEndpoint(meter.path(), 9600, 8, SerialEndpoint.Parity.NONE, 1)
                                .open());
                        others.add(new ServerSocket(second, 1, InetAddress.getLoopbackAddress()));
                        others.add(new ServerSocket(modbus, 1, InetAddress.getLoopbackAddress()));
                      })
                  .doesNotThrowAnyException());
      assertThat(shop.rig.appliance().servePanel(false)).endsWith(":" + first + "/");
      await()
          .untilAsserted(
              () ->
                  assertThat(shop.rig.status().at("/sources/0/error").asText()).contains("in use"));
      assertThat(shop.rig.status().path("warnings").toString())
          .contains(":" + second, ":" + modbus);
      shop.configure("{'monitor': {'check_every_h': 6}}");
      assertThat(get("settings").statusCode()).isEqualTo(200);

      for (AutoCloseable other : others) {
        other.close();
      }
      shop.rig.pass(11);
      shop.settle();
      port = second;
      assertThat(get("status").body()).contains("cell-3");
      assertThat(shop.rig.status().path("warnings")).isEmpty();
    }
  }

  @Test
  void httpsIsTurnedOnWithACertificateOfTheUnitsOwn() throws Exception {
    shop.configure("{'panel': {'https': true}}");
    shop.rig.command("keep-settings", "{}");
    Path certificate = Path.of(shop.stored().at("/panel/cert_file").asText());
    HttpClient secure =
        HttpClient.newBuilder()
            .sslContext(Tls.context(Optional.of(certificate), Optional.empty()))
            .build();
    URI status = URI.create("https://127.0.0.1:" + port + "/api/status");
    assertThat(secure.send(HttpRequest.newBuilder(status).build(), BodyHandlers.ofString()).body())
        .contains("cell-3");

    shop.configure("{'panel': {'https': false}}");
    assertThat(get("settings").body()).contains("\"https\":false");
    shop.rig.command("undo-settings", "{}");
    shop.settle();
    assertThat(secure.send(HttpRequest.newBuilder(status).build(), BodyHandlers.ofString()).body())
        .contains("cell-3");
  }

  @Test
  void thePasswordAndTokensChangeOnlyWithThePresentPassword() throws Exception {
    assertThat(post("password", "{'password': 'a guess', 'new_password': 'hunter22'}").statusCode())
        .isEqualTo(401);
    assertThat(post("tokens", "{'password': 'a guess', 'name': 'dyno'}").statusCode())
        .isEqualTo(401);
    assertThat(
            post("password", "{'password': '" + PASSWORD + "', 'new_password': 'short'}")
                .statusCode())
        .isEqualTo(400);
    assertThat(
            post("password", "{'password': '" + PASSWORD + "', 'new_password': 'hunter22'}")
                .statusCode())
        .isEqualTo(200);
    assertThat(post("tokens", "{'password': 'hunter22', 'name': 'script'}").statusCode())
        .isEqualTo(400);

    String old = token;
    token =
        Json.parse("answer", post("tokens", "{'password': 'hunter22', 'name': 'dyno'}").body())
            .path("token")
            .asText();
    assertThat(post("tokens/revoke", "{'name': 'script'}").statusCode()).isEqualTo(200);
    assertThat(get("tokens").body().strip()).isEqualTo("[\"dyno\"]");
    assertThat(String.join("", shop.rig.lines()))
        .contains("password-changed", "token-made", "token-revoked", "token:dyno@")
        .doesNotContain("hunter22", token);
    token = old;
    assertThat(get("tokens").statusCode()).isEqualTo(401);
  }

  @Test
  void theBackupAndTheRecordsVerifyWithTheDownloadedKey() throws Exception {
    new Crew(shop.rig).warmUp().makeChecks();
    int records = shop.rig.lines().size();
    PublicKey key = SigningKey.readPublic(download("public-key.pem"));

    assertThat(Announced.fingerprint(key))
        .isEqualTo(shop.rig.status().path("key_fingerprint").asText());
    assertThat(Files.readAllLines(download("records.jsonl"))).isEqualTo(shop.rig.lines());
    assertThat(
            String.join(
                "\n", Verifier.verify(download("backup.db"), key, Verifier.Scope.WHOLE).text()))
        .isEqualTo(shop.rig.verified())
        .contains(records + " records");
    assertThat(shop.data.resolve("downloads")).isEmptyDirectory();
    assertThat(download("tls-request.csr"))
        .content()
        .startsWith("-----BEGIN CERTIFICATE REQUEST")
        .isEqualTo(get("downloads/tls-request.csr").body());
    for (String secret :
        List.of("signing-key.pem", "tls-key.pem", "panel-password", "..%2Fsootline.toml")) {
      assertThat(get("downloads/" + secret).statusCode()).as(secret).isIn(400, 404);
    }
  }

  @Test
  void tablesGoByTheSitesDays() throws Exception {
    shop.rig.time.step(Duration.ofHours(-5), true);
    new Crew(shop.rig).zero();
    shop.rig.commit();
    assertThat(get("downloads/checks.csv?from=2026-03-01&to=2026-03-01").body())
        .contains("2026-03-02T03:00");
    assertThat(get("downloads/checks.csv?from=2026-03-02").body()).hasLineCount(1);
    for (String table : List.of("tests", "alarms", "telemetry", "blocks")) {
      assertThat(download(table + ".csv")).content().contains("simulated");
    }
    assertThat(get("downloads/checks.csv?from=March&check").statusCode()).isEqualTo(400);
    assertThat(get("downloads/readings.csv?check").statusCode()).isEqualTo(400);
  }

  @Test
  void theSupportBundleHasTheLogAndTheSettingsAndNoSecret() throws Exception {
    shop.configure(
        "{'mqtt': {'url': 'ws://127.0.0.1:1/mqtt?sig=hunter22', 'username': 'u', 'password': 'hunter22'}}");
    Map<String, String> files = new TreeMap<>();
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(download("support.zip")))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    assertThat(files.get("log.txt")).contains("Settings were changed: Broker");
    assertThat(files.get("settings.json")).contains("ws://127.0.0.1:1/mqtt");
    assertThat(files.get("system.txt")).contains("Ports and buses");
    assertThat(files.toString())
        .doesNotContain("hunter22", PASSWORD, token, "PRIVATE KEY", "pbkdf2");
  }

  @Test
  void aTrialChangesNothingAndLetsGoOfItsPort() throws Exception {
    try (Broker broker = new Broker();
        PseudoTerminal meter = PseudoTerminal.open()) {
      assertThat(
              post(
                      "trials/broker",
                      "{'url': '" + broker.url() + "', 'username': 'u', 'password': 'hunter22'}")
                  .body())
          .contains("passed on a message");
      assertThat(post("trials/broker", "{'url': 'tcp://127.0.0.1:" + Ports.free() + "'}").body())
          .contains("\"level\":\"fault\"");
      assertThat(shop.data.resolve("settings-trial")).doesNotExist();

      String source =
          "{'driver': 'serial-text', 'port': '" + meter.path() + "', 'fields': ['opacity2']}";
      await()
          .untilAsserted(
              () -> {
                meter.write("12.5\n".getBytes(StandardCharsets.UTF_8));
                assertThat(post("trials/source", source).body())
                    .contains("\"value\":12.5", ": can be run");
              });
      shop.rig.pass(2);
      assertThat(post("trials/source", source).body()).contains("\"value\":null");
      assertThat(shop.data.resolve("settings.toml")).doesNotExist();
      SerialEndpoint line =
          new SerialEndpoint(meter.path(), 9600, 8, SerialEndpoint.Parity.NONE, 1);
      assertThatThrownBy(line::open).isInstanceOf(IOException.class);
      shop.rig.pass(11);
      line.open().close();
    }
  }
}
