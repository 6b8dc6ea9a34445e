package sootline.provisioning;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sootline.input.Table;

/** Where a server of the unit listens. */
public record ListenAddress(String host, int port) {
  private static final Pattern FORM = Pattern.compile("(?:\\[(.+)]|([^:\\s/]+)):(\\d{1,5})");

  /** Reads a table's {@code listen}, which is {@code usual} if it is not given. */
  static ListenAddress of(Table table, String usual) {
    Matcher listen = FORM.matcher(table.text("listen").orElse(usual));
    if (!listen.matches() || Integer.parseInt(listen.group(3)) > 65_535) {
      throw table.error("listen", "must be an address and a port, such as \"" + usual + "\"");
    }
    return new ListenAddress(
        listen.group(1) == null ? listen.group(2) : listen.group(1),
        Integer.parseInt(listen.group(3)));
  }
}
