package sootline.panel;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import sootline.command.Commands;
import sootline.input.BadInput;
import sootline.provisioning.PanelSettings;
import sootline.store.History;
import sootline.web.Site;
import sootline.web.WebPanel;

/** The unit's page and HTTP API. */
public final class Panel implements AutoCloseable {
  private final WebPanel server;
  private final String url;

  private Panel(WebPanel server, String url) {
    this.server = server;
    this.url = url;
  }

  /**
   * Starts serving.
   *
   * @param open whether clients on loopback need no login, as in the demo
   * @param status the latest snapshot, a new tree whenever it changes; it must never block
   * @throws BadInput if the address cannot be listened on
   */
  public static Panel start(
      PanelSettings settings,
      Path dataDir,
      boolean open,
      Optional<SSLContext> tls,
      Supplier<JsonNode> status,
      Commands commands,
      History history) {
    String host = settings.host().contains(":") ? "[" + settings.host() + "]" : settings.host();
    Site site =
        new Site(
            settings.host(),
            settings.port(),
            names(settings),
            tls,
            open,
            dataDir.resolve("uploads"));
    try {
      WebPanel server =
          WebPanel.start(
              site,
              new StoredCredentials(dataDir),
              new RunningUnit(status, commands),
              new StoredArchive(history),
              new FileJudge());
      String reachable = host.matches("0\\.0\\.0\\.0|\\[::]") ? "localhost" : host;
      return new Panel(
          server,
          (tls.isPresent() ? "https://" : "http://") + reachable + ":" + server.port() + "/");
    } catch (IOException e) {
      throw new BadInput(
          "the panel cannot listen on %s:%d (%s); %s"
              .formatted(host, settings.port(), e.getMessage(), cure(e)),
          e);
    }
  }

  /** The page's address, with the port that was really bound. */
  public String url() {
    return url;
  }

  @Override
  public void close() {
    server.close();
  }

  private static String cure(IOException error) {
    String cause = String.valueOf(error.getMessage());
    if (cause.contains("in use")) {
      return "stop the program that holds the port, or choose another (panel.listen, or the demo's --port)";
    }
    return cause.contains("denied")
        ? "choose a port from 1024 up in panel.listen"
        : "give panel.listen an address of this machine, or 0.0.0.0 for all of them";
  }

  /** The configured names, and the machine's own with its mDNS form. No name server is asked. */
  private static List<String> names(PanelSettings settings) {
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
