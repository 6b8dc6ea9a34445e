package sootline.update;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import sootline.command.Catalogue;
import sootline.command.NotNow;
import sootline.command.Request;
import sootline.input.BadInput;
import sootline.input.Table;
import sootline.json.Json;
import sootline.provisioning.Host;
import sootline.provisioning.PanelSettings;
import sootline.session.Unit;
import sootline.store.Store;
import sootline.web.Bodies;
import sootline.web.Gate;
import sootline.web.Parameters;

/** Takes one bundle at a time, hands it to root between tests, and follows what becomes of it. */
public final class UpdateDesk implements Unit.Attendant {
  private static final String UNDERWAY = "An update is under way: wait for it";

  private static final long LOOK_NANOS = 1_000_000_000;

  /** Root reads a bundle's signature well within this. */
  private static final long ANSWER_NANOS = TimeUnit.MINUTES.toNanos(10);

  private final Host host;
  private final Unit unit;
  private final Inbox inbox;
  private final UpdateLog log;
  private final Proof proof;
  private final Consumer<Boolean> onTrial;
  private final AtomicReference<@Nullable Errand> errand = new AtomicReference<>();
  private volatile SystemState system;
  private volatile @Nullable SystemState ownRefusal;
  private long lookedNanos;
  private long handedNanos;

  /** How far a bundle has come, until root speaks of it. */
  private enum Leg {
    RECEIVING,
    WAITING,
    CHECKING
  }

  private record Errand(String id, boolean older, String by, Leg leg) {
    Errand at(Leg next) {
      return new Errand(id, older, by, next);
    }
  }

  /**
   * {@code panel} tells where the page is just now. {@code onTrial} hears whether a rollback may
   * come.
   */
  public UpdateDesk(
      Host host,
      Unit unit,
      Store store,
      Supplier<Optional<PanelSettings>> panel,
      Consumer<Boolean> onTrial,
      long now) {
    this.host = host;
    this.unit = unit;
    this.onTrial = onTrial;
    inbox = new Inbox(host);
    log = new UpdateLog(store);
    proof = new Proof(host, store, panel, now);
    system = SystemState.of(host).orElse(SystemState.UNKNOWN);
    lookedNanos = now;
    inbox.discard();
    if (system.known()) {
      log.lookBack(system);
    }
  }

  /** Whether the running system may yet be rolled back. */
  public static boolean onTrial(Optional<Host> host) {
    return host.isPresent() && host.flatMap(SystemState::of).filter(SystemState::forGood).isEmpty();
  }

  /** Adds the command and the route. Without a desk they say why there is none. */
  public static void addCommand(Optional<UpdateDesk> desk, Catalogue catalogue) {
    catalogue.add("update", request -> required(desk).fetch(request));
  }

  public static void addRoute(Optional<UpdateDesk> desk, RoutesConfig routes, Gate gate) {
    routes.post("/api/update", post -> required(desk).upload(post, gate.sender(post)));
  }

  private static UpdateDesk required(Optional<UpdateDesk> desk) {
    return desk.orElseThrow(
        () -> new NotNow("only the SD-card image takes a bundle; upgrade the package with apt"));
  }

  /** Why no test may start, and no setting change, just now. */
  public Optional<String> obstacle() {
    Errand present = errand.get();
    boolean handed = present != null && present.leg == Leg.CHECKING;
    return Optional.of(UNDERWAY).filter(words -> handed || system.underway());
  }

  private void upload(Context post, String by) throws IOException {
    boolean onlyAsking = post.queryParam("check") != null;
    inbox.requireRoomFor(
        onlyAsking
            ? new Parameters(post).whole("check", 0, Long.MAX_VALUE, 0)
            : post.req().getContentLengthLong());
    if (onlyAsking) {
      requireReady();
      Bodies.send(post, Json.object().put("ok", true));
      return;
    }
    InputStream body = post.req().getInputStream();
    Errand begun = begin("true".equals(post.queryParam("older")), by);
    receive(begun, () -> inbox.receive(body, post.req().getContentLengthLong()))
        .ifPresent(
            fault -> {
              throw fault;
            });
    Bodies.send(post, Json.object().put("ok", true).put("update_id", begun.id));
  }

  private void fetch(Request request) {
    Table arguments = request.arguments();
    URI address = address(arguments);
    String sha256 = arguments.requireText("sha256", "give the bundle's, as sha256sum prints it");
    if (!sha256.matches("\\p{XDigit}{64}")) {
      throw arguments.error("sha256", "must have 64 hex digits");
    }
    boolean older = arguments.flag("older", false);
    arguments.rejectUnknown();
    Errand begun = begin(older, request.who());
    Thread fetcher =
        new Thread(
            () ->
                receive(
                    begun,
                    () -> {
                      inbox.fetch(address, sha256);
                      return sha256;
                    }),
            "update");
    fetcher.setDaemon(true);
    fetcher.start();
    request.answer().put("update_id", begun.id);
  }

  private static URI address(Table arguments) {
    String cure = "give the bundle's http:// or https:// address";
    try {
      URI address = new URI(arguments.requireText("url", cure));
      if (address.getHost() != null
          && List.of("http", "https").contains(String.valueOf(address.getScheme()))) {
        return address;
      }
    } catch (URISyntaxException e) {
      Logger.debug("An update's address does not parse");
    }
    throw arguments.error("url", "is no such address; " + cure);
  }

  private void requireReady() {
    if (!system.trusted()) {
      throw new NotNow(
          "the unit trusts no certificate for updates; put its owner's on the card, as cert under [update] in provision.toml");
    }
    if (unit.showsATest()) {
      throw new NotNow("a test is under way; finish it first");
    }
    unit.requireStorage();
    if (system.underway() || errand.get() != null) {
      throw new NotNow(UNDERWAY);
    }
  }

  private Errand begin(boolean older, String by) {
    requireReady();
    Errand begun =
        new Errand(
            HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong()),
            older,
            by,
            Leg.RECEIVING);
    if (!errand.compareAndSet(null, begun)) {
      throw new NotNow(UNDERWAY);
    }
    ownRefusal = null;
    return begun;
  }

  /** {@code transfer} gives the hash of what came. Returns why it did not. */
  private Optional<RuntimeException> receive(Errand begun, Supplier<String> transfer) {
    try {
      log.asked(begun.id, transfer.get(), begun.older, begun.by);
      errand.set(begun.at(Leg.WAITING));
      return Optional.empty();
    } catch (RuntimeException e) {
      giveUp(begun, String.valueOf(e.getMessage()));
      return Optional.of(e);
    }
  }

  private void giveUp(Errand lost, String cause) {
    SystemState refusal = system.refusing(lost.id, cause);
    inbox.discard();
    log.refused(refusal, lost.by);
    ownRefusal = refusal;
    errand.set(null);
  }

  @Override
  public void step(long now) {
    if (now - lookedNanos < LOOK_NANOS) {
      return;
    }
    lookedNanos = now;
    system = SystemState.of(host).orElse(system);
    onTrial.accept(!system.forGood());
    if (system.onTrial()) {
      proof.step(now);
    }
    // Root keeps only the newest outcome, so the last must have its record before the next begins.
    boolean recorded = log.follow(system);
    Errand present = errand.get();
    if (present != null && present.leg == Leg.WAITING && recorded && unit.idle()) {
      handOver(present, now);
    } else if (present != null && present.id.equals(system.id())) {
      errand.set(null);
    } else if (present != null && present.leg == Leg.CHECKING && now - handedNanos > ANSWER_NANOS) {
      giveUp(present, "the system did not take it; fetch the support bundle, and restart the unit");
    }
  }

  private void handOver(Errand whole, long now) {
    try {
      host.askForUpdate(whole.id, whole.older);
      handedNanos = now;
      errand.set(whole.at(Leg.CHECKING));
    } catch (BadInput e) {
      giveUp(whole, String.valueOf(e.getMessage()));
    }
  }

  @Override
  public void describe(ObjectNode status, long now) {
    Errand present = errand.get();
    SystemState shown = Objects.requireNonNullElse(ownRefusal, system);
    ObjectNode update =
        status
            .putObject("update")
            .put("release", system.release())
            .put("trusted", system.trusted());
    if (present == null) {
      update
          .put("id", shown.id())
          .put("state", shown.state())
          .put("to", shown.to())
          .put("message", shown.outcome().orElse(null));
      update.set("percent", Json.number(shown.percent().orElse(Double.NaN), 0));
    } else {
      update
          .put("id", present.id)
          .put("state", Table.word(present.leg))
          .put("to", "")
          .putNull("message");
      update.set(
          "percent", Json.number(present.leg == Leg.RECEIVING ? inbox.percent() : Double.NaN, 0));
    }
  }
}
