package sootline.provisioning;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sootline.input.Table;

/**
 * The {@code [panel]} table.
 *
 * @param hostNames further names that browsers may use for the unit
 * @param https the certificate and key to serve HTTPS with
 */
public record PanelSettings(
    String host, int port, List<String> hostNames, Optional<KeyFiles> https) {
  private static final Pattern LISTEN = Pattern.compile("(?:\\[(.+)]|([^:\\s/]+)):(\\d{1,5})");

  public static PanelSettings of(Table table, Path folder) {
    Matcher listen = LISTEN.matcher(table.text("listen").orElse("127.0.0.1:8080"));
    if (!listen.matches() || Integer.parseInt(listen.group(3)) > 65_535) {
      throw table.error("listen", "must be an address and a port, such as \"127.0.0.1:8080\"");
    }
    return new PanelSettings(
        listen.group(1) == null ? listen.group(2) : listen.group(1),
        Integer.parseInt(listen.group(3)),
        table.texts("host_names"),
        KeyFiles.of(table, folder));
  }
}
