package sootline.session;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import sootline.acquisition.Frame;
import sootline.calibration.Calibration;
import sootline.calibration.Check;
import sootline.calibration.Meter;
import sootline.calibration.Stage;
import sootline.command.Catalogue;
import sootline.command.NotNow;
import sootline.command.Request;
import sootline.input.Table;
import sootline.json.Json;
import sootline.procedure.Sheet;
import sootline.procedure.meter.MeterRules;
import sootline.store.ResultSummary;
import sootline.store.Store;
import sootline.store.disk.StoreFailure;
import sootline.store.record.Stamp;

/** Starts and ends live tests, one at a time. */
final class TestDesk {
  private static final DateTimeFormatter ID_TIME =
      DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss-").withZone(ZoneOffset.UTC);

  /** How long a test's samples may wait in memory for the disk. */
  private static final long LONGEST_UNSTORED_NANOS = 1_800_000_000_000L;

  private final Parts parts;
  private final Store store;
  private final Calibration calibration;
  private final Readiness readiness;
  private final AutoCheck auto;
  private final SavedShop shop;
  private final SheetDesk sheets;
  private @Nullable LiveTest test;
  private long storedNanos;
  private volatile boolean concluding;
  private volatile boolean unrestored;
  private volatile @Nullable JsonNode lastResult;

  TestDesk(
      Parts parts, Calibration calibration, Readiness readiness, AutoCheck auto, SavedShop shop) {
    this.shop = shop;
    this.auto = auto;
    this.parts = parts;
    this.store = parts.store();
    this.calibration = calibration;
    this.readiness = readiness;
    this.sheets = new SheetDesk(parts, calibration, readiness);
  }

  void addCommands(Catalogue catalogue) {
    catalogue.add("start", this::start);
    catalogue.add("preview", sheets::preview);
    new LiveCommands(this, readiness).addTo(catalogue);
  }

  Optional<LiveTest> test() {
    return Optional.ofNullable(test);
  }

  /** Until its result is stored. */
  boolean underway() {
    return test != null || concluding;
  }

  void accept(Frame frame) {
    if (test != null) {
      guarded(test, running -> running.accept(frame));
    }
  }

  boolean waitsForAutoCheck() {
    return auto.progressing();
  }

  boolean inDriftCheck() {
    return test != null && !test.recording();
  }

  /** A meter's path, from the running test or else the configuration; NaN if neither gives it. */
  double pathLengthM(Meter meter) {
    return test != null
        ? test.pathLengthM(meter)
        : meter.source().info().pathLengthM().orElse(Double.NaN);
  }

  double standardPathM() {
    return test != null ? test.standardPathM() : parts.settings().standardPathM();
  }

  @Nullable JsonNode lastResult() {
    return lastResult;
  }

  /** Why no test can start under all of these rules. */
  List<String> obstacles(List<MeterRules> rules, long now) {
    if (test != null) {
      return List.of("A test is under way: finish it first");
    }
    List<String> obstacles = new ArrayList<>(readiness.obstacles(rules, now));
    parts.obstacle().get().ifPresent(obstacles::add);
    auto.obstacle().ifPresent(obstacles::add);
    if (concluding) {
      obstacles.add("The last test is still being stored: wait for it");
    }
    return obstacles;
  }

  private void start(Request request) {
    long now = parts.clock().nanos();
    ObjectNode given = GivenSheet.in(request.arguments());
    request.arguments().rejectUnknown();
    Stamp started = parts.wall().stamp();
    String id =
        ID_TIME.format(started.time())
            + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt(), 4);
    LiveSheet sheet = sheets.sheetOf(shop.addedTo(given), now);
    sheet.set(Sheet.DATE, started.text());
    sheet.set(Sheet.SIMULATED, parts.acquisition().simulated());
    sheet.setIfAbsent(Sheet.NUMBER, id);
    sheet.setIfAbsent(Sheet.OPERATOR, request.who());
    sheet.creditConfirmationsTo(request.who());
    ObjectNode origin =
        Json.object()
            .put("test_id", id)
            .put("started", started.text())
            .put("started_clock_synchronised", started.synchronised())
            .put("started_clock_source", Table.word(started.source()))
            .put("started_by", request.who());
    LiveTest next =
        new LiveTest(id, origin, sheet, parts.acquisition().channels(), calibration, store, now);
    List<String> obstacles = obstacles(List.of(next.rules()), now);
    if (!obstacles.isEmpty()) {
      throw new NotNow("No test can start. " + String.join(". ", obstacles));
    }
    sheets.addCautions(sheet.parse(), now, request.answer());
    next.begin();
    test = next;
    calibration.meters().forEach(Meter::spendChecks);
    request.answer().put("test_id", id);
  }

  /** An abort in a test's first moments gives its checks back. The test is stored all the same. */
  boolean abort(LiveTest running, String reason) {
    boolean early = running.justStarted(parts.clock().nanos());
    if (early) {
      calibration.meters().forEach(Meter::returnChecks);
    }
    interrupt(reason);
    return early;
  }

  void stop(LiveTest running) {
    if (!running.recording()) {
      throw new NotNow("the test has stopped already; make its drift check, or finish it");
    }
    calibration.requireIdle();
    running.stop(parts.clock().nanos());
  }

  void withTest(Request request, Consumer<LiveTest> action) {
    request.arguments().rejectUnknown();
    LiveTest running =
        test().orElseThrow(() -> new NotNow("no test is under way; start one first"));
    if (!guarded(running, action)) {
      throw new IllegalStateException("a fault has ended test " + running.id());
    }
    request.answer().put("test_id", running.id());
  }

  /** Says whether the action worked. A fault ends the test, as a record, and the unit goes on. */
  private boolean guarded(LiveTest running, Consumer<LiveTest> action) {
    try {
      action.accept(running);
      return true;
    } catch (NotNow refusal) {
      throw refusal;
    } catch (RuntimeException fault) {
      end(() -> running.abandon(fault));
      return false;
    }
  }

  void step(long now, List<Check> checks) {
    storedNanos = store.state().writable() ? now : storedNanos;
    if (test != null) {
      guarded(test, running -> step(running, now, checks));
    }
  }

  private void step(LiveTest running, long now, List<Check> checks) {
    checks.forEach(running::take);
    running.step(now);
    if (running.over(now)) {
      conclude(running);
    } else if (now - storedNanos > LONGEST_UNSTORED_NANOS) {
      interrupt("the disk took no samples for 30 minutes");
    }
  }

  /** Ends the test, if there is one, as incomplete. */
  void interrupt(String reason) {
    test()
        .ifPresent(
            running -> {
              running.interrupt(reason);
              conclude(running);
            });
  }

  void conclude(LiveTest running) {
    end(
        () -> {
          // A drift check that the ending breaks off still has its say.
          calibration.justFinished().stream()
              .filter(check -> check.stage() == Stage.AFTER)
              .forEach(running::take);
          return running.conclude();
        });
    long now = parts.clock().nanos();
    calibration
        .meters()
        .forEach(meter -> calibration.carryOver(meter, running.closingChecks(meter), now));
  }

  private void end(Supplier<TestRecord.Conclusion> conclusion) {
    calibration.cancel("The test ended first", parts.clock().nanos());
    test = null;
    calibration.meters().forEach(Meter::writeOffChecks);
    submit(conclusion.get());
  }

  private void submit(TestRecord.Conclusion outcome) {
    ObjectNode summary = ResultSummary.of(outcome.result(), Stamp.text(parts.wall().now()));
    concluding = true;
    store.submit(
        outcome.write(),
        () -> {
          lastResult = summary;
          concluding = false;
        },
        notStored -> concluding = false);
  }

  /** Shows the last stored result, and records a test that a restart cut off. */
  void restore() {
    lastResult = store.history().tests(Long.MAX_VALUE, 1).get(0);
    if (TestRecord.anyInterrupted(store)) {
      concluding = true;
      unrestored = true;
    }
  }

  /** Call it once a second: a disk that cannot be read now may be readable then. */
  void recordAnyInterrupted() {
    if (unrestored) {
      unrestored = false;
      Thread judge = new Thread(this::recordInterrupted, "interrupted-test");
      judge.setDaemon(true);
      judge.start();
    }
  }

  /** No test starts meanwhile, as it would take the place of the note that this one left. */
  private void recordInterrupted() {
    try {
      TestRecord.interrupted(store, parts.procedures())
          .ifPresentOrElse(this::submit, () -> concluding = false);
    } catch (StoreFailure e) {
      Logger.debug(e, "The interrupted test cannot be read yet");
      unrestored = true;
    }
  }
}
