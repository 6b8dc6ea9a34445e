package sootline.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An engine whose reading never moves, under a rule that asks for no span. */
class CleanEngineIT {
  private static final String STEADY = "Unchanging or very low reading confirmed";
  private static final String OWN_LIMIT = "Peak (C) 90\u00a0% (the rule's is 50\u00a0%)";

  @TempDir Path folder;
  private StartedUnit unit;
  private Browser phone;

  @Test
  void passesWithNoSpanAndOneConfirmation() throws Exception {
    try (StartedUnit started = StartedUnit.demo(folder);
        Browser browser = new Browser()) {
      unit = started;
      phone = browser;
      phone.logIn(unit, "Technician 7");
      makeOnlyItsChecks();
      startWithALimitOfOurOwn();
      seeTheDoubtWhileRunning();
      confirmInTheDriftCheck();
      readTheOutcome();
      findNoConfirmationOnTheNextSheet();
    }
  }

  private void makeOnlyItsChecks() throws Exception {
    phone.press("Test");
    phone.see("Not ready for federal", "checks: zero, span");
    phone.choose("Saved engine", "Simulated engine, nonroad-1065");
    phone.see("Not ready for nonroad-1065", "checks: zero, filter");
    phone.picture("setup");
    phone.press("Make the checks");
    phone.press("Skip the warm-up");
    phone.see("Clear the beam", "4 to go", "Not due");
    Audit.of(phone);
    measureZeroAndFilters();
    phone.press("Next");
    phone.see("Every check that nonroad-1065 needs has passed");
    phone.choose("Checks for", "federal");
    phone.see("Block the beam");
    phone.choose("Checks for", "nonroad-1065");
    phone.press("Status");
    phone.see("Ready for nonroad-1065, locomotive, locomotive-1033.");
    Audit.of(phone);
  }

  private void measureZeroAndFilters() throws Exception {
    unit.command("simulate", "{'speed': 10, 'beam': 'clear'}");
    phone.measure();
    for (String serial : new String[] {"ND-10", "ND-20", "ND-40"}) {
      phone.press("Next");
      phone.see("Insert filter " + serial);
      unit.command("simulate", "{'beam': '" + serial + "'}");
      phone.measure();
    }
  }

  private void startWithALimitOfOurOwn() throws Exception {
    unit.command("simulate", "{'beam': 'clear'}");
    unit.until(now -> now.at("/channels/opacity/value").asDouble(100) < 0.5);
    phone.press("Set up a test");
    phone.press("Limits");
    phone.type("Peak (C), %", "90");
    phone.miss("Not ready");
    phone.press("Start the test");
    phone.see("Smoke so far");
  }

  private void seeTheDoubtWhileRunning() throws Exception {
    unit.command("simulate", "{'drive': 'nonroad-1065', 'speed': 100}");
    unit.until(now -> now.at("/test/progress/doubts/0").has("confirm"));
    unit.command("simulate", "{'speed': 1}");
    String message = unit.status().at("/test/progress/doubts/0/message").asText().substring(1);
    phone.see("In doubt", message, "Stop recording");
    assertThat(phone.text()).containsOnlyOnce(message);
    phone.picture("doubt");
    Audit.of(phone);
    phone.press("Confirm…");
    phone.see(STEADY + "?", "behind a particulate filter");
    Audit.of(phone);
    phone.press("Go back");
  }

  private void confirmInTheDriftCheck() throws Exception {
    unit.command("simulate", "{'speed': 200}");
    phone.see("Drift check.", "In doubt", "before the last check");
    unit.command("simulate", "{'speed': 1}");
    phone.press("Confirm…");
    phone.press("I confirm it");
    phone.miss("In doubt");
    measureZeroAndFilters();
  }

  private void readTheOutcome() throws Exception {
    phone.see("PASS", STEADY, "Limit set by the sheet", OWN_LIMIT);
    unit.command("simulate", "{'speed': 1}");
    phone.picture("remarks");
    Audit.of(phone);
    phone.press("History");
    phone.see("Upload", OWN_LIMIT, "With 1 confirmation");
    Audit.of(phone);
    phone.press("Status");
    phone.see("Last test", OWN_LIMIT, "With 1 confirmation");
  }

  private void findNoConfirmationOnTheNextSheet() {
    phone.press("Test");
    phone.holds(STEADY, "");
    phone.choose("Saved engine", "Simulated engine, nonroad-1065");
    phone.holds("Serial number", "SIM-nonroad-1065");
    phone.holds(STEADY, "");
  }
}
