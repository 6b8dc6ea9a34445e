package sootline.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import org.tinylog.Logger;

/** The unit's page and routes. */
public final class WebPanel implements AutoCloseable {
  /** The words for the keys that the open status may name. */
  public static final String LABELS = "/api/labels";

  private static final Set<String> PUBLIC =
      Set.of(LABELS, "/api/status", "/api/stream", "/metrics");
  public static final int MAX_COMMAND_KB = 256;
  private static final int COMMAND_WAIT_S = 15;

  private final ServedUnit unit;
  private final Gate gate;
  private final StatusStream stream;
  private final WebServer server;

  /**
   * Starts serving.
   *
   * @param uploadFolder the panel's own, for a trace while it is judged
   * @param more adds routes of the firmware's own, behind the same gate
   * @throws IOException if the address cannot be listened on
   */
  public WebPanel(
      Site site,
      Path uploadFolder,
      Credentials credentials,
      ServedUnit unit,
      Archive archive,
      Judge judge,
      BiConsumer<RoutesConfig, Gate> more)
      throws IOException {
    this.unit = unit;
    gate = new Gate(site, Owner.UNIT, credentials, PUBLIC);
    stream = new StatusStream(unit::status);
    Uploads uploads = new Uploads(uploadFolder, judge);
    try {
      uploads.clear();
    } catch (IOException e) {
      Logger.warn("Old uploads stay in {}: {}", uploadFolder, e.getMessage());
    }
    server =
        new WebServer(
            site,
            gate,
            routes -> {
              routes.get("/api/status", get -> Bodies.send(get, unit.status()));
              routes.get("/api/stream", stream::open);
              routes.post("/api/commands/{name}", this::command);
              routes.get("/api/procedures", get -> Bodies.send(get, judge.procedures()));
              routes.post("/api/analyze", uploads::analyze);
              routes.get("/api/analyze/{id}/report.html", uploads::report);
              new ArchiveRoutes(archive).addTo(routes);
              more.accept(routes, gate);
            });
    stream.start();
  }

  private void command(Context post) throws IOException, InterruptedException, ExecutionException {
    try {
      ServedUnit.Answer answer =
          unit.command(post.pathParam("name"), Bodies.read(post, MAX_COMMAND_KB), gate.sender(post))
              .get(COMMAND_WAIT_S, TimeUnit.SECONDS);
      Bodies.send(post.status(answer.status()), answer.body());
    } catch (TimeoutException e) {
      throw new Refusal(
          504, "the unit has not answered; look at its status before you send this again");
    }
  }

  public int port() {
    return server.port();
  }

  @Override
  public void close() {
    stream.close();
    server.close();
  }
}
