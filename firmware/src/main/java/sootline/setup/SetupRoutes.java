package sootline.setup;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import sootline.acquisition.WallClock;
import sootline.command.NotNow;
import sootline.command.Reply;
import sootline.input.BadInput;
import sootline.json.Json;
import sootline.provisioning.Host;
import sootline.session.Unit;
import sootline.store.Store;
import sootline.web.Bodies;
import sootline.web.Gate;
import sootline.web.WebPanel;

/** The routes of the settings screens. Each but that of the labels needs a login. */
public final class SetupRoutes {
  private final Optional<Host> host;
  private final SettingsDesk settings;
  private final Trials trials;
  private final Unit unit;
  private final WallClock wall;
  private final CredentialRoutes credentials;
  private final UnitFiles files;

  public SetupRoutes(
      Adjustable appliance,
      Optional<Host> host,
      SettingsDesk settings,
      Trials trials,
      Unit unit,
      Store store,
      WallClock wall) {
    this.host = host;
    this.settings = settings;
    this.trials = trials;
    this.unit = unit;
    this.wall = wall;
    credentials = new CredentialRoutes(appliance.configuration().dataDir(), unit, store);
    files =
        new UnitFiles(appliance, store, wall, new SupportBundle(unit, settings, host, store, wall));
  }

  public void addTo(RoutesConfig routes, Gate gate) {
    routes.exception(
        BadInput.class,
        (e, exchange) -> Bodies.send(exchange.status(400), Reply.refused(e).body()));
    routes.exception(
        NotNow.class, (e, exchange) -> Gate.refuse(exchange, 409, String.valueOf(e.getMessage())));
    routes.get("/api/settings", get -> Bodies.send(get, Json.tree(settings.required().shown())));
    routes.get(
        "/api/settings/forms",
        get ->
            Bodies.send(
                get,
                Forms.of(unit.catalogue().names(), host)
                    .put("fixed", settings.inForce().isEmpty())));
    routes.get(WebPanel.LABELS, get -> Bodies.send(get, Json.tree(Forms.labels())));
    routes.post("/api/trials/source", this::trySource);
    routes.post("/api/trials/broker", this::tryBroker);
    credentials.addTo(routes, gate);
    routes.get("/api/downloads/{file}", files::send);
  }

  private void trySource(Context post) throws IOException {
    settings.required();
    Bodies.send(
        post, trials.source(Json.table("source", Bodies.read(post, WebPanel.MAX_COMMAND_KB))));
  }

  private void tryBroker(Context post) throws IOException {
    Map<?, ?> changes = Json.plain(Bodies.read(post, WebPanel.MAX_COMMAND_KB));
    Bodies.send(post, trials.broker(settings.required(), changes, wall.now()));
  }
}
