package sootline.provisioning;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import sootline.input.Table;

/**
 * The {@code [panel]} table.
 *
 * @param hostNames further names that browsers may use for the unit
 * @param https the certificate and key to serve HTTPS with
 */
public record PanelSettings(
    String host, int port, List<String> hostNames, Optional<KeyFiles> https) {
  public static PanelSettings of(Table table, Path folder) {
    ListenAddress listen = ListenAddress.of(table, "127.0.0.1:8080");
    return new PanelSettings(
        listen.host(), listen.port(), table.texts("host_names"), KeyFiles.of(table, folder));
  }
}
