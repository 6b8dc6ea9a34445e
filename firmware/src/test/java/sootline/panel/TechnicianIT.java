package sootline.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;

/** A technician's whole visit, from a cold meter to a report, in a browser the size of a phone. */
class TechnicianIT {
  private static final String ENGINE = "<script>alert(1)</script>";

  @TempDir Path folder;
  private StartedUnit unit;
  private Browser phone;

  @Test
  void fromAColdMeterToAReportAndThroughAPowerCut() throws Exception {
    try (StartedUnit started = StartedUnit.demo(folder);
        Browser browser = new Browser()) {
      unit = started;
      phone = browser;
      readTheStatusAndLogIn();
      editTheFilterSet();
      makeTheChecks();
      enterTheEngine();
      runWithOneVoidCycle();
      checkTheDrift();
      openTheReport();
      readTheHistory();
      uploadTheTrace();
      loseTheMeter();
      loseTheUnit();
    }
  }

  private void readTheStatusAndLogIn() throws Exception {
    phone.driver.get(unit.url());
    phone.see("Live", "m⁻¹", "Peak", "Not ready", "warming up", "waiting");
    Audit.of(phone);
    phone.press("Checks");
    phone.type("The unit's password", "a wrong guess\n");
    phone.see("The password is wrong");
    phone.expectRefusal(401);
    Audit.of(phone);
    phone.logIn(unit, "Technician 7");
  }

  private void editTheFilterSet() throws Exception {
    phone.press("Checks");
    phone.press("Edit the filter set");
    phone.type("Certified opacity, %", "10,4");
    phone.driver.executeScript(
        "arguments[0].value = arguments[1]",
        phone.field("Date of the certificate"),
        LocalDate.now(ZoneOffset.UTC).minusDays(345).toString());
    Audit.of(phone);
    phone.press("Save the filter set");
    phone.see("10.4 %", "days left", "Let the meter warm up");
  }

  private void makeTheChecks() throws Exception {
    phone.press("Skip the warm-up");
    phone.see("Clear the beam", "Measure");
    Audit.of(phone);
    measure("blocked", "Not measured");
    phone.see("where clean air was expected");
    phone.press("Try again");
    measure("clear", "The zero is set");
    phone.press("Next");
    measure("blocked", "The span is set");
    phone.press("Next");
    measure("ND-40", "the wrong filter");
    phone.picture("refused");
    Audit.of(phone);
    phone.press("Try again");
    unit.command("simulate", "{'beam': 'ND-10'}");
    phone.see("Insert filter ND-10");
    phone.soon(() -> assertThat(phone.text()).containsPattern("10\\.\\d %\\s+It should"));
    phone.picture("check");
    for (String serial : new String[] {"ND-10", "ND-20", "ND-40"}) {
      phone.see("Insert filter " + serial);
      measure(serial, "±1 allowed");
      phone.press("Next");
    }
    phone.see("Ready for a test");
  }

  private void measure(String beam, String outcome) throws Exception {
    unit.hold(beam);
    phone.measure();
    phone.see(outcome);
  }

  private void enterTheEngine() throws Exception {
    unit.hold("stack");
    phone.press("Set up a test");
    phone.type("Serial number", ENGINE);
    phone.press("Start the test");
    phone.see("“Rated power” is missing");
    phone.type("Rated power", "350");
    phone.type("Rated speed, rpm", "2,100");
    phone.type("Peak-torque speed, rpm", "1400");
    phone.type("Idle speed, rpm", "650");
    phone.press("Conditions today");
    phone.type("Barometric pressure", "29,6");
    phone.press("Start the test");
    phone.see("can be read in two ways");
    Audit.of(phone);
    phone.type("Rated speed, rpm", "2100");
    phone.press("Save the engine");
    phone.see(ENGINE + " is saved");
    assertThat(unit.get("/api/engines").body()).contains(ENGINE).doesNotContain("barometer");
    phone.press("Start the test");
    phone.see("Smoke so far");
  }

  private void runWithOneVoidCycle() throws Exception {
    unit.command(
        "simulate", "{'beam': 'stack', 'drive': 'federal', 'fault': 'bowed-lug', 'speed': 200}");
    unit.until(now -> now.at("/test/elapsed_s").asDouble() > 700);
    unit.command("simulate", "{'speed': 40}");
    unit.until(now -> now.at("/test/progress/cycles/0/finished").asBoolean());
    unit.command("simulate", "{'speed': 1}");
    phone.driver.navigate().refresh();
    phone.see(ENGINE, "Cycle 1 is void", "at most 100 allowed", "0 of 3 count", "rpm");
    Audit.of(phone);
    unit.command("simulate", "{'speed': 200}");
    phone.see("Drift check.", "3 of 3 count", "Acceleration (A)", "Lugging (B)", "Peak (C)");
  }

  private void checkTheDrift() throws Exception {
    unit.command("simulate", "{'speed': 1}");
    Audit.of(phone);
    for (String beam : new String[] {"clear", "blocked", "ND-10", "ND-20"}) {
      measure(beam, "±2 allowed");
      phone.press("Next");
    }
    measure("ND-40", "PASS");
    unit.command("simulate", "{'speed': 1, 'beam': 'stack'}");
    phone.see("Cycle 1 was void", "Technician 7@127.0.0.1");
    phone.miss("Limit set by the sheet");
    Audit.of(phone);
  }

  private void openTheReport() {
    String panel = phone.driver.getWindowHandle();
    phone.press("Open the report");
    phone.soon(() -> assertThat(phone.driver.getWindowHandles()).hasSize(2));
    for (String window : phone.driver.getWindowHandles()) {
      if (!window.equals(panel)) {
        phone.driver.switchTo().window(window);
      }
    }
    phone.see(ENGINE, "PASS", "29.6");
    assertThat(phone.driver.findElements(By.tagName("script"))).isEmpty();
    phone.driver.close();
    phone.driver.switchTo().window(panel);
  }

  private void readTheHistory() throws Exception {
    phone.press("History");
    phone.see(ENGINE, "PASS", "Upload");
    Audit.of(phone);
    phone.press("Checks");
    phone.see("Zero, after a test", "Not measured", "Technician 7@127.0.0.1");
    phone.press("Alarms");
    phone.see("The saved engine " + ENGINE);
    phone.press("Opacity");
    phone.press("Week");
    phone.see("Coverage");
    Audit.of(phone);
    phone.press("Drift");
    phone.see("No cleaning date yet");
  }

  private void uploadTheTrace() throws Exception {
    String test = "/api/tests/" + unit.status().at("/last_result/test_id").asText();
    phone.press("Upload");
    for (String file : new String[] {"trace.csv", "sheet.toml"}) {
      Path saved = Files.writeString(folder.resolve(file), unit.get(test + "/" + file).body());
      phone.type(file.startsWith("trace") ? "Trace" : "Sheet", saved.toString());
    }
    phone.press("Judge the trace");
    phone.see("PASS", "Cycle 1 was void", "Save the report");
    Audit.of(phone);
  }

  private void loseTheMeter() throws Exception {
    phone.press("Status");
    phone.press("Simulator");
    phone.press("Dead meter");
    phone.press("10×");
    phone.see("Stale", "Meter fault");
    assertThat(phone.driver.findElement(By.cssSelector(".hero b")).getText()).isEqualTo("–");
    Audit.of(phone);
    phone.press("Acknowledge");
    phone.see("acknowledged");
  }

  private void loseTheUnit() throws Exception {
    assertThat(phone.errors()).isEmpty();
    unit.close();
    phone.see("No connection to the unit", "Not live");
    assertThat(phone.driver.findElement(By.className("number")).getCssValue("filter"))
        .isEqualTo("grayscale(1)");
    Audit.of(phone);
    unit.start();
    phone.miss("No connection to the unit");
    phone.see("Live", "Log in", ENGINE);
    assertThat(phone.errors()).allMatch(error -> error.contains("net::ERR_"));
  }
}
