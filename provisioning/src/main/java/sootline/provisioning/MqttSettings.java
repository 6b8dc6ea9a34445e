package sootline.provisioning;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sootline.input.Setting;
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

  private static final Setting USERNAME = Setting.text("username", "User name").prominent();
  static final Setting PASSWORD = Setting.secret("password", "Password").prominent();
  private static final Setting CA =
      Setting.pem("ca", "The broker's authority")
          .hint("The certificate of the CA that signed the broker's, unless it is a public one.");
  private static final Setting RECEIPTS =
      Setting.flag("receipts", "Wait for a server's receipts")
          .usually(false)
          .hint("A record then counts as delivered only when a server says that it has it.");
  private static final Setting COMMANDS =
      Setting.texts("commands", "Commands that may come over the broker").offering("commands");
  private static final Setting CLIENT_ID =
      Setting.text("client_id", "Client id").hint("For a broker that prescribes one.");
  private static final Setting ALPN = Setting.text("alpn", "Protocol name for TLS");
  private static final Setting KEEP_ALIVE =
      Setting.number("keep_alive_s", "Test the link every", 1, 3600).unit("s").usually(30);
  private static final Setting WINDOW =
      Setting.number("window", "Messages awaiting acknowledgement", 1, 900).usually(64);
  private static final Setting RATE =
      Setting.number("rate_per_s", "Most messages a second", 1, 1e6);
  private static final Setting MESSAGE_BYTES =
      Setting.number("message_bytes", "Longest message", SMALLEST_LIMIT, LARGEST_MESSAGE)
          .unit("bytes")
          .usually(LARGEST_MESSAGE);
  private static final Setting RETAIN = Setting.flag("retain", "Retain the status").usually(true);
  static final List<String> URL_PATH = List.of("mqtt", BrokerAddress.URL.key());
  static final List<Setting> KEYS =
      List.of(
          BrokerAddress.URL,
          USERNAME,
          PASSWORD,
          CA,
          KeyFiles.CERTIFICATE,
          KeyFiles.KEY,
          RECEIPTS,
          COMMANDS,
          CLIENT_ID,
          ALPN,
          KEEP_ALIVE,
          WINDOW,
          RATE,
          MESSAGE_BYTES,
          RETAIN);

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
            CA.fileIn(table, folder),
            KeyFiles.of(table, folder),
            word(table, ALPN),
            word(table, CLIENT_ID),
            USERNAME.givenText(table),
            PASSWORD.fileIn(table, folder),
            COMMANDS.textsIn(table),
            RECEIPTS.flagIn(table),
            KEEP_ALIVE.wholeIn(table),
            new Allowance(
                WINDOW.wholeIn(table),
                RATE.givenNumber(table).orElse(Double.POSITIVE_INFINITY),
                MESSAGE_BYTES.wholeIn(table),
                RETAIN.flagIn(table)));
    if (!settings.secure() && (settings.caFile.isPresent() || settings.clientKey.isPresent())) {
      throw BrokerAddress.URL.error(
          table, "is not encrypted, but certificates are given; start it with ssl:// or wss://");
    }
    if (!settings.secure() && settings.alpn.isPresent()) {
      throw ALPN.error(table, "is a part of TLS; start the url with ssl:// or wss://");
    }
    if (settings.passwordFile.isPresent() && settings.username.isEmpty()) {
      throw table.missing(USERNAME.key(), "password_file needs it");
    }
    return settings;
  }

  private static Optional<String> word(Table table, Setting key) {
    Optional<String> text = key.givenText(table);
    if (text.filter(given -> !given.matches("[ -~]{1,255}")).isPresent()) {
      throw key.error(table, "must have 1 to 255 plain ASCII characters");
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
