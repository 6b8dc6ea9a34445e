package sootline.panel;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.config.RoutesConfig;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import sootline.acquisition.WallClock;
import sootline.command.Commands;
import sootline.input.BadInput;
import sootline.plant.MetricsText;
import sootline.plant.UnitMetrics;
import sootline.provisioning.PanelSettings;
import sootline.store.History;
import sootline.web.Gate;
import sootline.web.WebPanel;

/** The unit's page and HTTP API. */
public final class Panel implements AutoCloseable {
  private final WebPanel server;
  private final String url;

  /**
   * Starts serving.
   *
   * @param open whether clients on loopback need no login, as in the demo
   * @param status the latest snapshot, a new tree whenever it changes; it must never block
   * @param more adds routes behind the same login
   * @throws BadInput if the address cannot be listened on
   */
  public Panel(
      PanelSettings settings,
      Path dataDir,
      boolean open,
      Supplier<JsonNode> status,
      Commands commands,
      History history,
      WallClock wall,
      BiConsumer<RoutesConfig, Gate> more) {
    Listening listening = new Listening(settings, "panel.listen, or the demo's --port");
    try {
      server =
          new WebPanel(
              listening.site(open),
              dataDir.resolve("uploads"),
              new StoredCredentials(dataDir),
              new RunningUnit(status, commands),
              new StoredArchive(history),
              new FileJudge(),
              (routes, gate) -> {
                more.accept(routes, gate);
                routes.get(
                    "/api/stack/{file}",
                    get -> StackRoutes.send(get, history.periods(), wall.now()));
                routes.get(
                    "/metrics",
                    get ->
                        get.contentType(MetricsText.CONTENT_TYPE)
                            .result(UnitMetrics.of(status.get())));
              });
    } catch (IOException e) {
      throw listening.explain(e);
    }
    url = listening.url(server.port());
  }

  /** Refuses settings that the page could not move to. The port of its present ones is its own. */
  public static void requireServable(PanelSettings settings, Optional<PanelSettings> present) {
    if (settings.port() == 0) {
      throw new BadInput("the page could not be found on port 0; give it a port, such as 8080");
    }
    Listening listening = new Listening(settings, "panel.listen");
    listening.site(false);
    boolean newPort = present.filter(page -> page.port() == settings.port()).isEmpty();
    try (ServerSocket socket = new ServerSocket()) {
      socket.setReuseAddress(true);
      socket.bind(new InetSocketAddress(settings.host(), newPort ? settings.port() : 0));
    } catch (IOException e) {
      throw listening.explain(e);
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
}
