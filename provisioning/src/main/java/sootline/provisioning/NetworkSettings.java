package sootline.provisioning;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import sootline.input.Setting;
import sootline.input.SmallFile;
import sootline.input.Table;

/**
 * The {@code [network]} table, which only the SD-card image acts on. An empty name or time server
 * means none; an absent one leaves the card's own files in force.
 *
 * @param wifiKeyFile holds the network's password, or the key that is made from it
 * @param ownWifi whether the unit offers its own Wi-Fi while it has no network
 */
public record NetworkSettings(
    Optional<String> wifiName,
    Optional<String> country,
    Optional<Path> wifiKeyFile,
    Optional<String> timeServer,
    boolean ownWifi,
    Optional<Path> ownPasswordFile) {

  static final Setting WIFI_NAME =
      Setting.text("wifi_ssid", "Wi-Fi network").offering("networks").prominent();
  static final Setting WIFI_PASSWORD =
      Setting.secret("wifi_password", "Wi-Fi password")
          .hint("Type it again for another network. An open network has none.")
          .prominent();
  static final Setting COUNTRY =
      Setting.text("wifi_country", "Country")
          .hint("Two letters, such as US. They set the radio's channels.")
          .prominent();
  static final Setting TIME_SERVER =
      Setting.text("time_server", "Time server")
          .hint("With none, the unit asks the network's own.")
          .prominent();
  static final Setting OWN_WIFI =
      Setting.flag("own_wifi", "Offer the unit's own Wi-Fi when it has no network").usually(true);
  static final Setting OWN_PASSWORD =
      Setting.secret("own_wifi_password", "Password of the unit's own Wi-Fi");
  static final List<Setting> KEYS =
      List.of(WIFI_NAME, WIFI_PASSWORD, COUNTRY, TIME_SERVER, OWN_WIFI, OWN_PASSWORD);

  static NetworkSettings of(Table table, Path folder) {
    NetworkSettings network =
        new NetworkSettings(
            WIFI_NAME.givenText(table),
            COUNTRY.givenText(table).map(letters -> letters.toUpperCase(Locale.ROOT)),
            WIFI_PASSWORD.fileIn(table, folder),
            TIME_SERVER.givenText(table),
            OWN_WIFI.flagIn(table),
            OWN_PASSWORD.fileIn(table, folder));
    if (network.nameBytes().length > 32) {
      throw WIFI_NAME.error(table, "must have 1 to 32 bytes");
    }
    if (network.joins() && network.country.isEmpty()) {
      throw table.missing(COUNTRY.key(), "give its two letters, such as \"US\"");
    }
    if (!network.country.orElse("US").matches("[A-Z]{2}")) {
      throw COUNTRY.error(table, "must be two letters, such as \"US\"");
    }
    if (!network.timeServer.orElse("").matches("[A-Za-z0-9.:-]{0,253}")) {
      throw TIME_SERVER.error(table, "must be the name or address of one NTP server");
    }
    return network;
  }

  boolean joins() {
    return nameBytes().length > 0;
  }

  private byte[] nameBytes() {
    return wifiName.orElse("").getBytes(StandardCharsets.UTF_8);
  }

  /** As hex digits, so that no character of it needs quoting. */
  String wifiNameHex() {
    return HexFormat.of().formatHex(nameBytes());
  }

  Optional<String> wifiKeyHex() {
    return wifiKeyFile
        .map(NetworkSettings::firstLine)
        .map(line -> line.matches("\\p{XDigit}{64}") ? line : keyFrom(line));
  }

  Optional<String> ownPasswordHex() {
    return ownPasswordFile.map(
        file -> HexFormat.of().formatHex(firstLine(file).getBytes(StandardCharsets.UTF_8)));
  }

  private static String firstLine(Path file) {
    return SmallFile.text(file).lines().findFirst().orElse("");
  }

  /** The passphrase mapping of IEEE 802.11i. */
  String keyFrom(String password) {
    try {
      PBEKeySpec spec = new PBEKeySpec(password.toCharArray(), nameBytes(), 4096, 256);
      return HexFormat.of()
          .formatHex(
              SecretKeyFactory.getInstance("PBKDF2WithHmacSHA1").generateSecret(spec).getEncoded());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java runtime has no PBKDF2", e);
    }
  }
}
