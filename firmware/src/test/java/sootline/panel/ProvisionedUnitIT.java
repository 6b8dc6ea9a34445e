package sootline.panel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.hal.serial.PseudoTerminal;
import sootline.provisioning.Tls;

/** A unit that one file of answers has made, running on a serial port behind HTTPS. */
class ProvisionedUnitIT {
  @TempDir Path folder;

  @Test
  void isReadOnlyUntilItHasAPassword() throws Exception {
    try (PseudoTerminal meter = PseudoTerminal.open();
        StartedUnit unit = provisionAndRun(folder, meter.path(), "https");
        Browser phone = new Browser()) {
      var zero = unit.request("/api/commands/zero").POST(BodyPublishers.ofString("{}"));
      assertThat(unit.sendAsStranger(zero).statusCode()).isEqualTo(401);
      assertThat(unit.sendAsStranger(unit.request("/api/tests")).statusCode()).isEqualTo(401);
      assertThat(unit.get("/api/tests").statusCode()).isEqualTo(200);

      phone.driver.get(unit.url());
      phone.soon(
          () -> {
            meter.write("12.5,1450\n".getBytes(UTF_8));
            assertThat(phone.text()).contains("cell-3", "12.5 %", "1450 rpm", "read-only");
          });
      assertThat(phone.text()).doesNotContain("Simulator");
      phone.press("Test");
      phone.see("sootline provision password", "I have set it");
      Audit.of(phone);

      provision(folder, StartedUnit.PASSWORD + "\n", "password");
      phone.press("I have set it");
      phone.logIn(unit, "");
      assertThat(phone.driver.manage().getCookies())
          .singleElement()
          .matches(cookie -> cookie.isSecure() && cookie.isHttpOnly());
      phone.press("Checks");
      phone.see("The unit has no filter set yet");
      phone.press("Log out");
      phone.see("The unit's password");
      assertThat(unit.log()).doesNotContain(StartedUnit.PASSWORD);
    }
  }

  static StartedUnit provisionAndRun(Path folder, Path meter, String scheme) throws Exception {
    int port = StartedUnit.freePort();
    Path data = folder.resolve("data");
    boolean https = scheme.equals("https");
    String answers =
        """
        device = { id = "cell-3", data_dir = "%s" }
        panel = { listen = "127.0.0.1:%d", https = %b }
        [[source]]
        driver = "serial-text"
        port = "%s"
        fields = ["opacity", "speed"]
        """
            .formatted(data, port, https, meter);
    provision(folder, "", "--from=" + Files.writeString(folder.resolve("answers.toml"), answers));
    HttpClient.Builder client = HttpClient.newBuilder();
    if (https) {
      client.sslContext(
          Tls.context(Optional.of(data.resolve("panel-self-signed.pem")), Optional.empty()));
    }
    String url = scheme + "://127.0.0.1:" + port;
    return new StartedUnit(url, client.build(), data, "run", configuration(folder));
  }

  private static void provision(Path folder, String input, String argument)
      throws IOException, InterruptedException {
    Process provision = StartedUnit.sootline("provision", argument, configuration(folder)).start();
    try (OutputStream in = provision.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    }
    String output = new String(provision.getInputStream().readAllBytes(), UTF_8);
    assertThat(provision.waitFor()).as(output).isZero();
  }

  private static String configuration(Path folder) {
    return "--config=" + folder.resolve("sootline.toml");
  }
}
