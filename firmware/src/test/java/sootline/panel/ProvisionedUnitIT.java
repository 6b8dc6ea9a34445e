package sootline.panel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpClient;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.hal.serial.PseudoTerminal;
import sootline.provisioning.Tls;
import sootline.rig.Ports;
import sootline.system.Program;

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

      String piped = "echo \"$1\" | \"$2\" provision password \"$3\"";
      Program.must(
          "sh", "-c", piped, "sh", StartedUnit.PASSWORD, Program.LAUNCHER, configuration(folder));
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
      pollWhenEveryStreamIsTaken(unit, phone);
    }
  }

  private static void pollWhenEveryStreamIsTaken(StartedUnit unit, Browser phone) {
    phone.driver.get("about:blank");
    for (int held = 0; held < 8; held++) {
      phone.soon(() -> assertThat(unit.holdAStream()).isEqualTo(200));
    }
    phone.driver.get(unit.url());
    phone.see("cell-3", "Stale");
    phone.driver.get("about:blank");
    assertThat(phone.errors()).isNotEmpty().allMatch(error -> error.contains("status of 503"));
  }

  static StartedUnit provisionAndRun(Path folder, Path meter, String scheme) throws Exception {
    int port = Ports.free();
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
    Path file = Files.writeString(folder.resolve("answers.toml"), answers);
    Program.must(Program.LAUNCHER, "provision", "--from", file, configuration(folder));
    HttpClient.Builder client = HttpClient.newBuilder();
    if (https) {
      client.sslContext(
          Tls.context(Optional.of(data.resolve("panel-self-signed.pem")), Optional.empty()));
    }
    String url = scheme + "://127.0.0.1:" + port;
    return new StartedUnit(
        url, client.build(), data, Program.LAUNCHER, "run", configuration(folder));
  }

  private static String configuration(Path folder) {
    return "--config=" + folder.resolve("sootline.toml");
  }
}
