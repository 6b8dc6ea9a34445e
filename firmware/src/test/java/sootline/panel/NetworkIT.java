package sootline.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import sootline.rig.Ports;
import sootline.system.Mosquitto;

/** From a phone, a unit is given a Wi-Fi network, and a broker whose authority is pasted in. */
class NetworkIT {
  /** IEEE 802.11i gives this key for the name "IEEE" and the password "password". */
  private static final String KEY =
      "f42c6fc52df0ebef9ebb4b90b38a5f902e83fe1b135a70e23aed762e9710a12e";

  @TempDir Path folder;

  @Test
  void theNetworkAndAPastedCertificateComeIntoForce() throws Exception {
    Path requests = Files.createDirectories(folder.resolve("host/requests"));
    Mosquitto.makeCertificate(folder, "IP:127.0.0.1");
    int port = Ports.free();
    String listener =
        "listener %d 127.0.0.1\nallow_anonymous true\ncertfile %2$s/broker.pem\nkeyfile %2$s/broker.key"
            .formatted(port, folder);
    try (Mosquitto broker = new Mosquitto(folder, listener);
        StartedUnit unit = StartedUnit.bare(folder, "SOOTLINE_HOST=" + requests.getParent());
        Browser phone = new Browser()) {
      phone.logIn(unit, "Ana");
      nameTheWifi(phone, requests.resolve("network"));
      pasteTheAuthority(phone, port);
      phone.soon(
          () ->
              assertThat(String.join("", broker.records()))
                  .contains("network.wifi_ssid")
                  .doesNotContain(KEY));
    }
  }

  private static void nameTheWifi(Browser phone, Path request) {
    phone.press("Settings");
    phone.press("Network");
    phone.type("Wi-Fi network", "IEEE");
    phone.type("Wi-Fi password", "password");
    phone.type("Country", "de");
    phone.press("Save");
    phone.see("undo themselves in");
    assertThat(request).content().contains("wifi 49454545 " + KEY + " DE");
    // The unit refuses to keep a change in the moment before it is in force everywhere.
    phone.soon(
        () -> {
          phone
              .driver
              .findElements(By.xpath("//button[.='Keep them']"))
              .forEach(keep -> keep.sendKeys("\n"));
          assertThat(phone.text()).doesNotContain("undo themselves in");
        });
    assertThat(phone.errors()).allMatch(error -> error.contains("keep-settings"));
  }

  private void pasteTheAuthority(Browser phone, int port) throws IOException {
    phone.press("Broker");
    phone.type("The broker's address", "ssl://127.0.0.1:" + port);
    phone.press("Try it");
    phone.see("is not from a trusted CA");
    phone.press("More settings");
    phone.type("The broker's authority", "  " + Files.readString(folder.resolve("broker.pem")));
    phone.press("Save");
    phone.see("Connected");
  }
}
