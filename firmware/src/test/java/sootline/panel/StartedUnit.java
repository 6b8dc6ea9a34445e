package sootline.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.awaitility.core.ConditionTimeoutException;
import sootline.json.Json;
import sootline.provisioning.PanelPassword;
import sootline.provisioning.PanelTokens;
import sootline.rig.Ports;
import sootline.system.Program;

/**
 * The built program on a loopback port, in the heap that a real unit has, and a script's view of
 * it.
 */
final class StartedUnit implements AutoCloseable {
  static final String PASSWORD = "soot and steam";
  static final Duration PATIENCE = Duration.ofSeconds(90);

  private final String url;
  private final HttpClient client;
  private final String token;
  private final Path folder;
  private final Object[] commandLine;
  private Program program;

  StartedUnit(String url, HttpClient client, Path data, Object... commandLine) throws IOException {
    this.url = url;
    this.client = client;
    this.commandLine = commandLine;
    token = new PanelTokens(data).create(Optional.of("script"));
    folder = data.getParent();
    start();
  }

  /** The demo with nobody at it, behind {@link #PASSWORD}. */
  static StartedUnit demo(Path folder) throws IOException {
    Path data = folder.resolve("data");
    new PanelPassword(data).set(PASSWORD);
    int port = Ports.free();
    Object[] line = {
      Program.LAUNCHER, "demo", "--manual", "--login", "--data", data, "--port", port
    };
    return new StartedUnit("http://127.0.0.1:" + port, HttpClient.newHttpClient(), data, line);
  }

  /** A unit with only an id and {@link #PASSWORD}, in {@code sootline.toml} and {@code data}. */
  static StartedUnit bare(Path folder, String... environment) throws IOException {
    Path data = folder.resolve("data");
    new PanelPassword(data).set(PASSWORD);
    int port = Ports.free();
    Path file =
        Files.writeString(
            folder.resolve("sootline.toml"),
            "device = { id = 'cell-3', data_dir = 'data' }\npanel.listen = '127.0.0.1:"
                + port
                + "'");
    List<Object> line = new ArrayList<>(List.of("env"));
    line.addAll(List.of(environment));
    line.addAll(List.of(Program.LAUNCHER, "run", "--config", file));
    return new StartedUnit(
        "http://127.0.0.1:" + port, HttpClient.newHttpClient(), data, line.toArray());
  }

  void start() throws IOException {
    int port = URI.create(url).getPort();
    program = new Program(folder, port, Map.of("SOOTLINE_JAVA_OPTS", "-Xmx48m"), commandLine);
    try {
      await().atMost(PATIENCE).ignoreExceptions().until(() -> status().has("device"));
    } catch (ConditionTimeoutException e) {
      close();
      throw new AssertionError("The panel does not answer:\n" + log(), e);
    }
  }

  String url() {
    return url;
  }

  String log() throws IOException {
    return program.log();
  }

  JsonNode status() throws IOException, InterruptedException {
    return Json.parse("the status", get("/api/status").body());
  }

  void until(Predicate<JsonNode> condition) {
    await().atMost(PATIENCE).until(this::status, condition);
  }

  HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(url + path)).timeout(PATIENCE);
  }

  HttpResponse<String> sendAsStranger(HttpRequest.Builder request)
      throws IOException, InterruptedException {
    return client.send(request.build(), BodyHandlers.ofString());
  }

  HttpResponse<String> get(String path) throws IOException, InterruptedException {
    return sendAsStranger(request(path).header("Authorization", "Bearer " + token));
  }

  /** Opens the status stream, and holds it until the unit ends. */
  int holdAStream() throws IOException, InterruptedException {
    return client.send(request("/api/stream").build(), BodyHandlers.ofInputStream()).statusCode();
  }

  /** Sends a command that must be accepted. Single quotes in the body stand for double ones. */
  void command(String name, String body) throws IOException, InterruptedException {
    HttpResponse<String> answer =
        sendAsStranger(
            request("/api/commands/" + name)
                .header("Authorization", "Bearer " + token)
                .POST(BodyPublishers.ofString(body.replace('\'', '"'))));
    assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
  }

  /** Puts something in the demo's beam, and waits until the meter has read it for a while. */
  void hold(String beam) throws IOException, InterruptedException {
    command("simulate", "{'speed': 10, 'beam': '" + beam + "'}");
    long fromS = status().path("uptime_s").asLong();
    until(now -> now.path("uptime_s").asLong() > fromS + 3);
  }

  /** Warms the demo's meter up and makes its checks, without the page. */
  void makeReady() throws IOException, InterruptedException {
    makeReady(need -> true);
  }

  /** The same, with only the checks that one procedure asks for. */
  void makeReadyFor(String procedure) throws IOException, InterruptedException {
    makeReady(
        need -> need.path("for").valueStream().anyMatch(name -> name.asText().equals(procedure)));
  }

  private void makeReady(Predicate<JsonNode> wanted) throws IOException, InterruptedException {
    command("simulate", "{'speed': 200}");
    until(now -> now.at("/meters/0/warm_up_remaining_s").asInt() == 0);
    for (JsonNode need : status().path("needs").valueStream().filter(wanted).toList()) {
      String kind = need.path("kind").asText();
      String beam = need.path("serial").asText(kind.equals("zero") ? "clear" : "blocked");
      command("simulate", "{'beam': '" + beam + "'}");
      command(kind, need.has("serial") ? "{'serial': '" + beam + "'}" : "{}");
      until(now -> !now.hasNonNull("check"));
    }
    command("simulate", "{'speed': 1, 'beam': 'stack'}");
    until(now -> now.at("/channels/opacity/value").asDouble() < 30);
  }

  /** Ends the program as a power cut would. */
  @Override
  public void close() {
    program.close();
  }
}
