package sootline.appliance;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sootline.acquisition.Acquisition;
import sootline.acquisition.WallClock;
import sootline.command.NotNow;
import sootline.command.Request;
import sootline.hal.Clock;
import sootline.hal.Outputs;
import sootline.input.BadInput;
import sootline.input.Spelling;
import sootline.monitor.LinkState;
import sootline.panel.Panel;
import sootline.plant.ModbusServer;
import sootline.procedure.Procedure;
import sootline.procedure.catalog.Procedures;
import sootline.provisioning.Configuration;
import sootline.provisioning.MqttSettings;
import sootline.session.Parts;
import sootline.session.Unit;
import sootline.store.Store;
import sootline.store.StoreSettings;
import sootline.store.record.Stamp;
import sootline.uplink.Uplink;

/** The whole appliance, wired by hand. The caller steps its unit. */
public final class Appliance implements AutoCloseable {
  private final Configuration configuration;
  private final Deque<Runnable> closers = new ArrayDeque<>();
  private final WallClock wall;
  private final Store store;
  private final Unit unit;
  private @Nullable Uplink uplink;

  /** Opens the store, the instruments and the uplink; on a failure it leaves none of them open. */
  public Appliance(Configuration configuration, Clock clock, WallClock wall) {
    this(configuration, clock, wall, Procedures.all());
  }

  public Appliance(
      Configuration configuration, Clock clock, WallClock wall, List<Procedure> procedures) {
    this.configuration = configuration;
    this.wall = wall;
    try {
      Acquisition acquisition = new Acquisition(configuration.sources());
      String device = configuration.deviceId();
      store =
          Store.open(
              new StoreSettings(
                  configuration.dataDir(),
                  device,
                  configuration.quotaBytes(),
                  acquisition.simulated()),
              () -> new Stamp(wall.now(), wall.synchronised()));
      closers.push(store::close);
      closers.push(acquisition::close);
      acquisition.start();
      Outputs outputs = configuration.outputs().get();
      closers.push(outputs::close);
      unit =
          new Unit(
              new Parts(
                  device,
                  configuration.monitor(),
                  acquisition,
                  outputs,
                  store,
                  this::link,
                  clock,
                  wall,
                  procedures));
      unit.catalogue().add("replay", this::replay);
      configuration.mqtt().ifPresent(mqtt -> connect(mqtt));
      configuration
          .monitor()
          .modbusServer()
          .ifPresent(
              address -> closers.push(new ModbusServer(address, unit::status, clock)::close));
      closers.push(unit::stop);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  private void connect(MqttSettings mqtt) {
    for (String name : mqtt.commands()) {
      if (!unit.catalogue().names().contains(name)) {
        throw new BadInput(
            "mqtt.commands: there is no command \""
                + name
                + "\"; the nearest known one is "
                + Spelling.nearest(name, unit.catalogue().names()).orElseThrow());
      }
    }
    Uplink started =
        new Uplink(mqtt, configuration.deviceId(), store, unit.catalogue(), unit::status, wall);
    closers.push(started::close);
    uplink = started;
    started.start();
  }

  /** Starts the panel and returns its address. An open panel asks for no login. */
  public String servePanel(boolean open) {
    Panel panel =
        new Panel(
            configuration.panel(),
            configuration.dataDir(),
            open,
            unit::status,
            unit.catalogue(),
            store.history(),
            wall);
    closers.push(panel::close);
    return panel.url();
  }

  public Unit unit() {
    return unit;
  }

  public Store store() {
    return store;
  }

  private LinkState link() {
    return uplink == null ? LinkState.NONE : uplink.state();
  }

  private void replay(Request request) {
    double fromSeq =
        request.arguments().requireNumber("from_seq", 1, 1e15, "give the first seq to send again");
    request.arguments().rejectUnknown();
    if (uplink == null) {
      throw new NotNow("no broker is configured; add [mqtt] to the configuration");
    }
    uplink.replay((long) fromSeq);
  }

  /** Closes the parts in the reverse of their order. Call it on the thread that steps. */
  @Override
  public void close() {
    while (!closers.isEmpty()) {
      closers.pop().run();
    }
  }
}
