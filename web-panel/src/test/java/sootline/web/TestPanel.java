package sootline.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;

/** The real server on loopback, in front of a unit that echoes what it is asked. */
final class TestPanel implements ServedUnit, Archive, Judge, Credentials, AutoCloseable {
  static final String[] TOKEN = {"Authorization", "Bearer good-token"};
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  final List<String> commands = new CopyOnWriteArrayList<>();
  final WebPanel server;
  volatile String status = "{\"device\":\"cell-3\"}";
  volatile Optional<String> password = Optional.of("right password");

  TestPanel(Path uploads, boolean open) throws IOException {
    Site site = new Site("127.0.0.1", 0, List.of("Cell-3.local"), Optional.empty(), open);
    server = new WebPanel(site, uploads, this, this, this, this, (routes, gate) -> {});
  }

  HttpResponse<String> get(String path, String... headers) throws Exception {
    return CLIENT.send(request(path, headers).build(), BodyHandlers.ofString());
  }

  HttpResponse<String> post(String path, String body, String... headers) throws Exception {
    return post(path, BodyPublishers.ofString(body), headers);
  }

  HttpResponse<String> post(String path, HttpRequest.BodyPublisher body, String... headers)
      throws Exception {
    return CLIENT.send(request(path, headers).POST(body).build(), BodyHandlers.ofString());
  }

  /** Sends text as it is, for requests that the JDK's client will not make. */
  Socket send(String request) throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port());
    socket.setSoTimeout(20_000);
    socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
    return socket;
  }

  static int statusOf(Socket socket) throws IOException {
    return Integer.parseInt(
        new String(socket.getInputStream().readNBytes(12), StandardCharsets.UTF_8).substring(9));
  }

  private HttpRequest.Builder request(String path, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + path))
            .timeout(Duration.ofSeconds(15));
    return headers.length == 0 ? request : request.headers(headers);
  }

  @Override
  public String status() {
    return status;
  }

  @Override
  public CompletableFuture<Answer> command(String name, ObjectNode body, String who) {
    commands.add(name + " " + body + " " + who);
    return CompletableFuture.completedFuture(
        new Answer(name.equals("stop") ? 409 : 200, Bodies.object().put("name", name)));
  }

  @Override
  public Document testTable(Parameters asked) {
    return out -> out.write("time\n");
  }

  @Override
  public JsonNode vehicles(String text) {
    return engines();
  }

  @Override
  public JsonNode shop() {
    return engines();
  }

  @Override
  public JsonNode tests(Parameters asked) {
    long before = asked.before();
    int limit = asked.limit();
    return Bodies.object().put("before", before).put("limit", limit);
  }

  @Override
  public JsonNode records(String type, long before, int limit) {
    return Bodies.object().put("type", type);
  }

  @Override
  public Optional<Document> testFile(String testId, String name) {
    return switch (testId) {
      case "whole" -> Optional.of(out -> out.write("opacité"));
      case "broken" ->
          Optional.of(
              out -> {
                out.write("1,2\n".repeat(50_000));
                throw new Refusal(500, "a block is damaged");
              });
      default -> Optional.empty();
    };
  }

  @Override
  public JsonNode opacity(String channel, long fromMs, long toMs, int maxPoints) {
    return Bodies.object().put("channel", channel).put("span_ms", toMs - fromMs);
  }

  @Override
  public JsonNode drift(int meter) {
    return Bodies.object().put("meter", meter);
  }

  @Override
  public JsonNode engines() {
    return Bodies.object();
  }

  @Override
  public JsonNode procedures() {
    return Bodies.object();
  }

  @Override
  public void judge(Upload upload) throws IOException {
    if (Files.size(upload.sheet()) == 0) {
      throw new Refusal(400, upload.sheetName() + " is empty");
    }
    Files.writeString(upload.result(), Bodies.object().put("trace", upload.traceName()).toString());
    Files.copy(upload.trace(), upload.report());
  }

  @Override
  public Optional<String> passwordVersion() {
    return password;
  }

  @Override
  public boolean isPassword(String attempt) {
    return password.equals(Optional.of(attempt));
  }

  @Override
  public Optional<String> tokenName(String token) {
    return token.equals("good-token") ? Optional.of("ci") : Optional.empty();
  }

  @Override
  public void close() {
    server.close();
  }
}
