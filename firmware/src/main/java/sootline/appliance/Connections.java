package sootline.appliance;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.tinylog.Logger;
import sootline.acquisition.WallClock;
import sootline.command.NotNow;
import sootline.command.Request;
import sootline.hal.Clock;
import sootline.input.BadInput;
import sootline.input.Spelling;
import sootline.monitor.LinkState;
import sootline.panel.Panel;
import sootline.plant.ModbusServer;
import sootline.provisioning.Configuration;
import sootline.provisioning.ListenAddress;
import sootline.provisioning.MqttSettings;
import sootline.provisioning.PanelSettings;
import sootline.session.Unit;
import sootline.setup.Origin;
import sootline.store.Store;
import sootline.uplink.Uplink;

/** The unit's ways to the outside: its uplink, its Modbus server and its page. */
final class Connections implements Unit.Attendant, AutoCloseable {
  /** From the commit of a change to the restart, so that its sender gets the answer. */
  private static final long ANSWER_NANOS = 400_000_000;

  private static final long RETRY_NANOS = 10_000_000_000L;

  private final Origin origin;

  private final Unit unit;
  private final Store store;
  private final Slot<MqttSettings, Uplink> uplink;
  private final Slot<ListenAddress, ModbusServer> modbus;
  private volatile Optional<PageKeeper> page = Optional.empty();
  private Optional<String> modbusTrouble = Optional.empty();
  private long triedNanos;
  private Configuration wanted;
  private boolean pending;
  private OptionalLong dueNanos = OptionalLong.empty();

  Connections(
      Configuration configuration,
      Origin origin,
      Unit unit,
      Store store,
      Clock clock,
      WallClock wall) {
    this.origin = origin;
    triedNanos = clock.nanos();
    this.unit = unit;
    this.store = store;
    wanted = configuration;
    uplink =
        new Slot<>(
            mqtt -> {
              Uplink link =
                  new Uplink(
                      mqtt, configuration.deviceId(), store, unit.catalogue(), unit::status, wall);
              link.start();
              return link;
            },
            Uplink::close);
    modbus =
        new Slot<>(address -> new ModbusServer(address, unit::status, clock), ModbusServer::close);
    unit.catalogue().add("replay", this::replay);
  }

  void open() {
    requireKnownCommands(wanted);
    uplink.hold(wanted.mqtt());
    try {
      modbus.hold(wanted.monitor().modbusServer());
    } catch (BadInput e) {
      if (!origin.mustComeUp()) {
        throw e;
      }
      Logger.warn("{}", e.getMessage());
      modbusTrouble = Optional.of(String.valueOf(e.getMessage()));
    }
  }

  /** Tries again what could not be had at the start. */
  private void retry() {
    try {
      modbus.hold(wanted.monitor().modbusServer());
      modbusTrouble = Optional.empty();
    } catch (BadInput e) {
      modbusTrouble = Optional.of(String.valueOf(e.getMessage()));
    }
    pending = page.filter(keeper -> keeper.couldReturnTo(wanted.panel())).isPresent();
  }

  /** Where the page is, which may be its spare address. */
  Optional<PanelSettings> page() {
    return page.flatMap(PageKeeper::place);
  }

  private List<String> troubles() {
    return Stream.concat(modbusTrouble.stream(), page.flatMap(PageKeeper::trouble).stream())
        .toList();
  }

  @Override
  public void describe(ObjectNode status, long now) {
    troubles().forEach(status.withArrayProperty("warnings")::add);
  }

  /** Starts the page and returns its address. */
  String serve(PageKeeper keeper) {
    page = Optional.of(keeper);
    return keeper.open(wanted.panel(), origin::sparePage);
  }

  /** Refuses a page that could not be served. */
  void check(Configuration next) {
    if (!next.panel().equals(wanted.panel())) {
      Panel.requireServable(next.panel(), page());
    }
  }

  /** The uplink and the page follow a moment later, as the change may have come through them. */
  void change(Configuration next) {
    requireKnownCommands(next);
    if (!next.monitor().modbusServer().equals(wanted.monitor().modbusServer())
        || modbusTrouble.isEmpty()) {
      modbus.hold(next.monitor().modbusServer());
    }
    wanted = next;
    pending = true;
    dueNanos = OptionalLong.empty();
  }

  @Override
  public void step(long now) {
    if (!pending && now - triedNanos > RETRY_NANOS && !troubles().isEmpty()) {
      triedNanos = now;
      retry();
    }
    if (pending && dueNanos.isEmpty() && (store.backlog() == 0 || !store.state().writable())) {
      dueNanos = OptionalLong.of(now + ANSWER_NANOS);
    } else if (pending && dueNanos.isPresent() && now >= dueNanos.getAsLong()) {
      pending = false;
      dueNanos = OptionalLong.empty();
      uplink.hold(wanted.mqtt());
      page.ifPresent(keeper -> keeper.moveTo(wanted.panel()));
    }
  }

  boolean settled() {
    return !pending;
  }

  LinkState state() {
    return uplink.running().map(Uplink::state).orElse(LinkState.NONE);
  }

  private void requireKnownCommands(Configuration configuration) {
    Set<String> known = unit.catalogue().names();
    for (String name : configuration.mqtt().map(MqttSettings::commands).orElse(List.of())) {
      if (!known.contains(name)) {
        throw new BadInput(
            "mqtt.commands: there is no command \""
                + name
                + "\"; the nearest known one is "
                + Spelling.nearest(name, known).orElseThrow());
      }
    }
  }

  private void replay(Request request) {
    double fromSeq =
        request.arguments().requireNumber("from_seq", 1, 1e15, "give the first seq to send again");
    request.arguments().rejectUnknown();
    uplink
        .running()
        .orElseThrow(
            () ->
                new NotNow(
                    "no broker is configured; add one under Settings, or as [mqtt] in the configuration"))
        .replay((long) fromSeq);
  }

  @Override
  public void close() {
    modbus.close();
    uplink.close();
  }
}
