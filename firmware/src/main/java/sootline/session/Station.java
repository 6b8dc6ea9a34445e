package sootline.session;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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
import sootline.provisioning.StackSettings;
import sootline.store.Store;

/** The desks and watches that serve one set of instruments. Other instruments get a new station. */
final class Station {
  private final Parts parts;
  private final Store store;
  private final Calibration calibration;
  private final Alarms alarms;
  private final CorrectedFrame corrected;
  private final Readiness readiness;
  private final AutoCheck auto;
  private final TestDesk tests;
  private final SavedEngines engines;
  private final SavedShop shop;
  private final OutputWatch outputs;
  private final Monitor monitor;
  private final UnitWatch watch;
  private final StatusView view;
  private final @Nullable StackDesk stack;
  private boolean restored;
  private String stream = "";

  Station(Parts parts, Calibration calibration, Alarms alarms, long startNanos) {
    this.parts = parts;
    this.calibration = calibration;
    this.alarms = alarms;
    store = parts.store();
    corrected = new CorrectedFrame(parts.acquisition().channels().size(), calibration.meters());
    readiness = new Readiness(parts, calibration);
    outputs = new OutputWatch(parts.outputs(), alarms);
    auto = new AutoCheck(parts, calibration, outputs);
    shop = new SavedShop(store, readiness, parts.procedures());
    tests = new TestDesk(parts, calibration, readiness, auto, shop);
    engines = new SavedEngines(store, readiness);
    monitor =
        new Monitor(
            parts.inForce(),
            parts.acquisition(),
            calibration.meters(),
            this::beam,
            alarms,
            store,
            parts.wall(),
            parts.clock().nanos());
    watch = new UnitWatch(parts.inForce(), parts.acquisition(), calibration.meters(), alarms);
    view = new StatusView(parts, calibration, tests, readiness, monitor, alarms, startNanos);
    StackSettings site = parts.settings().stack().orElse(null);
    stack =
        site == null
            ? null
            : new StackDesk(site, parts, calibration, readiness, tests, auto, alarms);
    if (stack != null) {
      monitor.feed(stack.watch());
    }
  }

  void addCommands(Catalogue catalogue) {
    if (stack != null) {
      stack.addCommands(catalogue);
    }
    new CheckDesk(calibration, tests, auto, readiness, parts.clock()).addCommands(catalogue);
    tests.addCommands(catalogue);
    engines.addCommands(catalogue);
    shop.addCommands(catalogue);
    catalogue.add("reset-peak", this::resetPeak);
  }

  void step(long now) {
    parts.acquisition().drain(now, frame -> accept(frame, now));
    monitor.advanceTo(parts.acquisition().settledUntil(now), now);
    List<Check> finished = calibration.step(now);
    tests.step(now, finished);
    if (stack != null) {
      stack.step(finished, now);
    }
    auto.step(now);
  }

  private void accept(Frame raw, long now) {
    calibration.accept(raw);
    Frame frame = corrected.of(raw);
    monitor.accept(frame, now);
    tests.accept(frame);
  }

  /** Takes the count of seconds since the unit started. */
  void second(long now, long seconds) {
    auto.holdOpen(now);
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
    // A stuck shutter is the monitor's fault, and its time is no check's.
    if (meter.obstructed()) {
      return Monitor.Beam.ON_STACK;
    } else if (auto.running()) {
      return Monitor.Beam.SHUTTERED;
    }
    boolean handled =
        calibration.checkingChannel(meter.channel()) || tests.inDriftCheck() || inRoutine();
    return handled ? Monitor.Beam.HANDLED : Monitor.Beam.ON_STACK;
  }

  private boolean inRoutine() {
    return stack != null && stack.inRoutine();
  }

  /** Takes up the stored state, and carries on when the stream changes. It may fail to read. */
  void follow(String present) {
    if (!restored) {
      engines.restore();
      shop.restore();
      if (stack != null) {
        stack.restore();
      }
      restored = true;
    }
    if (stack != null && !stream.equals(present)) {
      stack.recordSite(present);
    }
    if (stream.isEmpty() && !present.isEmpty()) {
      tests.restore();
    } else if (!stream.equals(present)) {
      tests.interrupt("the database was damaged");
      calibration.meters().forEach(Meter::forgetChecksBefore);
      calibration.save();
      engines.saveAll();
      shop.saveAgain();
    }
    stream = present;
    tests.recordAnyInterrupted();
  }

  void requireStorage() {
    readiness.requireStorage();
  }

  boolean testing() {
    return tests.underway();
  }

  /** The test or check that is under way, and the cure. */
  Optional<String> busyWith() {
    if (testing()) {
      return Optional.of("a test is under way, and this would bear on it; finish the test first");
    }
    return Optional.of("a check is under way; wait for it, or end it")
        .filter(words -> calibration.running().isPresent() || auto.progressing() || inRoutine());
  }

  private void resetPeak(Request request) {
    request.arguments().rejectUnknown();
    monitor.resetPeaks();
  }

  ObjectNode status(long now) {
    return view.at(now).set("stack", stack == null ? null : stack.status(now));
  }

  /** Hands the store what is only in memory. */
  void stop() {
    monitor.flush();
    tests.test().ifPresent(LiveTest::saveSamples);
  }
}
