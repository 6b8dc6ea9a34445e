package sootline.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class StatusStreamTest {
  /** HTTP/1.0, so that the events arrive without chunk marks. */
  private static final String STREAM = "GET /api/stream HTTP/1.0\r\n\r\n";

  @TempDir Path folder;
  private final List<Socket> sockets = new ArrayList<>();
  private TestPanel panel;

  @BeforeEach
  void start() throws Exception {
    panel = new TestPanel(folder, false);
  }

  @AfterEach
  void stop() throws IOException {
    closeSockets();
    panel.close();
  }

  @Test
  void aPageThatReadsNothingDelaysNoOther() throws Exception {
    open(STREAM);
    BufferedReader page =
        new BufferedReader(
            new InputStreamReader(open(STREAM).getInputStream(), StandardCharsets.UTF_8));
    assertThat(nextEvent(page)).isEqualTo(panel.status);
    // Far more than the idle socket's buffers hold.
    for (int i = 0; i < 30; i++) {
      panel.status = "{\"n\":" + i + ",\"pad\":\"" + "x".repeat(500_000) + "\"}";
      assertThat(nextEvent(page)).startsWith("{\"n\":" + i + ",");
    }
  }

  @Test
  void streamsAreLimitedAndAClosedOneFreesItsPlace() throws Exception {
    for (int i = 0; i < StatusStream.MAX_PER_ADDRESS; i++) {
      assertThat(TestPanel.statusOf(open(STREAM))).isEqualTo(200);
    }
    assertThat(TestPanel.statusOf(open(STREAM))).isEqualTo(503);
    assertThat(panel.get("/api/status").statusCode()).isEqualTo(200);
    closeSockets();
    await().atMost(Duration.ofSeconds(30)).until(() -> TestPanel.statusOf(open(STREAM)) == 200);
  }

  @Test
  void loginsThatNeverFinishHoldNoThreads() throws Exception {
    for (int i = 0; i < 40; i++) {
      open("POST /api/login HTTP/1.1\r\nHost: localhost\r\nContent-Length: 100\r\n\r\n{");
    }
    assertThat(panel.get("/api/status").statusCode()).isEqualTo(200);
  }

  private Socket open(String request) throws IOException {
    Socket socket = panel.send(request);
    sockets.add(socket);
    return socket;
  }

  private void closeSockets() throws IOException {
    for (Socket socket : sockets) {
      socket.close();
    }
  }

  private static String nextEvent(BufferedReader stream) throws IOException {
    String line = stream.readLine();
    while (!line.startsWith("data: ")) {
      line = stream.readLine();
    }
    return line.substring("data: ".length());
  }
}
