package sootline.server;

import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.function.BooleanSupplier;
import sootline.panel.Listening;
import sootline.panel.StoredCredentials;
import sootline.server.data.Chore;
import sootline.server.data.Counters;
import sootline.server.data.FleetDatabase;
import sootline.server.intake.Intake;
import sootline.server.intake.Subscriber;
import sootline.server.upkeep.Auditor;
import sootline.server.upkeep.Expiry;
import sootline.server.upkeep.KeyFolder;
import sootline.server.view.Fleet;
import sootline.server.view.FleetRoutes;
import sootline.server.view.Vitals;
import sootline.web.Gate;
import sootline.web.Site;
import sootline.web.WebServer;

/** The whole server, wired by hand. */
public final class FleetServer implements AutoCloseable {
  private final Deque<Runnable> closers = new ArrayDeque<>();
  private final String url;

  /** Starts every part; on a failure it leaves none of them running. */
  public FleetServer(ServerSettings settings, Clock clock) {
    try {
      url = start(settings, clock);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  private String start(ServerSettings settings, Clock clock) {
    ServerFolder folder = new ServerFolder(settings.data());
    closers.push(folder::close);
    FleetDatabase database = new FleetDatabase(folder.database(), settings.database());
    closers.push(database::close);
    settings.keys().map(keys -> new KeyFolder(keys, database, clock)).ifPresent(this::watch);
    Counters counters = new Counters();
    Intake intake = new Intake(database, counters, clock);
    closers.push(intake::close);
    Chore waiting = repeat("anteroom", Duration.ofSeconds(2), intake::retryWaiting);
    repeat("auditor", Duration.ofMillis(500), new Auditor(database, clock)::step);
    repeat(
        "expiry",
        Duration.ofMinutes(10),
        new Expiry(database, intake, settings.telemetryLasts(), clock)::step);
    String clientId = settings.broker().clientId().orElseGet(folder::clientId);
    Subscriber subscriber =
        new Subscriber(
            settings.broker(), clientId, database.isShared() && settings.share(), intake);
    closers.push(subscriber::close);

    Listening listening = new Listening(settings.page(), "--listen and --port");
    Site site = listening.site(settings.open());
    Gate gate = new Gate(site, FleetRoutes.OWNER, new StoredCredentials(settings.data()), Set.of());
    FleetRoutes routes =
        new FleetRoutes(
            new Fleet(database, clock),
            new Vitals(database, counters, subscriber::error),
            gate,
            waiting::nudge);
    try {
      WebServer web = new WebServer(site, gate, routes::addTo);
      closers.push(web::close);
      subscriber.start();
      return listening.url(web.port());
    } catch (IOException e) {
      throw listening.explain(e);
    }
  }

  private void watch(KeyFolder keys) {
    keys.scan();
    repeat(
        "key folder",
        Duration.ofSeconds(5),
        () -> {
          keys.scan();
          return false;
        });
  }

  private Chore repeat(String name, Duration rest, BooleanSupplier job) {
    Chore chore = new Chore(name, rest, job).start();
    closers.push(chore::close);
    return chore;
  }

  /** The page's address, with the port that was really bound. */
  public String url() {
    return url;
  }

  @Override
  public void close() {
    while (!closers.isEmpty()) {
      closers.pop().run();
    }
  }
}
