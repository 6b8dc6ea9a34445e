package sootline.panel;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import sootline.procedure.catalog.Procedures;

/** The screens that only the locomotive and the not-to-exceed tests have. */
class OtherProceduresIT {
  @TempDir Path folder;

  @Test
  void notchButtonsThenTheZone() throws Exception {
    try (StartedUnit unit = StartedUnit.demo(folder);
        Browser phone = new Browser()) {
      phone.logIn(unit, "");
      leaveANotchTooEarly(unit, phone);
      driveIntoTheZone(unit, phone);
    }
  }

  private static void leaveANotchTooEarly(StartedUnit unit, Browser phone) throws Exception {
    unit.makeReadyFor("locomotive");
    assertThat(unit.status().at("/meters/0/checks/span").isNull()).isTrue();
    phone.press("Test");
    phone.see("Not ready for federal", "checks: span");
    phone.choose("Saved engine", "Simulated engine, locomotive");
    phone.see("Tier");
    phone.miss("Not ready");
    phone.press("Start the test");
    phone.press("Idle");
    unit.command("simulate", "{'speed': 100}");
    unit.until(now -> now.at("/test/progress/mode_s").asDouble() > 180);
    unit.command("simulate", "{'speed': 10}");
    phone.press("Notch 1");
    unit.until(
        now ->
            now.at("/test/progress/mode").asText().equals("1")
                && now.at("/test/progress/mode_s").asDouble() > 20);
    unit.command("simulate", "{'speed': 1}");
    phone.press("Notch 2");
    phone.see("Notch 1 is void", "done", "running");
    Audit.of(phone);
    phone.press("Abort the test");
    Audit.of(phone);
    phone.press("Abort");
    phone.see("INVALID", "aborted by technician@127.0.0.1");
  }

  private void driveIntoTheZone(StartedUnit unit, Browser phone) throws Exception {
    unit.makeReady();
    Path sheet =
        Files.writeString(folder.resolve("Truck 9.toml"), Procedures.template("nte"), UTF_16);
    phone.press("Test");
    phone.soon(() -> phone.field("Or import a sheet").sendKeys(sheet.toString()));
    phone.see("is saved as Truck 9");
    phone.type("Lug curve", "600,800\n1000 1300\n1400; 1500\n1800, 1360\n2100 1187,5\n2300 0");
    phone.press("Start the test");
    phone.see("Zone", "Outside");
    assertThat(unit.status().at("/test/progress/zone/lug_curve/4/1").asDouble()).isEqualTo(1187.5);
    phone.press("Drive the test");
    phone.see("Inside");
    phone.press("50×");
    phone.see("Event 1");
    assertThat(phone.driver.findElements(By.cssSelector(".zone circle"))).hasSize(1);
    Audit.of(phone);
    phone.press("Stop recording");
    phone.press("Stop");
    phone.press("Skip the drift check");
    phone.press("Skip it");
    phone.see("UNVERIFIED");
  }
}
