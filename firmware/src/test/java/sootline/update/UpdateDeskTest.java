package sootline.update;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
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
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sootline.json.Json;
import sootline.provisioning.Answers;
import sootline.provisioning.AtomicFile;
import sootline.provisioning.Host;
import sootline.provisioning.PanelTokens;
import sootline.provisioning.Provisioner;
import sootline.provisioning.Sha256;
import sootline.rig.Broker;
import sootline.rig.Crew;
import sootline.rig.Ports;
import sootline.rig.Rig;
import sootline.store.disk.DataFolder;
import sootline.store.disk.Sql;

/** The unit's side of an update. The test plays root. */
class UpdateDeskTest {
  private static final String BUNDLE = "a bundle's bytes";

  @TempDir Path folder;
  private final int port = Ports.free();
  private Path host;
  private PlayedRoot root;
  private Rig rig;
  private String token;

  @BeforeEach
  void start() throws IOException {
    host = folder.resolve("host");
    Files.createDirectories(host.resolve("inbox"));
    root = new PlayedRoot(host);
    root.says("", "", "");
    Path file =
        Files.writeString(
            folder.resolve("sootline.toml"),
            "device = { id = 'a', data_dir = 'data' }\npanel.listen = '127.0.0.1:" + port + "'");
    rig = new Rig(file, Optional.of(new Host(host)));
    token = new PanelTokens(folder.resolve("data")).create(Optional.of("owner"));
  }

  @AfterEach
  void close() {
    rig.close();
  }

  private HttpResponse<String> upload(String query) throws IOException, InterruptedException {
    HttpRequest post =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/api/update" + query))
            .header("Authorization", "Bearer " + token)
            .POST(BodyPublishers.ofString(BUNDLE))
            .build();
    return HttpClient.newHttpClient().send(post, BodyHandlers.ofString());
  }

  private List<String> events() {
    return rig.data("alarm").stream()
        .filter(data -> data.path("name").asText().startsWith("update"))
        .map(data -> data.path("name").asText() + ": " + data.path("message").asText())
        .toList();
  }

  private void until(BooleanSupplier condition) {
    await()
        .pollInSameThread()
        .until(
            () -> {
              rig.pass(1);
              return condition.getAsBoolean();
            });
  }

  @Test
  void anUploadGoesToRootAndItsOutcomeIsRecordedOnce() throws Exception {
    rig.appliance().servePanel(false);
    new Crew(rig).warmUp().makeChecks();
    String id = Json.parse("answer", upload("?older=true").body()).path("update_id").asText();
    assertThat(upload("").statusCode()).isEqualTo(409);
    rig.pass(2);
    assertThat(host.resolve("requests/update")).hasContent(id + " any");
    assertThat(host.resolve("inbox/bundle.raucb")).hasContent(BUNDLE);
    assertThat(rig.data("alarm").toString()).contains(Sha256.of(BUNDLE), "token:owner@");

    for (String state : List.of("checking", "installing", "installed", "installed")) {
      assertThat(rig.send("start", "{'sheet':{" + Crew.ENGINE + "}}").body().toString())
          .as(state)
          .contains("An update is under way");
      assertThat(rig.send("configure", "{'settings': {'monitor': {'block_s': 60}}}").status())
          .isEqualTo(409);
      root.says(id, state, "");
      rig.pass(2);
    }
    rig.restart(() -> root.says(id, "checking", ""));
    rig.pass(2);
    rig.restart(() -> root.says(id, "rolled-back", "it hung"));
    rig.pass(2);
    rig.restart(() -> {});
    rig.pass(2);
    rig.restart(() -> root.says("b", "fell-back", ""));
    rig.pass(2);
    assertThat(events())
        .containsExactly(
            "update-asked: An update was received",
            "update-rolled-back: The update to 2 was rolled back to 1: it hung",
            "update-fell-back: The unit could not read its system from the card, and tried its other one. It now runs 2; replace the card if this recurs");
    assertThat(rig.status().path("not_ready").toString()).doesNotContain("update");
  }

  @Test
  void noneStartsDuringATestOrForAStrangerOrWithoutTheOwnersCertificate() throws Exception {
    rig.appliance().servePanel(false);
    Crew crew = new Crew(rig).warmUp().makeChecks();
    assertThat(upload("").statusCode()).isEqualTo(200);
    crew.start();
    rig.pass(5);
    assertThat(host.resolve("requests/update")).doesNotExist();
    assertThat(rig.status().at("/update/state").asText()).isEqualTo("waiting");
    assertThat(upload("").body()).contains("a test is under way");
    rig.command("abort", "{}");
    until(() -> Files.exists(host.resolve("requests/update")));

    rig.pass(601);
    assertThat(events()).last().asString().contains("the system did not take it");
    assertThat(upload("?check=99999999999").body()).contains("over the limit");
    Files.writeString(host.resolve("update.json"), "{}");
    rig.pass(2);
    assertThat(upload("").body()).contains("trusts no certificate");
    token = "a guess";
    assertThat(upload("").statusCode()).isEqualTo(401);
  }

  @Test
  void aFetchedBundleMustBeWholeAndHaveItsHash() throws Exception {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          String path = exchange.getRequestURI().getPath();
          exchange.sendResponseHeaders(
              path.equals("/gone") ? 404 : 200, BUNDLE.length() + (path.equals("/cut") ? 9 : 0));
          exchange.getResponseBody().write(BUNDLE.getBytes(StandardCharsets.UTF_8));
          exchange.getResponseBody().flush();
          exchange.close();
        });
    server.start();
    try {
      String order =
          "{'url': 'http://127.0.0.1:"
              + server.getAddress().getPort()
              + "/%s?key=hunter22', 'sha256': '%s'}";
      String hash = Sha256.of(BUNDLE);
      Map.of(
              order.formatted("gone", hash),
              "answered 404",
              order.formatted("cut", hash),
              "cut off",
              order.formatted("whole", Sha256.of("")),
              "not the one that was named")
          .forEach(
              (body, cause) -> {
                rig.command("update", body);
                until(() -> rig.status().at("/update/message").asText().contains(cause));
                assertThat(host.resolve("inbox")).isEmptyDirectory();
              });
      assertThat(host.resolve("requests/update")).doesNotExist();
      assertThat(
              rig.send("update", "{'url': 'file:///etc/hostname', 'sha256': '" + hash + "'}")
                  .status())
          .isEqualTo(400);

      String id = rig.command("update", order.formatted("whole", hash)).path("update_id").asText();
      until(() -> Files.exists(host.resolve("requests/update")));
      assertThat(host.resolve("requests/update")).hasContent(id + " newer");
      assertThat(events()).hasSize(4).noneMatch(event -> event.contains("hunter22"));
      rig.restart(() -> {});
      rig.restart(() -> {});
      assertThat(events())
          .hasSize(5)
          .last()
          .asString()
          .contains("restarted before it was installed");
    } finally {
      server.stop(0);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aNewSystemProvesItselfOnlyOnceItsPageAnswers(boolean https) throws IOException {
    Answers answers = new Answers("the flags");
    answers.https(https);
    rig.restart(
        () -> {
          new Provisioner(folder.resolve("sootline.toml")).apply(answers);
          root.says("a", "trial", "");
        });
    rig.pass(120);
    assertThat(host.resolve("requests/proof")).doesNotExist();
    rig.appliance().servePanel(false);
    until(() -> Files.exists(host.resolve("requests/proof")));
  }

  @Test
  void aPageAtItsSpareAddressProvesTheSystemToo() throws IOException {
    rig.appliance().servePanel(false);
    int moved = Ports.free();
    rig.command("configure", "{'settings': {'panel': {'listen': '127.0.0.1:" + moved + "'}}}");
    until(rig.appliance()::settled);
    rig.command("keep-settings", "{}");
    try (ServerSocket squatter = new ServerSocket()) {
      rig.restart(() -> root.says("a", "trial", ""));
      squatter.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), moved));
      assertThat(rig.appliance().servePanel(false)).contains(":" + port);
      until(() -> Files.exists(host.resolve("requests/proof")));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theDatabaseKeepsItsFormatAndTakesRecordsUntilTheNewSystemIsConfirmed(boolean rootIsSilent)
      throws SQLException {
    rig.pass(20);
    int latest = format();
    rig.restart(
        () -> {
          assertThatCode(() -> run("DROP INDEX results_by_subject", "PRAGMA user_version = 1"))
              .doesNotThrowAnyException();
          root.says("a", "trial", "");
          if (rootIsSilent) {
            AtomicFile.remove(host.resolve("update.json"));
          }
        });
    int before = rig.lines().size();
    rig.pass(20);
    assertThat(rig.lines()).hasSizeGreaterThan(before);
    assertThat(format()).isEqualTo(1);

    root.says("a", "confirmed", "");
    rig.pass(2);
    assertThat(events()).containsExactly("update-confirmed: The unit was updated from 1 to 2");
    assertThat(format()).isEqualTo(latest);
    assertThat(rig.records().stream().map(record -> record.path("stream")).distinct()).hasSize(1);
  }

  @Test
  void theBrokerIsToldTheSystemsRelease() throws MqttException {
    try (Broker broker = new Broker()) {
      rig.command("configure", "{'settings': {'mqtt': {'url': '" + broker.url() + "'}}}");
      until(() -> !broker.on("status").isEmpty());
      assertThat(broker.on("status").get(0).path("release").asText()).isEqualTo("1");
    }
  }

  @Test
  void onlyProvisioningNamesTheOwnersCertificate() throws IOException {
    Answers answers = new Answers("the flags");
    answers.https(true);
    new Provisioner(folder.resolve("sootline.toml")).apply(answers);
    String pem = Files.readString(folder.resolve("data/panel-self-signed.pem"));
    Path card =
        Files.writeString(
            folder.resolve("answers.toml"),
            "[update]\ncert = '''\n"
                + pem
                + Files.readString(folder.resolve("data/tls-key.pem"))
                + "'''");
    assertThat(
            rig.send("configure", "{'settings': {'update': {'cert': " + Json.tree(pem) + "}}}")
                .status())
        .isEqualTo(400);

    new Provisioner(folder.resolve("sootline.toml")).apply(Answers.read(card));
    assertThat(folder.resolve("update-cert.pem")).hasContent(pem);
    assertThat(folder.resolve("sootline.toml")).content().doesNotContain("update");
  }

  private int format() throws SQLException {
    try (Sql sql = Sql.forReading(folder.resolve("data").resolve(DataFolder.DATABASE))) {
      return (int) sql.number("PRAGMA user_version");
    }
  }

  private void run(String... statements) throws SQLException {
    try (Sql sql = Sql.forWriting(folder.resolve("data").resolve(DataFolder.DATABASE))) {
      for (String statement : statements) {
        sql.run(statement);
      }
    }
  }
}
