package sootline.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import sootline.json.Json;

/** The built program as a process of its own, seen from outside. */
public final class Program implements AutoCloseable {
  public static final Path ROOT = Path.of(System.getProperty("sootline.root"));
  public static final Path LAUNCHER = ROOT.resolve("sootline");
  static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final HttpClient HTTP = HttpClient.newHttpClient();

  private final Process process;
  private final Path log;
  private final int port;

  /** What a finished command gave. */
  public record Ended(int exitCode, String output) {}

  /** Starts a command line whose panel will be on a port. */
  public Program(Path folder, int port, Map<String, String> environment, Object... words)
      throws IOException {
    this.port = port;
    log = Files.createTempFile(folder, "program", ".log");
    ProcessBuilder builder = builder(words).redirectOutput(log.toFile());
    builder.environment().putAll(environment);
    process = builder.start();
  }

  private static ProcessBuilder builder(Object... words) {
    return new ProcessBuilder(Stream.of(words).map(String::valueOf).toList())
        .redirectErrorStream(true);
  }

  /** Runs any command line to its end. */
  public static Ended run(Object... words) throws IOException, InterruptedException {
    Process process = builder(words).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Ended(process.waitFor(), output);
  }

  /** Runs a command line that must succeed, and returns its output. */
  public static String must(Object... words) throws IOException, InterruptedException {
    Ended ended = run(words);
    assertThat(ended.exitCode()).as(ended.output()).isZero();
    return ended.output().strip();
  }

  public HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path)).timeout(PATIENCE);
  }

  public JsonNode status() throws IOException, InterruptedException {
    return Json.parse("status", get("/api/status").body());
  }

  /** Asks with no login. */
  public HttpResponse<String> get(String path) throws IOException, InterruptedException {
    return HTTP.send(request(path).build(), HttpResponse.BodyHandlers.ofString());
  }

  public HttpResponse<String> command(String name, String body, String token)
      throws IOException, InterruptedException {
    HttpRequest.Builder request =
        request("/api/commands/" + name).header("Content-Type", "application/json");
    if (!token.isEmpty()) {
      request.header("Authorization", "Bearer " + token);
    }
    return HTTP.send(
        request.POST(HttpRequest.BodyPublishers.ofString(body)).build(),
        HttpResponse.BodyHandlers.ofString());
  }

  public JsonNode awaitStatus(Predicate<JsonNode> wanted) throws IOException {
    try {
      return await()
          .atMost(PATIENCE)
          .pollInterval(Duration.ofMillis(50))
          .failFast(() -> !process.isAlive())
          .ignoreException(java.net.ConnectException.class)
          .until(this::status, wanted);
    } catch (RuntimeException e) {
      throw new AssertionError(e.getMessage() + "\nThe program's log:\n" + log(), e);
    }
  }

  public String log() throws IOException {
    return Files.readString(log);
  }

  public long pid() {
    return process.pid();
  }

  /** Sends SIGTERM, and returns the exit code. */
  public int stop() throws InterruptedException {
    process.destroy();
    return process.waitFor();
  }

  /** Sends SIGKILL. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
