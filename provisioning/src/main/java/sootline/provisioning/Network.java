package sootline.provisioning;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import sootline.input.Table;

/**
 * The {@code [network]} table of an answers file, as the files that the SD-card image gives to
 * wpa_supplicant and systemd-timesyncd.
 */
record Network(Optional<String> wifi, Optional<String> timeSync) {
  static final Network NONE = new Network(Optional.empty(), Optional.empty());

  static Network of(Table table) {
    Network network =
        new Network(
            table.has("wifi_ssid") || table.has("wifi_password") || table.has("wifi_country")
                ? Optional.of(wifi(table))
                : Optional.empty(),
            table.text("time_server").map(server -> timeSync(server, table)));
    table.rejectUnknown();
    return network;
  }

  /** Writes the files beside the configuration. */
  void writeTo(Path folder) {
    wifi.ifPresent(text -> AtomicFile.writeSecret(folder.resolve("wifi.conf"), text));
    timeSync.ifPresent(text -> AtomicFile.write(folder.resolve("timesyncd.conf"), text));
  }

  private static String timeSync(String server, Table table) {
    if (!server.matches("[A-Za-z0-9.:-]{1,253}")) {
      throw table.error("time_server", "must be the name or address of one NTP server");
    }
    return "[Time]\nNTP=" + server + "\n";
  }

  /** The name and the key go in as hex digits, so that no character of theirs needs quoting. */
  private static String wifi(Table table) {
    byte[] ssid =
        table.requireText("wifi_ssid", "name the network").getBytes(StandardCharsets.UTF_8);
    if (ssid.length < 1 || ssid.length > 32) {
      throw table.error("wifi_ssid", "must have 1 to 32 bytes");
    }
    String country = table.requireText("wifi_country", "give its two letters, such as \"US\"");
    if (!country.matches("[A-Za-z]{2}")) {
      throw table.error("wifi_country", "must be two letters, such as \"US\"");
    }
    Optional<String> password = table.text("wifi_password");
    if (password.filter(text -> text.length() < 8 || text.length() > 63).isPresent()) {
      throw table.error("wifi_password", "must have 8 to 63 characters; leave it out if none");
    }
    return "country=%s\nnetwork={\n  ssid=%s\n  scan_ssid=1\n  %s\n}\n"
        .formatted(
            country.toUpperCase(Locale.ROOT),
            HexFormat.of().formatHex(ssid),
            password.map(text -> "psk=" + sharedKey(text, ssid)).orElse("key_mgmt=NONE"));
  }

  /** The passphrase mapping of IEEE 802.11i. */
  private static String sharedKey(String password, byte[] ssid) {
    try {
      PBEKeySpec spec = new PBEKeySpec(password.toCharArray(), ssid, 4096, 256);
      return HexFormat.of()
          .formatHex(
              SecretKeyFactory.getInstance("PBKDF2WithHmacSHA1").generateSecret(spec).getEncoded());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java runtime has no PBKDF2", e);
    }
  }
}
