package sootline.provisioning;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import sootline.input.Setting;
import sootline.input.Table;

/**
 * The {@code [panel]} table.
 *
 * @param hostNames further names that browsers may use for the unit
 * @param https the certificate and key to serve HTTPS with
 */
public record PanelSettings(
    String host, int port, List<String> hostNames, Optional<KeyFiles> https) {
  static final int USUAL_PORT = 8080;

  private static final Setting LISTEN = ListenAddress.key("127.0.0.1:" + USUAL_PORT);
  private static final Setting HOST_NAMES =
      Setting.texts("host_names", "Host names")
          .hint(
              "Names under which browsers reach the page, besides its addresses and its own name.")
          .prominent();

  /** An answer that no configuration holds: it names the two files, or takes them away. */
  static final Setting HTTPS =
      Setting.flag("https", "HTTPS")
          .hint(
              "Without a certificate below, the unit signs its own, and each browser asks once to accept it.")
          .prominent();

  static final List<Setting> KEYS =
      List.of(LISTEN, HOST_NAMES, HTTPS, KeyFiles.CERTIFICATE, KeyFiles.KEY);

  public static PanelSettings of(Table table, Path folder) {
    ListenAddress listen = ListenAddress.of(table, LISTEN);
    return new PanelSettings(
        listen.host(), listen.port(), HOST_NAMES.textsIn(table), KeyFiles.of(table, folder));
  }
}
