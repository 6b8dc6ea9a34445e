package sootline.provisioning;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sootline.input.HostName;
import sootline.input.Setting;
import sootline.input.Table;

/** Where a server of the unit listens. */
public record ListenAddress(String host, int port) {
  private static final Pattern FORM = Pattern.compile("(?:\\[(.+)]|([^:\\s/]+)):(\\d{1,5})");

  static Setting key(String usual) {
    return Setting.text("listen", "Address and port")
        .usually(usual)
        .hint("0.0.0.0 stands for all of the unit's addresses, and 127.0.0.1 for the unit alone.")
        .prominent();
  }

  static ListenAddress of(Table table, Setting key) {
    Matcher listen = FORM.matcher(key.textIn(table));
    if (!listen.matches() || Integer.parseInt(listen.group(3)) > 65_535) {
      throw key.error(
          table, "must be an address and a port, such as \"" + key.usual().orElseThrow() + "\"");
    }
    return new ListenAddress(
        listen.group(1) == null ? listen.group(2) : listen.group(1),
        Integer.parseInt(listen.group(3)));
  }

  /** As it is written in the configuration. */
  @Override
  public String toString() {
    return HostName.beforePort(host) + ":" + port;
  }
}
