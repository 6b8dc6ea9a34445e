package sootline.provisioning;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sootline.input.Table;

/**
 * The {@code [mqtt]} table.
 *
 * @param url {@code tcp://host:port} or {@code ssl://host:port}
 * @param commands the commands that the broker's clients may send
 */
public record MqttSettings(
    String url,
    Optional<Path> caFile,
    Optional<KeyFiles> clientKey,
    Optional<String> username,
    Optional<Path> passwordFile,
    List<String> commands,
    int keepAliveS) {

  /** A broker that needs no login. */
  public static MqttSettings plain(String url) {
    return of(Table.of("--broker", Map.of("url", url)), Path.of(""));
  }

  static MqttSettings of(Table table, Path folder) {
    MqttSettings settings =
        new MqttSettings(
            url(table),
            table.text("ca_file").map(folder::resolve),
            KeyFiles.of(table, folder),
            table.text("username"),
            table.text("password_file").map(folder::resolve),
            table.texts("commands"),
            table.whole("keep_alive_s", 1, 3600, 30));
    if (!settings.secure() && (settings.caFile.isPresent() || settings.clientKey.isPresent())) {
      throw table.error(
          "url", "is not encrypted, but certificates are given; start it with ssl://");
    }
    if (settings.passwordFile.isPresent() && settings.username.isEmpty()) {
      throw table.missing("username", "password_file needs it");
    }
    return settings;
  }

  public boolean secure() {
    return url.startsWith("ssl:");
  }

  private static String url(Table table) {
    String cure = "write it as \"tcp://HOST:1883\" or \"ssl://HOST:8883\"";
    URI uri;
    try {
      uri = new URI(table.requireText("url", cure));
    } catch (URISyntaxException e) {
      throw table.error("url", "is not an address; " + cure);
    }
    if (uri.getUserInfo() != null) {
      throw table.error("url", "holds a login; give it as username and password_file");
    }
    boolean secure = List.of("ssl", "mqtts", "tls").contains(String.valueOf(uri.getScheme()));
    boolean plain = List.of("tcp", "mqtt").contains(String.valueOf(uri.getScheme()));
    if (!(secure || plain) || uri.getHost() == null || uri.getPort() > 65_535) {
      throw table.error("url", "is not a broker's address; " + cure);
    }
    int port = uri.getPort() >= 0 ? uri.getPort() : secure ? 8883 : 1883;
    return (secure ? "ssl://" : "tcp://") + uri.getHost() + ":" + port;
  }
}
