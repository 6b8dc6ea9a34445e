package sootline.session;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.tinylog.Logger;
import sootline.calibration.Calibration;
import sootline.command.Catalogue;
import sootline.command.NotNow;
import sootline.command.Request;
import sootline.hal.Clock;
import sootline.monitor.Alarms;
import sootline.provisioning.MonitorSettings;
import sootline.provisioning.MonitorSettings.Watch;
import sootline.store.Store;
import sootline.store.StoreState;
import sootline.store.disk.StoreFailure;

/** The control loop. One thread calls {@link #step()}; others send commands and read the status. */
public final class Unit {
  private static final long SECOND_NANOS = 1_000_000_000;
  private static final Duration STORE_PATIENCE = Duration.ofSeconds(5);

  private final Clock clock;
  private final Store store;
  private final long startNanos;
  private final Catalogue catalogue = new Catalogue();
  private final Calibration calibration;
  private final Alarms alarms;
  private final List<Attendant> attendants = new ArrayList<>();
  private volatile Station station;
  private Set<String> stationCommands;
  private volatile ObjectNode status;
  private long seconds;
  private boolean restored;
  private String stream = "";

  /** A further part that works on the unit's thread. */
  public interface Attendant {
    void step(long now);

    default void describe(ObjectNode status, long now) {}
  }

  public Unit(Parts parts) {
    clock = parts.clock();
    store = parts.store();
    startNanos = clock.nanos();
    Supplier<MonitorSettings> settings = parts.inForce();
    calibration =
        new Calibration(
            parts.acquisition(),
            store,
            parts.wall(),
            () -> settings.get().alarm(Watch.DRIFT).limit());
    alarms = new Alarms(store, parts.wall());
    station = new Station(parts, calibration, alarms, startNanos);
    stationCommands = catalogue.replace(Set.of(), station::addCommands);
    catalogue.add("acknowledge", this::acknowledge);
    catalogue.add("status", request -> request.answer().set("unit", status()));
    followStore(startNanos);
    status = station.status(startNanos);
  }

  public void step() {
    long now = clock.nanos();
    station.step(now);
    attendants.forEach(attendant -> attendant.step(now));
    catalogue.carryOutWaiting(store, this::refreshStatus);
    if ((now - startNanos) / SECOND_NANOS > seconds) {
      seconds++;
      followStore(now);
      station.second(now, seconds);
    }
  }

  public void add(Attendant attendant) {
    attendants.add(attendant);
    refreshStatus();
  }

  /** A change that cannot be recorded is not made. */
  public void requireStorage() {
    station.requireStorage();
  }

  /** Whether the latest status has a test under way. Any thread may ask. */
  public boolean showsATest() {
    return status().hasNonNull("test");
  }

  /** Refuses while a test or a check is under way. */
  public void requireIdle() {
    station
        .busyWith()
        .ifPresent(
            refusal -> {
              throw new NotNow(refusal);
            });
  }

  public boolean idle() {
    return station.busyWith().isEmpty();
  }

  public boolean testing() {
    return station.testing();
  }

  /** Goes on with other instruments, or another stack. A meter that stays keeps its standing. */
  public void refit(Parts parts) {
    followStore(clock.nanos());
    station.stop();
    calibration.refit(parts.acquisition());
    // The new station reads what the old one has left.
    store.flush(STORE_PATIENCE);
    alarms.keepFaultsOnlyOf(parts.acquisition().sources());
    station = new Station(parts, calibration, alarms, startNanos);
    stationCommands = catalogue.replace(stationCommands, station::addCommands);
    followStore(clock.nanos());
  }

  /** No check that was dated by the clock as it stood serves any longer. */
  public void forgetDatedChecks() {
    calibration.forgetDatedChecks();
  }

  private void followStore(long now) {
    StoreState state = store.state();
    try {
      if (!restored) {
        calibration.restore(now);
        alarms.restore();
        restored = true;
      }
      station.follow(state.stream());
    } catch (StoreFailure e) {
      Logger.debug(e, "The stored state cannot be read yet");
      return;
    }
    if (!stream.equals(state.stream()) && state.newStreamCause() != null) {
      alarms.newStream(state.newStreamCause());
    }
    stream = state.stream();
  }

  private void acknowledge(Request request) {
    String name = request.arguments().requireText("alarm", "give its name from the status");
    request.arguments().rejectUnknown();
    alarms.acknowledge(name, request.who());
  }

  /** Draws the status up again. Only the thread that steps may call this. */
  public void refreshStatus() {
    long now = clock.nanos();
    ObjectNode drawn = station.status(now);
    attendants.forEach(attendant -> attendant.describe(drawn, now));
    status = drawn;
  }

  /** The status as it was last drawn up. Nobody may change it. */
  public ObjectNode status() {
    return status;
  }

  public Catalogue catalogue() {
    return catalogue;
  }

  /** Hands the store what is only in memory. A running test is left for the next start to end. */
  public void stop() {
    station.stop();
  }
}
