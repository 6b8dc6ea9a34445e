package sootline.panel;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sootline.input.BadInput;
import sootline.input.HostName;
import sootline.provisioning.PanelSettings;
import sootline.provisioning.Tls;
import sootline.web.Site;

/**
 * Where a unit's or a server's page listens.
 *
 * @param setting what a user changes to listen elsewhere
 */
public record Listening(PanelSettings settings, String setting) {

  /** An open site asks no login of clients on loopback. */
  public Site site(boolean open) {
    return new Site(
        settings.host(),
        settings.port(),
        names(),
        settings.https().map(files -> Tls.context(Optional.empty(), Optional.of(files))),
        open);
  }

  /** The page's address, given the port that was really bound. */
  public String url(int port) {
    String reachable = host().matches("0\\.0\\.0\\.0|\\[::]") ? "localhost" : host();
    return (settings.https().isPresent() ? "https://" : "http://") + reachable + ":" + port + "/";
  }

  public BadInput explain(IOException error) {
    String cause = String.valueOf(error.getMessage());
    String cure =
        cause.contains("in use")
            ? "stop the program that holds the port, or choose another"
            : cause.contains("denied")
                ? "choose a port from 1024 up"
                : "give an address of this machine, or 0.0.0.0 for all of them";
    return new BadInput(
        "the panel cannot listen on %s:%d (%s); %s (%s)"
            .formatted(host(), settings.port(), cause, cure, setting),
        error);
  }

  private String host() {
    return HostName.beforePort(settings.host());
  }

  /** The configured names, and the machine's own with its mDNS form. No name server is asked. */
  private List<String> names() {
    List<String> names = new ArrayList<>(settings.hostNames());
    names.add(settings.host());
    machineName().ifPresent(own -> names.addAll(List.of(own, own + ".local")));
    return names;
  }

  private static Optional<String> machineName() {
    try {
      return Files.readAllLines(Path.of("/proc/sys/kernel/hostname")).stream().findFirst();
    } catch (IOException notLinux) {
      return Optional.empty();
    }
  }
}
