package sootline.appliance;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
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
import sootline.store.Store;
import sootline.uplink.Uplink;

/** The unit's ways to the outside: its uplink, its Modbus server and its page. */
final class Connections implements Unit.Attendant, AutoCloseable {
  /** From the commit of a change to the restart, so that its sender gets the answer. */
  private static final long ANSWER_NANOS = 400_000_000;

  private final Unit unit;
  private final Store store;
  private final Slot<MqttSettings, Uplink> uplink;
  private final Slot<ListenAddress, ModbusServer> modbus;
  private @Nullable Slot<PanelSettings, Panel> panel;
  private Consumer<String> onPanelFailure = cause -> {};
  private Configuration wanted;
  private boolean pending;
  private OptionalLong dueNanos = OptionalLong.empty();

  Connections(Configuration configuration, Unit unit, Store store, Clock clock, WallClock wall) {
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
    modbus.hold(wanted.monitor().modbusServer());
  }

  /** Starts the page and returns its address. {@code onFailure} hears why it could not move. */
  String serve(Function<PanelSettings, Panel> start, Consumer<String> onFailure) {
    onPanelFailure = onFailure;
    panel = new Slot<>(start, Panel::close);
    panel.hold(Optional.of(wanted.panel()));
    return panel.running().orElseThrow().url();
  }

  /** Refuses a page that could not be served. */
  void check(Configuration next) {
    if (!next.panel().equals(wanted.panel())) {
      Panel.requireServable(next.panel(), next.panel().port() != wanted.panel().port());
    }
  }

  /** The uplink and the page follow a moment later, as the change may have come through them. */
  void change(Configuration next) {
    requireKnownCommands(next);
    modbus.hold(next.monitor().modbusServer());
    wanted = next;
    pending = true;
    dueNanos = OptionalLong.empty();
  }

  @Override
  public void step(long now) {
    if (pending && dueNanos.isEmpty() && (store.backlog() == 0 || !store.state().writable())) {
      dueNanos = OptionalLong.of(now + ANSWER_NANOS);
    } else if (pending && dueNanos.isPresent() && now >= dueNanos.getAsLong()) {
      pending = false;
      uplink.hold(wanted.mqtt());
      Optional.ofNullable(panel).ifPresent(this::move);
    }
  }

  private void move(Slot<PanelSettings, Panel> page) {
    try {
      page.hold(Optional.of(wanted.panel()));
    } catch (BadInput e) {
      Logger.error("{}", e.getMessage());
      onPanelFailure.accept(String.valueOf(e.getMessage()));
      pending = true;
      dueNanos = OptionalLong.empty();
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

  /** The page goes first, so that it takes no command that would never be answered. */
  void closePage() {
    Optional.ofNullable(panel).ifPresent(Slot::close);
  }

  @Override
  public void close() {
    modbus.close();
    uplink.close();
  }
}
