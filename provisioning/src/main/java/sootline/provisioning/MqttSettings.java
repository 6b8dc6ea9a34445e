package sootline.provisioning;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sootline.input.Table;

/**
 * The {@code [mqtt]} table.
 *
 * @param alpn the protocol to name in the TLS handshake
 * @param commands the commands that the broker's clients may send
 * @param receipts whether only a server's receipt makes a record delivered
 */
public record MqttSettings(
    BrokerAddress address,
    Optional<Path> caFile,
    Optional<KeyFiles> clientKey,
    Optional<String> alpn,
    Optional<String> clientId,
    Optional<String> username,
    Optional<Path> passwordFile,
    List<String> commands,
    boolean receipts,
    int keepAliveS,
    Allowance allowance) {

  /** No message that a unit sends has more bytes. */
  public static final int LARGEST_MESSAGE = 96_000;

  /** No smaller limit leaves room for an ordinary record. */
  public static final int SMALLEST_LIMIT = 2_000;

  /**
   * What the broker allows.
   *
   * @param window messages that may await its acknowledgement
   * @param ratePerS messages a second; infinite for no limit
   */
  public record Allowance(int window, double ratePerS, int messageBytes, boolean retain) {}

  /** A broker that needs no login. */
  public static MqttSettings plain(String url) {
    return of(Table.of("--broker", Map.of("url", url)), Path.of(""));
  }

  public static MqttSettings of(Table table, Path folder) {
    MqttSettings settings =
        new MqttSettings(
            BrokerAddress.of(table),
            table.text("ca_file").map(folder::resolve),
            KeyFiles.of(table, folder),
            word(table, "alpn"),
            word(table, "client_id"),
            table.text("username"),
            table.text("password_file").map(folder::resolve),
            table.texts("commands"),
            table.flag("receipts", false),
            table.whole("keep_alive_s", 1, 3600, 30),
            new Allowance(
                table.whole("window", 1, 900, 64),
                table.number("rate_per_s", 1, 1e6).orElse(Double.POSITIVE_INFINITY),
                table.whole("message_bytes", SMALLEST_LIMIT, LARGEST_MESSAGE, LARGEST_MESSAGE),
                table.flag("retain", true)));
    if (!settings.secure() && (settings.caFile.isPresent() || settings.clientKey.isPresent())) {
      throw table.error(
          "url", "is not encrypted, but certificates are given; start it with ssl:// or wss://");
    }
    if (!settings.secure() && settings.alpn.isPresent()) {
      throw table.error("alpn", "is a part of TLS; start the url with ssl:// or wss://");
    }
    if (settings.passwordFile.isPresent() && settings.username.isEmpty()) {
      throw table.missing("username", "password_file needs it");
    }
    return settings;
  }

  private static Optional<String> word(Table table, String key) {
    Optional<String> text = table.text(key);
    if (text.filter(given -> !given.matches("[ -~]{1,255}")).isPresent()) {
      throw table.error(key, "must have 1 to 255 plain ASCII characters");
    }
    return text;
  }

  public MqttSettings withReceipts() {
    return new MqttSettings(
        address,
        caFile,
        clientKey,
        alpn,
        clientId,
        username,
        passwordFile,
        commands,
        true,
        keepAliveS,
        allowance);
  }

  public String url() {
    return address.url();
  }

  public boolean secure() {
    return address.secure();
  }
}
