package sootline.appliance;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sootline.acquisition.HandClock;
import sootline.acquisition.WallClock;
import sootline.appliance.Instruments.IfHeld;
import sootline.command.NotNow;
import sootline.hal.Clock;
import sootline.hal.Outputs;
import sootline.hal.Source;
import sootline.monitor.LinkState;
import sootline.panel.Panel;
import sootline.procedure.Procedure;
import sootline.procedure.catalog.Procedures;
import sootline.provisioning.Configuration;
import sootline.session.Parts;
import sootline.session.StackFit;
import sootline.session.Unit;
import sootline.setup.Adjustable;
import sootline.setup.ClockDesk;
import sootline.setup.Origin;
import sootline.setup.SettingsDesk;
import sootline.setup.SetupRoutes;
import sootline.setup.Touched;
import sootline.setup.Trials;
import sootline.store.Store;
import sootline.store.StoreSettings;
import sootline.update.UpdateDesk;

/** The whole appliance, wired by hand. The caller steps its unit. */
public final class Appliance implements Adjustable, AutoCloseable {
  private final Deque<Runnable> closers = new ArrayDeque<>();
  private final Instruments instruments = new Instruments();
  private final Clock clock;
  private final HandClock wall;
  private final List<Procedure> procedures;
  private final Store store;
  private final Unit unit;
  private final SetupRoutes setup;
  private final SettingsDesk settings;
  private @Nullable Connections connections;
  private Optional<UpdateDesk> updates = Optional.empty();
  private boolean onTrial;
  private volatile Configuration configuration;

  /** A unit whose settings come from no file, and so cannot be changed. */
  public Appliance(Configuration configuration, Clock clock, WallClock wall) {
    this(configuration, Origin.NONE, clock, wall, Procedures.all());
  }

  /** Opens the store, the instruments and the uplink; on a failure it leaves none of them open. */
  public Appliance(
      Configuration configuration,
      Origin origin,
      Clock clock,
      WallClock system,
      List<Procedure> procedures) {
    this.configuration = configuration;
    this.clock = clock;
    this.procedures = procedures;
    onTrial = UpdateDesk.onTrial(origin.host());
    wall = new HandClock(system, clock, configuration.dataDir());
    try {
      store = Store.open(storeSettings(configuration.sources()), wall::stamp);
      closers.push(store::close);
      closers.push(instruments::close);
      IfHeld ifHeld = origin.mustComeUp() ? IfHeld.KEEP_TRYING : IfHeld.REFUSE;
      instruments.read(configuration.sources(), ifHeld);
      instruments.drive(configuration.outputs(), EnumSet.allOf(Outputs.Line.class), ifHeld);
      unit = new Unit(parts());
      Trials trials = new Trials(this, unit, clock);
      closers.push(trials::endSource);
      settings = new SettingsDesk(origin, this, unit, store, trials, clock, wall);
      new ClockDesk(wall, clock, origin.host(), unit, store).addCommands(unit.catalogue());
      setup = new SetupRoutes(this, origin.host(), settings, trials, unit, store, wall);
      updates =
          origin
              .host()
              .map(
                  host ->
                      new UpdateDesk(
                          host,
                          unit,
                          store,
                          () -> connections().page(),
                          this::setOnTrial,
                          clock.nanos()));
      UpdateDesk.addCommand(updates, unit.catalogue());
      updates.ifPresent(unit::add);
      Connections outside = new Connections(configuration, origin, unit, store, clock, wall);
      connections = outside;
      closers.push(outside::close);
      outside.open();
      List.of(trials, settings, outside).forEach(unit::add);
      closers.push(unit::stop);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  private StoreSettings storeSettings(List<Source> sources) {
    boolean simulated = sources.stream().anyMatch(source -> source.info().simulated());
    return new StoreSettings(
        configuration.dataDir(),
        configuration.deviceId(),
        configuration.quotaBytes(),
        simulated,
        onTrial);
  }

  private void setOnTrial(boolean still) {
    if (onTrial != still) {
      onTrial = still;
      store.change(storeSettings(sources()));
    }
  }

  private Parts parts() {
    return new Parts(
        configuration.deviceId(),
        () -> configuration.monitor(),
        instruments.acquisition(),
        instruments.outputs(),
        store,
        () -> connections == null ? LinkState.NONE : connections.state(),
        () -> updates.flatMap(UpdateDesk::obstacle),
        clock,
        wall,
        procedures);
  }

  private Connections connections() {
    return Objects.requireNonNull(connections);
  }

  /** Starts the panel and returns its address. An open panel asks for no login. */
  public String servePanel(boolean open) {
    PageKeeper page =
        new PageKeeper(
            panel ->
                new Panel(
                    panel,
                    configuration.dataDir(),
                    open,
                    unit::status,
                    unit.catalogue(),
                    store.history(),
                    wall,
                    (routes, gate) -> {
                      setup.addTo(routes, gate);
                      UpdateDesk.addRoute(updates, routes, gate);
                    }),
            settings::undoBecause);
    // It is closed first, so that it takes no command that would never be answered.
    closers.push(page::close);
    return connections().serve(page);
  }

  @Override
  public Configuration configuration() {
    return configuration;
  }

  @Override
  public List<Source> sources() {
    return instruments.acquisition().sources();
  }

  @Override
  public void check(Configuration next, Touched touched) {
    // The system that a rollback returns to may not know a new key.
    updates
        .flatMap(UpdateDesk::obstacle)
        .ifPresent(
            words -> {
              throw new NotNow(words);
            });
    List<Source> sources = touched.sources() ? next.sources() : sources();
    // Whether there are shutters is known only once the new outputs are open.
    boolean shutters = touched.outputs() || StackFit.hasShutters(instruments.outputs());
    next.monitor().stack().ifPresent(stack -> StackFit.of(stack, sources, shutters));
    if (next.quotaBytes() < configuration.quotaBytes()) {
      store.requireRoomIn(next.quotaBytes());
    }
    connections().check(next);
  }

  @Override
  public void adjust(Configuration next, Touched touched) {
    apply(next, touched, IfHeld.REFUSE);
  }

  @Override
  public void putBack(Configuration former, Touched touched) {
    apply(former, touched, IfHeld.KEEP_TRYING);
  }

  private void apply(Configuration next, Touched touched, IfHeld ifHeld) {
    if (touched.outputs()) {
      instruments.drive(next.outputs(), touched.pins(), ifHeld);
    }
    if (touched.sources()) {
      instruments.read(next.sources(), ifHeld);
    }
    next.monitor()
        .stack()
        .ifPresent(
            stack -> StackFit.of(stack, sources(), StackFit.hasShutters(instruments.outputs())));
    configuration = next;
    if (touched.station()) {
      unit.refit(parts());
    }
    store.change(storeSettings(sources()));
    connections().change(next);
  }

  @Override
  public boolean settled() {
    return connections().settled();
  }

  public Unit unit() {
    return unit;
  }

  public Store store() {
    return store;
  }

  /** Closes the parts in the reverse of their order. Call it on the thread that steps. */
  @Override
  public void close() {
    while (!closers.isEmpty()) {
      closers.pop().run();
    }
  }
}
