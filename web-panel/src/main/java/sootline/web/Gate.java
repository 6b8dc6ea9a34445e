package sootline.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.util.Set;
import org.tinylog.Logger;

/** Stands before every route: whatever is not listed as public needs a login. */
public final class Gate {
  private static final Set<String> OWN_PUBLIC =
      Set.of("/api/session", "/api/login", "/api/logout", "/favicon.ico");
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
          + " base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

  private final Owner owner;
  private final Set<String> publicPaths;
  private final Origins origins;
  private final Access access;
  private final Assets assets;

  public Gate(Site site, Owner owner, Credentials credentials, Set<String> publicPaths) {
    this.owner = owner;
    this.publicPaths = publicPaths;
    origins = new Origins(site.hostNames(), owner);
    access = new Access(site, owner, credentials, System::nanoTime);
    assets = new Assets(owner.index());
  }

  /** The sender as {@code name@address}. */
  public String sender(Context request) {
    return access.require(request);
  }

  /** Refuses a wrong password, and counts it as at a login. */
  public void requirePassword(Context request, String password) {
    access.checkPassword(request, password);
  }

  void addTo(RoutesConfig routes) {
    routes.before(this::check);
    routes.get("/api/session", access::describe);
    routes.post("/api/login", access::logIn);
    routes.post("/api/logout", access::logOut);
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
                "no such route, or not with this method; see " + owner.manual()));
    routes.exception(
        IOException.class,
        (e, exchange) -> refuse(exchange, 400, "the connection broke; try again"));
    routes.exception(Exception.class, this::fault);
  }

  private void check(Context exchange) {
    exchange.header("Content-Security-Policy", POLICY);
    exchange.header("X-Content-Type-Options", "nosniff");
    exchange.header("X-Frame-Options", "DENY");
    exchange.header("Referrer-Policy", "same-origin");
    exchange.header("Cross-Origin-Resource-Policy", "same-origin");
    exchange.header("Cache-Control", "no-store");
    origins.check(exchange);
    if (OWN_PUBLIC.contains(exchange.path()) || publicPaths.contains(exchange.path())) {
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

  private void fault(Exception error, Context exchange) {
    Logger.error(error, "The panel failed on {}", exchange.path());
    refuse(exchange, 500, "the " + owner.noun() + " could not answer; its log has the details");
  }

  public static void refuse(Context exchange, int status, String message) {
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
