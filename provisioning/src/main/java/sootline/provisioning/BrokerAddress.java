package sootline.provisioning;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sootline.input.Setting;
import sootline.input.Table;

/**
 * Where a broker listens.
 *
 * @param host a name or an address; one of IPv6 stands in brackets
 * @param webSocketPath present if MQTT goes inside a WebSocket
 */
public record BrokerAddress(boolean secure, String host, int port, Optional<String> webSocketPath) {
  private static final String CURE =
      "write it as \"tcp://HOST:1883\", \"ssl://HOST:8883\" or \"wss://HOST:443/mqtt\"";
  static final Setting URL = Setting.text("url", "The broker's address").required(CURE);

  private static final Pattern HOST_AND_PORT =
      Pattern.compile("(\\[[\\w:.%]+]|[\\w.-]+)(?::(\\d{1,5})?)?");
  private static final Map<String, Integer> USUAL_PORTS =
      Map.of(
          "tcp", 1883, "mqtt", 1883, "ssl", 8883, "mqtts", 8883, "tls", 8883, "ws", 80, "wss", 443);

  static BrokerAddress of(Table table) {

    URI uri;
    try {
      uri = new URI(URL.textIn(table).strip());
    } catch (URISyntaxException e) {
      throw URL.error(table, "is not an address; " + CURE);
    }
    // URI gives no host for a name with an underscore, as containers often have.
    String authority = Objects.requireNonNullElse(uri.getRawAuthority(), "");
    if (authority.contains("@")) {
      throw URL.error(table, "holds a login; give it as username and password_file");
    }
    String scheme = String.valueOf(uri.getScheme()).toLowerCase(Locale.ROOT);
    Matcher parts = HOST_AND_PORT.matcher(authority);
    Integer usualPort = USUAL_PORTS.get(scheme);
    if (usualPort == null || !parts.matches()) {
      throw URL.error(table, "is not a broker's address; " + CURE);
    }
    int port = parts.group(2) == null ? usualPort : Integer.parseInt(parts.group(2));
    if (port > 65_535) {
      throw URL.error(table, "has a port over 65535; " + CURE);
    }
    return new BrokerAddress(
        !List.of("tcp", "mqtt", "ws").contains(scheme),
        parts.group(1),
        port,
        scheme.startsWith("ws") ? Optional.of(path(uri)) : Optional.empty());
  }

  private static String path(URI uri) {
    String path = uri.getRawPath().isEmpty() ? "/mqtt" : uri.getRawPath();
    return uri.getRawQuery() == null ? path : path + "?" + uri.getRawQuery();
  }

  /** The address for messages. It leaves out a query, which may hold a secret. */
  public String url() {
    String scheme = webSocketPath.isPresent() ? (secure ? "wss" : "ws") : (secure ? "ssl" : "tcp");
    return scheme + "://" + host + ":" + port + webSocketPath.orElse("").replaceFirst("\\?.*", "");
  }
}
