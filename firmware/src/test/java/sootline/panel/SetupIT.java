package sootline.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import sootline.demo.TwinBench;
import sootline.hal.drivers.Drivers;
import sootline.provisioning.Configuration;
import sootline.rig.Ports;
import sootline.system.Mosquitto;

/** A unit with only an id and a password is set up from a phone, and never restarted. */
class SetupIT {
  private static final String NEW_PASSWORD = "ash and embers";

  @TempDir Path folder;

  @Test
  void itGetsAMeterAndABrokerFromThePage() throws Exception {
    Path data = folder.resolve("data");
    Path twinPort = folder.resolve("twin");
    Path file = folder.resolve("sootline.toml");

    try (TwinBench twin = new TwinBench("nht-6", Optional.of(twinPort), Optional.empty());
        Mosquitto broker = new Mosquitto(folder, "");
        StartedUnit unit = StartedUnit.bare(folder);
        Browser phone = new Browser()) {
      twin.obey("plug");
      twin.obey("opacity 12.5");
      twin.advance();
      phone.logIn(unit, "Ana");
      addTheMeter(phone, twinPort);
      addTheBroker(phone, broker);
      phone.soon(
          () ->
              assertThat(String.join("", broker.records()))
                  .contains("\"seq\":1,", "Ana@127.0.0.1", "\"opacity\":[", "12.5"));
      assertThat(unit.log()).containsOnlyOnce("is running");

      changeAnAlarm(phone, unit);
      fetchTheKey(phone, data);
      walkTheOtherScreens(phone);
      removeTheBroker(phone, unit);
      makeAndRevokeAToken(phone, unit);
      changeThePassword(phone);
      moveThePage(phone, file);
    }
  }

  private static void addTheMeter(Browser phone, Path twinPort) throws IOException {
    phone.press("Settings");
    phone.press("Add an instrument");
    phone.choose("Kind of instrument", "Nanhua NHT-6");
    phone.type("Serial port", "ttyUSB0");
    phone.press("More settings");
    phone.type("Stale after", "0");
    phone.press("Try it");
    phone.see("“Serial port” is \"ttyUSB0\"", "“Stale after” is 0", "Correct 2 fields");
    phone.expectRefusal(400);
    phone.type("Stale after", "");
    phone.type("Serial port", twinPort.toString());
    phone.press("More settings");
    phone.miss("Save");
    phone.press("Try it");
    phone.see("12.5 %", ": can be run");
    Audit.of(phone);

    phone.press("Save");
    phone.see("Saved, and in force.", "Nanhua NHT-6");
  }

  private static void addTheBroker(Browser phone, Mosquitto broker) throws IOException {
    phone.press("Broker");
    phone.type("The broker's address", broker.url());
    phone.press("Try it");
    phone.see("passed on a message");
    phone.press("Save");
    phone.see("Connected");
    Audit.of(phone);
    phone.picture("settings");
  }

  private static void changeAnAlarm(Browser phone, StartedUnit unit) throws Exception {
    phone.press("Alarms");
    phone.type("High opacity limit", "27,5");
    phone.press("Save");
    phone.see("Saved, and in force.");
    assertThat(unit.get("/api/alarms?limit=5").body())
        .contains("[{\"key\":\"alarm.high_opacity.limit_pct\",\"from\":null,\"to\":27.5}]");
    phone.press("Nanhua NHT-6");
    phone.see("Serial port");
    phone.press("Save");
    phone.see("Nothing was changed.");
  }

  private void fetchTheKey(Browser phone, Path data) throws IOException {
    Path saved = Files.createDirectory(folder.resolve("saved"));
    phone.driver.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", saved.toString()));
    phone.press("Downloads");
    phone.see("Fingerprint");
    Audit.of(phone);
    phone.driver.findElement(By.partialLinkText("Public key")).sendKeys("\n");
    phone.soon(
        () ->
            assertThat(saved.resolve("cell-3-public-key.pem"))
                .hasSameTextualContentAs(data.resolve("public-key.pem")));
  }

  /** Every form, unfolded, names no key. */
  private static void walkTheOtherScreens(Browser phone) throws IOException {
    for (String screen :
        List.of(
            "Outputs",
            "Monitoring",
            "Alarms",
            "Stack permit",
            "Broker",
            "Modbus server",
            "Network",
            "This page",
            "Time zone and storage",
            "Password and tokens")) {
      phone.press("Settings");
      phone.press(screen);
      phone.miss("Loading");
      assertThat(unfolded(phone)).as(screen).doesNotContainPattern("[a-z]_[a-z]");
    }
    Audit.of(phone);
    phone.press("Settings");
    phone.press("Add an instrument");
    for (Drivers.Driver driver : Drivers.ALL) {
      phone.choose("Kind of instrument", driver.title());
      assertThat(unfolded(phone))
          .as(driver.name())
          .contains("Stale after")
          .doesNotContainPattern("[a-z]_[a-z]");
    }
    phone.choose("Kind of instrument", "A Modbus instrument");
    phone.type("Serial port", "/nowhere/tty");
    phone.type("Address", "0x10");
    phone.press("Add another register");
    phone.holds("Address", "16");
    phone.press("Try it");
    phone.see("“Address” is missing");
    phone.expectRefusal(400);
    Audit.of(phone);
  }

  private static String unfolded(Browser phone) {
    phone.driver.executeScript(
        "document.querySelectorAll('details').forEach((each) => each.open = true)");
    return phone.text();
  }

  private static void removeTheBroker(Browser phone, StartedUnit unit) {
    phone.press("Settings");
    phone.press("Broker");
    phone.press("Remove the broker");
    phone.press("Remove it");
    unit.until(status -> !status.at("/uplink/configured").asBoolean());
  }

  private static void makeAndRevokeAToken(Browser phone, StartedUnit unit) throws Exception {
    phone.press("Settings");
    phone.press("Password and tokens");
    phone.type("Name of the token", "plant");
    phone.type("The unit's password", StartedUnit.PASSWORD);
    phone.press("Make a token");
    phone.see("Copy it now");
    String token = phone.driver.findElement(By.tagName("code")).getText();
    HttpRequest.Builder settings =
        unit.request("/api/settings").header("Authorization", "Bearer " + token);
    assertThat(unit.sendAsStranger(settings).statusCode()).isEqualTo(200);
    phone.soon(
        () ->
            phone
                .driver
                .findElement(By.xpath("//li[contains(., 'plant')]//button"))
                .sendKeys("\n"));
    phone.press("Revoke it");
    phone.miss("plant");
    assertThat(unit.sendAsStranger(settings).statusCode()).isEqualTo(401);
  }

  private static void changeThePassword(Browser phone) {
    phone.type("Present password", StartedUnit.PASSWORD);
    phone.type("New password", NEW_PASSWORD);
    phone.type("New password, again", "a slip");
    phone.press("Change the password");
    phone.faults("New password, again", "not the same");
    phone.type("New password, again", NEW_PASSWORD);
    phone.press("Change the password");
    phone.miss("Log out");
    phone.type("The unit's password", NEW_PASSWORD + "\n");
    phone.see("Log out");
    phone.press("Settings");
  }

  private static void moveThePage(Browser phone, Path file) {
    int port = Ports.free();
    phone.press("This page");
    phone.type("Address and port", "127.0.0.1:" + port);
    phone.press("Save");
    phone.see("The page moves to", "No connection");
    phone.press("Open it");
    phone.see("undo themselves in");
    phone.type("The unit's password", NEW_PASSWORD + "\n");
    phone.press("Keep them");
    phone.miss("undo themselves in");
    assertThat(Configuration.load(file).panel().port()).isEqualTo(port);
    assertThat(phone.errors()).allMatch(error -> error.contains("/api/stream"));
  }
}
