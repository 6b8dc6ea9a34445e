package sootline.panel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import sootline.hal.sim.SimulatedCell.Fault;
import sootline.procedure.catalog.Procedures;
import sootline.rig.Crew;

/** Each slip that a technician makes, and what the page does about it. */
class SlipsIT {
  private static final double SMOKY_IDLE_PCT = 3.5;
  private static final String SNAP =
      "{'sheet':{'procedure':'snap','jurisdiction':'epa','vehicle':{'plate':'A 1'},'engine':{'model_year':2004,'rated_power_hp':350}}}";

  private static SteppedUnit unit;
  private static Browser phone;

  @BeforeAll
  static void open(@TempDir Path data) throws Exception {
    unit = new SteppedUnit(data);
    phone = new Browser();
    phone.logIn(unit.url, "Technician 7");
  }

  @AfterAll
  static void close() {
    try {
      phone.close();
    } finally {
      unit.close();
    }
  }

  @BeforeEach
  void beReady() {
    unit.act(
        crew -> {
          crew.rig().send("abort", "{}");
          crew.rig().setSoot(0.62);
          crew.enterFilters(LocalDate.of(2026, 2, 1)).drive(0, 650, 1, 1).makeChecks();
        });
    phone.driver.get(unit.url + "/icon.svg");
    phone.driver.executeScript("sessionStorage.clear()");
  }

  @AfterEach
  void showNoKeyAndNoError() {
    RawKeys.noneOn(phone);
    assertThat(phone.errors()).isEmpty();
  }

  private static void go(String screen) {
    phone.driver.get(unit.url + "/#/" + screen);
  }

  private static void measure(String step, double inBeamPct, String outcome) {
    unit.hold(inBeamPct);
    phone.see(step);
    phone.soon(
        () ->
            assertThat(
                    Double.parseDouble(
                        phone
                            .driver
                            .findElement(By.cssSelector(".hero b"))
                            .getText()
                            .replace('−', '-')))
                .isBetween(inBeamPct - 4.5, inBeamPct + 1));
    phone.measure();
    phone.see(outcome);
  }

  /** Leaves the meter on the stack of an engine that smokes at idle. */
  private static void idleSmokily(Crew crew) {
    double ratio = SMOKY_IDLE_PCT / crew.rig().status().at("/channels/opacity/value").asDouble();
    crew.rig().setSoot(0.62 * ratio);
    crew.drive(0, 650, 1, 3);
  }

  private static void enterAnEngine(String ratedRpm, String peakTorqueRpm) {
    phone.type("Rated power", "350");
    phone.type("Rated speed, rpm", ratedRpm);
    phone.type("Peak-torque speed, rpm", peakTorqueRpm);
    phone.type("Idle speed, rpm", "650");
  }

  @Test
  void measureInASmokyIdleAsksFirstAndAGoodDriftCheckOpensTheNextTest() throws Exception {
    unit.act(
        crew ->
            crew.rig()
                .command(
                    "start", "{'sheet':{" + Crew.ENGINE.replace("=SUM(A1) <b>", "E-17") + "}}"));
    unit.act(SlipsIT::idleSmokily);
    unit.act(crew -> crew.rig().command("stop", "{}"));
    go("test");
    phone.see("Clear the beam", "The reading is final");
    phone.press("Measure");
    phone.see("Is the meter still in the exhaust?");
    phone.picture("exhaust");
    phone.press("Go back");
    assertThat(unit.status().path("needs")).hasSize(5);
    measure("Clear the beam", 0, "±2 allowed");
    unit.act(
        crew ->
            List.of(crew.span(), crew.filter(10, 10), crew.filter(20, 20), crew.filter(40, 40))
                .forEach(check -> assertThat(check.path("outcome").asText()).isEqualTo("passed")));
    phone.see("INVALID", "started ");
    RawKeys.noneOn(phone);
    phone.press("Checks");
    phone.see("Ready for a test", "at the last drift check");
    phone.press("History");
    phone.see("federal · ended ");
  }

  @Test
  void aTrueDriftIsFinalThoughThePageAsked() {
    unit.act(
        crew -> {
          idleSmokily(crew);
          crew.start().drive(0, 650, 1, 5).rig().command("stop", "{}");
          crew.rig().cell.set(Fault.DIRTY_OPTICS, true);
        });
    unit.hold(0);
    go("test");
    phone.press("Measure");
    phone.press("It is out: measure");
    phone.see("Failed", "repeat the test");
    unit.act(crew -> crew.rig().cell.set(Fault.DIRTY_OPTICS, false));
    phone.miss("Try again");
    phone.press("Next");
    phone.see("Block the beam");
  }

  @Test
  void aProbeThatIsStillInThePipeIsAskedAboutAndTheClosingZeroOpensTheNextVehicle() {
    unit.act(
        crew -> {
          idleSmokily(crew);
          crew.rig().command("start", SNAP);
          for (int snap = 0; snap < 6; snap++) {
            crew.drive(0, 650, 1.5, 10).drive(100, 2250, 1.5, 4);
          }
          crew.drive(0, 650, 1.5, 20);
        });
    go("test");
    phone.see("Take the probe out of the pipe");
    phone.press("Measure");
    phone.see("Is the meter still in the exhaust?");
    phone.press("Go back");
    measure("Clear the beam", 0, "PASS");
    phone.press("Next vehicle");
    phone.choose("Procedure", "snap");
    phone.see("zeroed and ready");

    unit.act(crew -> crew.check("zero", "{}", SMOKY_IDLE_PCT));
    phone.see("If the probe was in the pipe");
    unit.hold(0);
    phone.press("Zero again");
    phone.see("zeroed and ready");
  }

  @Test
  void aZeroInExhaustIsNamedAndLeadsBackThroughTheSpanWithNoAlarm() throws Exception {
    go("checks");
    phone.press("Check Zero");
    measure("Clear the beam", SMOKY_IDLE_PCT, "If exhaust was in the beam");
    phone.press("Next");
    measure("Insert filter ND10", 10, "the zero was set with exhaust in the beam");
    phone.picture("smoky-zero", ".step");
    phone.press("Start again from zero");
    measure("Clear the beam", 0, "The zero is set");
    phone.press("Next");
    measure("Block the beam", 100, "The span is set");
    phone.press("Next");
    phone.see("Insert filter ND10");
    unit.act(crew -> assertThat(crew.drive(0, 650, 1, 120).rig().alarms()).doesNotContain("drift"));
  }

  @Test
  void aDoomedStartIsToldAndAnEarlyAbortKeepsTheChecks() throws Exception {
    unit.act(
        crew -> {
          crew.filter(40, 40);
          crew.rig().cell.holdInBeam(40);
        });
    go("test");
    enterAnEngine("1400", "2100");
    phone.press("Start the test");
    phone.faults("Peak-torque speed, rpm", "is over the rated speed");
    enterAnEngine("2100", "1400");
    phone.press("More about the meter");
    phone.choose("Kind", "partial-flow");
    phone.press("Start the test");
    phone.see("Filter ND40 seems to be still in the beam", "partial-flow meter needs an approval");
    phone.picture("doomed");
    RawKeys.noneOn(phone);
    phone.press("Go back");
    assertThat(unit.status().path("ready").asBoolean()).isTrue();
    phone.press("Start the test");
    phone.press("Start anyway");
    phone.press("Abort the test");
    phone.see("checks serve for the next try");
    phone.press("Abort");
    phone.see("INVALID");
    RawKeys.noneOn(phone);

    unit.hold(0);
    phone.press("Test");
    phone.choose("Procedure", "nte");
    phone.miss("Not ready");
    phone.type("Lug curve", "600 800\n1400 1500\n2100 1187\n2300 0");
    phone.driver.executeScript("document.querySelector('[name=\"engine.egr\"]').value = 'true'");
    phone.press("Start the test");
    phone.see("needs readings of manifold pressure");
  }

  @Test
  void aWrongNotchIsUndoneAndTheEndOfARunIsExplained() throws Exception {
    unit.act(
        crew -> {
          crew.rig().setSoot(0.13);
          crew.rig().command("start", "{'sheet':{'procedure':'locomotive','engine':{'tier':0}}}");
          crew.rig().command("notch", "{'notch':'idle'}");
          crew.drive(0, 650, 1, 100);
        });
    go("test");
    phone.press("Notch 8");
    phone.see("Undo Notch 8");
    unit.act(crew -> crew.drive(0, 650, 1, 20));
    phone.see("Idle is void", "Notch 8 is out of turn, and ends the run");
    phone.press("Notch 1");
    phone.see("Undo Notch 1");
    unit.act(crew -> crew.drive(0, 650, 1, 5));
    phone.see("Start again", "The run has ended, and does not count");
    phone.press("Undo Notch 1");
    phone.see("Undo Notch 8", "Idle goes on with its time");
    Audit.of(phone);
    assertThat(phone.shows(".undo")).as("with the page at its top").isTrue();
    phone.picture("undo", ".notches");
    phone.press("Undo Notch 8");
    phone.miss("void");
    assertThat(unit.status().at("/test/progress/mode").asText()).isEqualTo("idle");
    assertThat(unit.status().at("/test/progress/mode_s").asDouble()).isGreaterThan(125);
  }

  @Test
  void aFormShowsEveryFaultAtItsFieldAndOutlastsAReload() throws Exception {
    go("test");
    phone.type("Rated speed, rpm", "2,100");
    phone.type("Idle speed, rpm", "7");
    phone.press("Conditions today");
    phone.type("Barometric pressure", "1013");
    phone.driver.navigate().refresh();
    phone.holds("Rated speed, rpm", "2,100");
    phone.press("Start the test");
    phone.see("Correct 5 fields");
    assertThat(phone.shows(".problem")).isTrue();
    phone.faults("Rated power", "“Rated power” is missing");
    phone.faults("Rated speed, rpm", "can be read in two ways");
    phone.faults("Peak-torque speed, rpm", "is missing");
    phone.faults("Idle speed, rpm", "is 7; give 50 to 20000");
    phone.faults("Barometric pressure", "is 1013; give 10 to 40");
    phone.picture("faults", ".problem");
    Audit.of(phone);
    phone.type("Rated power", "350");
    phone.miss("“Rated power” is missing");

    go("filters");
    phone.type("Certified opacity, %", "ten");
    phone.press("Add a filter");
    phone.press("Save the filter set");
    phone.faults("Certified opacity, %", "is not a number");
    phone.see("Correct 4 fields", "“Date of the certificate” is missing");
    phone.expectRefusal(400);
  }

  @Test
  void aRefusedZeroHasOneReadingAFutureCertificateIsNotValidAndAFaultStaysInSight()
      throws Exception {
    go("checks");
    phone.press("Check Zero");
    measure("Clear the beam", 30, "Not measured");
    String read = phone.driver.findElement(By.cssSelector(".step .figure b")).getText();
    phone.see("The meter read " + read + " %");

    unit.act(crew -> crew.enterFilters(LocalDate.of(2027, 2, 1)));
    phone.see("Not yet valid", "correct its date or the unit's clock");
    phone.miss("Valid");

    unit.act(
        crew -> {
          crew.rig().cell.set(Fault.DEAD_METER, true);
          crew.rig().pass(3);
        });
    try {
      phone.see("Meter: no reading arrives");
      phone.driver.executeScript("scrollTo(0, 1e5)");
      assertThat(phone.shows("main h1")).isFalse();
      assertThat(phone.shows(".offline")).isTrue();
    } finally {
      unit.act(crew -> crew.rig().cell.set(Fault.DEAD_METER, false));
    }
  }

  @Test
  void anUnevenLugIsToldInPlainWords() {
    unit.act(
        crew -> {
          crew.rig().cell.set(Fault.BOWED_LUG, true);
          crew.start().cycles(1).drive(0, 650, 5, 10);
        });
    go("test");
    phone.see("Cycle 1 is void. Departure from an even fall of speed in the lug");
  }

  @Test
  void noScreenAndNoFormsFaultShowsARawKey() {
    unit.act(crew -> crew.startOnRoad("nte").road().rig().command("finish", "{}"));
    String result = "result/" + unit.status().at("/last_result/test_id").asText();
    for (String screen :
        List.of(
            "",
            "checks",
            "filters",
            "history",
            "history/checks",
            "history/alarms",
            "history/opacity",
            "history/drift",
            "history/upload",
            "stack",
            result,
            "test")) {
      go(screen);
      phone.see("Log out");
      phone.miss("Loading…");
      RawKeys.noneOn(phone);
    }
    for (String procedure : Procedures.names()) {
      phone.choose("Procedure", procedure);
      phone.see(Procedures.title(procedure));
      for (String entry : List.of("", "-999999")) {
        phone.driver.executeScript(
            """
            document.querySelectorAll("input[data-paths], textarea").forEach((each) => each.value = arguments[0]);
            [...document.querySelectorAll("form button.primary")].at(-1).click();
            """,
            entry);
        phone.see("field", "above.");
        RawKeys.noneOn(phone);
      }
    }
  }

  @Test
  void aStrangerWithManyAddressesKeepsNoPhoneOut() throws Exception {
    for (int guess = 0; guess < 50; guess++) {
      assertThat(guessFrom("127.0.1." + (1 + guess / 5))).isEqualTo(401);
    }
    assertThat(guessFrom("127.0.1.1")).isEqualTo(429);
    go("");
    phone.press("Log out");
    phone.see("Log in");
    phone.driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
    phone.logIn(unit.url, "A new phone");

    // Behind one router, the stranger has the phone's address too.
    assertThat(List.of(1, 2, 3, 4).stream().map(guess -> guessFrom("127.0.0.1")))
        .containsExactly(401, 401, 401, 429);
    phone.press("Log out");
    phone.see("Log in");
    phone.logIn(unit.url, "Technician 7");
  }

  /** Sends this test's unit a wrong password from another address of the loopback network. */
  private static int guessFrom(String address) {
    URI page = URI.create(unit.url);
    String body = "{\"password\": \"a guess\"}";
    String request = "POST /api/login HTTP/1.1\r\nHost: %s\r\nContent-Length: %d\r\n\r\n%s";
    try (Socket socket =
        new Socket(page.getHost(), page.getPort(), InetAddress.getByName(address), 0)) {
      socket
          .getOutputStream()
          .write(request.formatted(page.getAuthority(), body.length(), body).getBytes(UTF_8));
      return Integer.parseInt(
          new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
