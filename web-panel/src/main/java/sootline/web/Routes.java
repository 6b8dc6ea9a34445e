package sootline.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.tinylog.Logger;

/** Every route, behind one gate: whatever is not listed as public needs a login. */
final class Routes {
  private static final Set<String> PUBLIC =
      Set.of(
          "/api/status",
          "/api/stream",
          "/api/session",
          "/api/login",
          "/api/logout",
          "/favicon.ico");
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
          + " base-uri 'none'; form-action 'self'; frame-ancestors 'none'";
  private static final int MAX_COMMAND_KB = 256;
  private static final int COMMAND_WAIT_S = 15;

  private final ServedUnit unit;
  private final Origins origins;
  private final Access access;
  private final Assets assets = new Assets();

  Routes(ServedUnit unit, Origins origins, Access access) {
    this.unit = unit;
    this.origins = origins;
    this.access = access;
  }

  void addTo(
      RoutesConfig routes, StatusStream stream, Archive archive, Judge judge, Uploads uploads) {
    routes.before(this::gate);
    routes.get("/api/status", get -> Bodies.send(get, unit.status()));
    routes.get("/api/stream", stream::open);
    routes.get("/api/session", access::describe);
    routes.post("/api/login", access::logIn);
    routes.post("/api/logout", access::logOut);
    routes.post("/api/commands/{name}", this::command);
    routes.get("/api/procedures", get -> Bodies.send(get, judge.procedures()));
    routes.post("/api/analyze", uploads::analyze);
    routes.get("/api/analyze/{id}/report.html", uploads::report);
    new ArchiveRoutes(archive).addTo(routes);
    routes.get("/favicon.ico", get -> get.redirect("/icon.svg"));
    routes.exception(
        Refusal.class,
        (e, exchange) -> refuse(exchange, e.status(), String.valueOf(e.getMessage())));
    routes.exception(
        HttpResponseException.class,
        (e, exchange) ->
            refuse(
                exchange,
                e.getStatus(),
                "no such route, or not with this method; see docs/http-api.md"));
    routes.exception(
        IOException.class,
        (e, exchange) -> refuse(exchange, 400, "the connection broke; try again"));
    routes.exception(Exception.class, Routes::fault);
  }

  private void gate(Context exchange) {
    exchange.header("Content-Security-Policy", POLICY);
    exchange.header("X-Content-Type-Options", "nosniff");
    exchange.header("X-Frame-Options", "DENY");
    exchange.header("Referrer-Policy", "same-origin");
    exchange.header("Cross-Origin-Resource-Policy", "same-origin");
    exchange.header("Cache-Control", "no-store");
    origins.check(exchange);
    if (PUBLIC.contains(exchange.path())) {
      return;
    }
    boolean reads =
        exchange.method().equals(HandlerType.GET) || exchange.method().equals(HandlerType.HEAD);
    assets
        .find(exchange.path())
        .filter(asset -> reads)
        .ifPresentOrElse(
            asset -> {
              asset.send(exchange);
              exchange.skipRemainingHandlers();
            },
            () -> access.require(exchange));
  }

  private void command(Context post) throws IOException, InterruptedException, ExecutionException {
    try {
      ServedUnit.Answer answer =
          unit.command(
                  post.pathParam("name"), Bodies.read(post, MAX_COMMAND_KB), access.require(post))
              .get(COMMAND_WAIT_S, TimeUnit.SECONDS);
      Bodies.send(post.status(answer.status()), answer.body());
    } catch (TimeoutException e) {
      throw new Refusal(
          504, "the unit has not answered; look at its status before you send this again");
    }
  }

  private static void fault(Exception error, Context exchange) {
    Logger.error(error, "The panel failed on {}", exchange.path());
    refuse(exchange, 500, "the unit could not answer; its log has the details");
  }

  private static void refuse(Context exchange, int status, String message) {
    if (exchange.res().isCommitted()) {
      // Part of a download has gone out. Break the connection, or it would look whole.
      Connectors.abort(exchange.req());
      return;
    }
    exchange.res().resetBuffer();
    exchange.res().setHeader("Content-Disposition", null);
    if (status == 401) {
      exchange.header("WWW-Authenticate", "Bearer realm=\"sootline\"");
    }
    Bodies.send(exchange.status(status), Bodies.object().put("ok", false).put("error", message));
  }
}
