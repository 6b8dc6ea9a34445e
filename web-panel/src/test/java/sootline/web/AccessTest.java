package sootline.web;

import static org.assertj.core.api.Assertions.assertThat;
import static sootline.web.TestPanel.TOKEN;

import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccessTest {
  private static final String ZERO = "/api/commands/zero";
  private static final String RIGHT = "{\"name\":\"Night shift\",\"password\":\"right password\"}";

  @TempDir Path folder;
  private TestPanel panel;

  @BeforeEach
  void start() throws Exception {
    panel = new TestPanel(folder, false);
  }

  @AfterEach
  void stop() {
    panel.close();
  }

  @Test
  void onlyTheStatusAndThePageItselfNeedNoLogin() throws Exception {
    assertThat(panel.get("/api/status").body()).isEqualTo("{\"device\":\"cell-3\"}\n");
    assertThat(panel.get("/").headers().firstValue("Content-Security-Policy").orElseThrow())
        .contains("default-src 'none'", "script-src 'self'")
        .doesNotContain("unsafe");
    assertThat(panel.get("/").statusCode()).isEqualTo(200);
    for (String path :
        "tests tests/whole/report.html checks alarms opacity drift engines procedures unknown tests/"
            .split(" ", -1)) {
      assertThat(panel.get("/api/" + path).statusCode()).as(path).isEqualTo(401);
    }
    assertThat(panel.post("/api/analyze", "").statusCode()).isEqualTo(401);
    assertThat(panel.post(ZERO, "{}").statusCode()).isEqualTo(401);
    assertThat(panel.post(ZERO, "{}", "Authorization", "Bearer wrong").statusCode()).isEqualTo(401);
    assertThat(panel.commands).isEmpty();
  }

  @Test
  void withNoPasswordThePanelSaysHowToSetOneAndTokensStillWork() throws Exception {
    panel.password = Optional.empty();
    HttpResponse<String> refused = panel.post(ZERO, "{}");
    assertThat(refused.statusCode()).isEqualTo(401);
    assertThat(refused.body()).contains("sootline provision password");
    assertThat(panel.post("/api/login", "{\"password\":\"\"}").statusCode()).isEqualTo(401);
    assertThat(panel.post(ZERO, "{}", TOKEN).statusCode()).isEqualTo(200);
    assertThat(panel.commands).containsExactly("zero {} token:ci@127.0.0.1");
  }

  @Test
  void aLoginNamesWhoMadeEachChangeUntilLogout() throws Exception {
    String[] cookie = logIn();
    panel.post(ZERO, "{\"meter\":2}", cookie);
    panel.post("/api/logout", "", cookie);
    assertThat(panel.post(ZERO, "{}", cookie).statusCode()).isEqualTo(401);
    assertThat(panel.commands).containsExactly("zero {\"meter\":2} Night shift@127.0.0.1");
  }

  @Test
  void aNewPasswordEndsEverySession() throws Exception {
    String[] cookie = logIn();
    panel.password = Optional.of("another password");
    assertThat(panel.get("/api/tests", cookie).statusCode()).isEqualTo(401);
  }

  @Test
  void afterFiveWrongPasswordsEvenTheRightOneMustWait() throws Exception {
    for (int i = 0; i < Guesses.PER_SENDER; i++) {
      assertThat(panel.post("/api/login", "{\"password\":\"guess\"}").statusCode()).isEqualTo(401);
    }
    HttpResponse<String> locked = panel.post("/api/login", RIGHT);
    assertThat(locked.statusCode()).isEqualTo(429);
    assertThat(locked.headers().firstValue("Retry-After")).isPresent();
  }

  @Test
  void aBrowserThatHasLoggedInHasTriesOfItsOwnUntilThePasswordChanges() throws Exception {
    String mark =
        panel.post("/api/login", RIGHT).headers().allValues("Set-Cookie").get(1).split(";", 2)[0];
    for (int i = 0; i < Guesses.PER_SENDER; i++) {
      panel.post("/api/login", "{\"password\":\"guess\"}");
    }
    assertThat(panel.post("/api/login", RIGHT, "Cookie", mark + "0").statusCode()).isEqualTo(429);
    assertThat(panel.post("/api/login", RIGHT, "Cookie", mark).statusCode()).isEqualTo(200);
    assertThat(panel.post(ZERO, "{}", "Cookie", mark).statusCode()).isEqualTo(401);
    panel.password = Optional.of("another password");
    assertThat(panel.post("/api/login", RIGHT, "Cookie", mark).statusCode()).isEqualTo(429);
  }

  @Test
  void aNameCannotForgeALogLineOrAnAddress() throws Exception {
    assertThat(panel.post("/api/login", RIGHT.replace(" shift", "\\nshift")).statusCode())
        .isEqualTo(400);
    assertThat(panel.post("/api/login", RIGHT.replace(" shift", "@10.0.0.1")).statusCode())
        .isEqualTo(400);
  }

  @Test
  void anotherSiteCannotUseASession() throws Exception {
    String cookie = logIn()[1];
    for (String origin : new String[] {"http://other.example", "http://127.0.0.1:1", "null"}) {
      assertThat(panel.post(ZERO, "{}", "Cookie", cookie, "Origin", origin).statusCode())
          .isEqualTo(403);
    }
    assertThat(panel.post(ZERO, "{}", "Cookie", cookie, "Sec-Fetch-Site", "same-site").statusCode())
        .isEqualTo(403);
    assertThat(panel.commands).isEmpty();
    String own = "http://127.0.0.1:" + panel.server.port();
    assertThat(panel.post(ZERO, "{}", "Cookie", cookie, "Origin", own).statusCode()).isEqualTo(200);
  }

  @Test
  void onlyAddressesAndTheUnitsOwnNamesAreAnswered() throws Exception {
    for (String host : new String[] {"localhost:80", "cell-3.local.", "10.0.0.5", "[::1]:8080"}) {
      assertThat(statusAs(host)).as(host).isEqualTo(200);
    }
    for (String host :
        new String[] {"other.example", "127.0.0.1.other.example", "localhost.example"}) {
      assertThat(statusAs(host)).as(host).isEqualTo(403);
    }
  }

  @Test
  void theOpenDemoNeedsNoLoginButStillRefusesOtherSites() throws Exception {
    try (TestPanel demo = new TestPanel(folder, true)) {
      assertThat(demo.post(ZERO, "").statusCode()).isEqualTo(200);
      assertThat(demo.post(ZERO, "", "Origin", "http://other.example").statusCode()).isEqualTo(403);
      assertThat(demo.commands).containsExactly("zero {} guest@127.0.0.1");
    }
  }

  private int statusAs(String host) throws Exception {
    try (Socket socket = panel.send("GET /api/status HTTP/1.1\r\nHost: " + host + "\r\n\r\n")) {
      return TestPanel.statusOf(socket);
    }
  }

  private String[] logIn() throws Exception {
    String cookie =
        panel.post("/api/login", RIGHT).headers().firstValue("Set-Cookie").orElseThrow();
    assertThat(cookie).contains("HttpOnly", "SameSite=Strict");
    return new String[] {"Cookie", cookie.substring(0, cookie.indexOf(';'))};
  }
}
