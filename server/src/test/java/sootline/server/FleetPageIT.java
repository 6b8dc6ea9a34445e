package sootline.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import sootline.json.Version;
import sootline.panel.Audit;
import sootline.panel.Browser;
import sootline.rig.Crew;
import sootline.rig.Rig;
import sootline.system.Program;

/** An operator's work on the server's page, in Chromium. */
class FleetPageIT {
  @TempDir Path folder;

  @Test
  void anOperatorLogsInApprovesAUnitAndFindsItsResult() throws Exception {
    try (BareBroker broker = new BareBroker(folder, "");
        ServerProcess server = new ServerProcess(folder.resolve("server"), broker.url());
        Rig unit =
            new Rig(
                folder.resolve("unit"), "[mqtt]\nreceipts = true\nurl = '" + broker.url() + "'");
        Browser browser = new Browser()) {
      new Crew(unit).wholeTest();
      browser.driver.get(server.api.url());
      browser.see("Nobody can log in yet", "sootline server password");
      Program.must(
          "sh",
          "-c",
          "echo 'soot and steam' | \"$0\" server password --data \"$1\"",
          Program.LAUNCHER,
          server.data);
      browser.press("I have set it");
      browser.type("Your name", "<b>Ops");
      browser.type("The server's password", "soot and steam\n");
      browser.see("rig", "Awaits approval", Version.CURRENT);
      Audit.of(browser);

      browser.driver.get(server.api.url() + "#/units/rig");
      browser.press("Approve…");
      browser.see(unit.status().path("key_fingerprint").asText() + ". It is on the Status screen");
      browser.press("It is the same: approve");
      browser.see("Trusted", "<b>Ops@127.0.0.1", "Whole", "Zero", "Passed");
      Api.see(() -> assertThat(unit.store().outbox().queued()).isZero());

      Program.must(
          "mosquitto_pub",
          "-h",
          "127.0.0.1",
          "-p",
          broker.port,
          "-t",
          "sootline/rig/check",
          "-m",
          new Author("rig", 1).nextTelemetry());
      browser.see("Forged record");
      Audit.of(browser);
      browser.press("Acknowledge");
      browser.see("acknowledged by <b>Ops");

      browser.press("Its results");
      browser.see("PASS follows from its trace");
      Audit.of(browser);
      assertThat(browser.driver.findElements(By.linkText("Certificate"))).isEmpty();
      browser.type("Engine", "no such");
      browser.see("No result fits");
      browser.driver.get(server.api.url() + "api/results/1/report.html");
      browser.see("PASS", "Unit: rig");

      Program.must(
          Program.LAUNCHER,
          "demo",
          "--procedure",
          "snap",
          "--speed",
          2000,
          "--once",
          "--port",
          0,
          "--broker",
          broker.url());
      browser.driver.get(server.api.url() + "#/units/demo");
      browser.press("Approve…");
      browser.press("It is the same: approve");
      browser.press("Its results");
      browser.see("follows from its trace");
      Audit.of(browser);
      browser.driver.get(
          String.valueOf(
              browser.driver.findElement(By.linkText("Certificate")).getDomProperty("href")));
      browser.see(": certificate", "Unit demo");
    }
  }
}
