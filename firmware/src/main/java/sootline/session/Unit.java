package sootline.session;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import sootline.acquisition.Frame;
import sootline.calibration.Calibration;
import sootline.calibration.Check;
import sootline.calibration.Meter;
import sootline.command.Catalogue;
import sootline.command.Request;
import sootline.hal.Outputs.Line;
import sootline.monitor.Alarms;
import sootline.monitor.Monitor;
import sootline.monitor.OutputWatch;
import sootline.monitor.UnitWatch;
import sootline.provisioning.MonitorSettings.Watch;
import sootline.provisioning.StackSettings;
import sootline.store.Store;
import sootline.store.StoreState;
import sootline.store.disk.StoreFailure;

/** The control loop. One thread calls {@link #step()}; others send commands and read the status. */
public final class Unit {
  private static final long SECOND_NANOS = 1_000_000_000;

  private final Parts parts;
  private final Store store;
  private final Catalogue catalogue = new Catalogue();
  private final Calibration calibration;
  private final CorrectedFrame corrected;
  private final AutoCheck auto;
  private final TestDesk tests;
  private final SavedEngines engines;
  private final SavedShop shop;
  private final Alarms alarms;
  private final OutputWatch outputs;
  private final Monitor monitor;
  private final UnitWatch watch;
  private final StatusView view;
  private final @Nullable StackDesk stack;
  private volatile ObjectNode status;
  private long seconds;
  private boolean restored;
  private String stream = "";

  public Unit(Parts parts) {
    this.parts = parts;
    long now = parts.clock().nanos();
    store = parts.store();
    calibration =
        new Calibration(
            parts.acquisition(), store, parts.wall(), parts.settings().alarm(Watch.DRIFT).limit());
    corrected = new CorrectedFrame(parts.acquisition().channels().size(), calibration.meters());
    Readiness readiness = new Readiness(parts, calibration);
    alarms = new Alarms(store, parts.wall());
    outputs = new OutputWatch(parts.outputs(), alarms);
    auto = new AutoCheck(parts, calibration, outputs);
    shop = new SavedShop(store, readiness, parts.procedures());
    tests = new TestDesk(parts, calibration, readiness, auto, shop);
    engines = new SavedEngines(store, readiness);
    monitor =
        new Monitor(
            parts.settings(),
            parts.acquisition(),
            calibration.meters(),
            this::beam,
            alarms,
            store,
            parts.wall(),
            now);
    watch = new UnitWatch(parts.settings(), parts.acquisition(), calibration.meters(), alarms);
    view = new StatusView(parts, calibration, tests, readiness, monitor, alarms, now);
    StackSettings site = parts.settings().stack().orElse(null);
    stack =
        site == null
            ? null
            : new StackDesk(site, parts, calibration, readiness, tests, auto, alarms);
    if (stack != null) {
      monitor.feed(stack.watch());
      stack.addCommands(catalogue);
    }
    new CheckDesk(calibration, tests, auto, readiness, parts.clock()).addCommands(catalogue);
    tests.addCommands(catalogue);
    engines.addCommands(catalogue);
    shop.addCommands(catalogue);
    catalogue.add("acknowledge", this::acknowledge);
    catalogue.add("reset-peak", this::resetPeak);
    catalogue.add("status", request -> request.answer().set("unit", status()));
    followStore(now);
    status = draw(now);
  }

  public void step() {
    long now = parts.clock().nanos();
    parts.acquisition().drain(now, frame -> accept(frame, now));
    monitor.advanceTo(parts.acquisition().settledUntil(now), now);
    List<Check> finished = calibration.step(now);
    tests.step(now, finished);
    if (stack != null) {
      stack.step(finished, now);
    }
    auto.step(now);
    catalogue.carryOutWaiting(store, this::refreshStatus);
    if ((now - view.startNanos()) / SECOND_NANOS > seconds) {
      seconds++;
      eachSecond(now);
    }
  }

  private void accept(Frame raw, long now) {
    calibration.accept(raw);
    Frame frame = corrected.of(raw);
    monitor.accept(frame, now);
    tests.accept(frame);
  }

  private void eachSecond(long now) {
    followStore(now);
    if (tests.test().isEmpty() && !inRoutine()) {
      auto.beginIfDue(now);
    }
    if (stack != null) {
      stack.second();
    }
    double hoursSinceZero =
        calibration.meters().stream()
            .mapToDouble(meter -> meter.hoursSinceZero(now).orElse(seconds / 3600.0))
            .max()
            .orElse(0);
    watch.second(now, hoursSinceZero, store.state(), store.outbox(), parts.link().get());
    outputs.set(Line.PURGE_AIR, true);
    outputs.set(Line.ALARM_RELAY, alarms.relayOn());
    outputs.set(Line.STATUS_LAMP, !alarms.any() || seconds % 2 == 0);
  }

  private Monitor.Beam beam(Meter meter) {
    if (auto.running()) {
      return Monitor.Beam.SHUTTERED;
    }
    boolean handled =
        calibration.checkingChannel(meter.channel()) || tests.inDriftCheck() || inRoutine();
    return handled ? Monitor.Beam.HANDLED : Monitor.Beam.ON_STACK;
  }

  private boolean inRoutine() {
    return stack != null && stack.inRoutine();
  }

  /** Takes up the stored state once it can be read, and carries on when the stream changes. */
  private void followStore(long now) {
    StoreState state = store.state();
    try {
      if (!restored) {
        calibration.restore(now);
        engines.restore();
        shop.restore();
        alarms.restore();
        if (stack != null) {
          stack.restore();
        }
        restored = true;
      }
      if (stack != null && !stream.equals(state.stream())) {
        stack.recordSite(state.stream());
      }
      if (stream.isEmpty() && !state.stream().isEmpty()) {
        tests.restore();
      } else if (!stream.equals(state.stream())) {
        tests.interrupt("the database was damaged");
        calibration.meters().forEach(Meter::forgetChecksBefore);
        calibration.save();
        engines.saveAll();
        shop.saveAgain();
      }
    } catch (StoreFailure e) {
      Logger.debug(e, "The stored state cannot be read yet");
      return;
    }
    if (!stream.equals(state.stream()) && state.newStreamCause() != null) {
      alarms.newStream(state.newStreamCause());
    }
    stream = state.stream();
    tests.recordAnyInterrupted();
  }

  private void acknowledge(Request request) {
    String name = request.arguments().requireText("alarm", "give its name from the status");
    request.arguments().rejectUnknown();
    alarms.acknowledge(name, request.who());
  }

  private void resetPeak(Request request) {
    request.arguments().rejectUnknown();
    monitor.resetPeaks();
  }

  /** Draws the status up again. Only the thread that steps may call this. */
  public void refreshStatus() {
    status = draw(parts.clock().nanos());
  }

  private ObjectNode draw(long now) {
    return view.at(now).set("stack", stack == null ? null : stack.status(now));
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
    monitor.flush();
    tests.test().ifPresent(LiveTest::saveSamples);
  }
}
