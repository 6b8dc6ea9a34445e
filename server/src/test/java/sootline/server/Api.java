package sootline.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.awaitility.core.ThrowingRunnable;
import sootline.json.Json;

/** A server's HTTP API, as a script with a token sees it. */
record Api(String url, String token) {
  private static final HttpClient HTTP = HttpClient.newHttpClient();

  static void see(ThrowingRunnable assertion) {
    await()
        .atMost(Duration.ofMinutes(3))
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(50))
        .pollInSameThread()
        .ignoreExceptionsInstanceOf(UncheckedIOException.class)
        .untilAsserted(assertion);
  }

  HttpResponse<String> ask(String path, Optional<String> body) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url + path))
            .header("Authorization", "Bearer " + token)
            .timeout(Duration.ofMinutes(1));
    body.ifPresent(
        text -> request.POST(HttpRequest.BodyPublishers.ofString(text.replace('\'', '"'))));
    try {
      return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  int code(String path) {
    return ask(path, Optional.empty()).statusCode();
  }

  int post(String path, String body) {
    return ask(path, Optional.of(body)).statusCode();
  }

  String text(String path) {
    HttpResponse<String> answer = ask(path, Optional.empty());
    assertThat(answer.statusCode()).as("%s: %s", path, answer.body()).isEqualTo(200);
    return answer.body();
  }

  JsonNode json(String path) {
    return Json.parse(path, "{\"it\":" + text(path) + "}").path("it");
  }

  List<String> records(String device) {
    return text("api/units/" + device + "/records").lines().toList();
  }

  long count(String fate) {
    return json("api/status").path("messages").path(fate).asLong();
  }

  List<String> troubles(String device) {
    return json("api/units/" + device).path("troubles").findValuesAsText("name");
  }

  void awaitBroker() {
    see(() -> assertThat(json("api/status").at("/broker/connected").asBoolean()).isTrue());
  }
}
