package sootline.session;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.tinylog.Logger;
import sootline.acquisition.Frame;
import sootline.calibration.Calibration;
import sootline.calibration.Check;
import sootline.calibration.Meter;
import sootline.calibration.Stage;
import sootline.calibration.Target;
import sootline.command.NotNow;
import sootline.json.Json;
import sootline.procedure.Analysis;
import sootline.procedure.Sheet;
import sootline.procedure.catalog.Procedures;
import sootline.smoke.Block;
import sootline.store.Store;
import sootline.store.Transaction;

/** One test from its start to its result: first it records, then it waits for the drift check. */
final class LiveTest {
  private static final long HOUR_NANOS = 3_600_000_000_000L;
  private static final long LONGEST_RUN_NANOS = 24 * HOUR_NANOS;
  private static final long LONGEST_DRIFT_WAIT_NANOS = 2 * HOUR_NANOS;

  private final ObjectNode origin;
  private final LiveSheet sheet;
  private final Sheet parsed;
  private final RowMaker rows;
  private final Store store;
  private final Analysis analysis;
  private final TraceRecorder recorder;
  private final TestRecord record;
  private final Block fresh;
  private final IntPredicate inCheck;
  private final List<Check> checks = new ArrayList<>();
  private final List<Need> driftCheck = new ArrayList<>();
  private final Set<Integer> voidCycles = new HashSet<>();
  private final long startNanos;
  private ObjectNode progress;
  private boolean recording = true;
  private boolean drifted;
  private long stopNanos;

  /** Checks the sheet against the channels. Nothing is stored until {@link #begin()}. */
  LiveTest(
      ObjectNode origin,
      LiveSheet sheet,
      RowMaker rows,
      Calibration calibration,
      Store store,
      long now) {
    this.origin = origin;
    this.sheet = sheet;
    this.rows = rows;
    this.store = store;
    parsed = sheet.parse();
    analysis = Procedures.begin(parsed, rows.channels());
    recorder = new TraceRecorder(id(), rows.channels(), store, now);
    record = new TestRecord(origin, rows.channels(), sheet);
    fresh = new Block(rows.channels(), 0);
    inCheck = calibration::checkingChannel;
    startNanos = now;
    progress = analysis.progress();
    for (Meter meter : calibration.meters()) {
      checks.addAll(meter.checksBefore());
      for (Target target : calibration.targets()) {
        if (target.filter() == null || Procedures.needs(parsed).linearityAfter()) {
          driftCheck.add(new Need(meter, target));
        }
      }
    }
  }

  void begin() {
    store.submit(Transaction::forgetLooseSamples);
    store.submit(record.note(checks));
    Logger.info("Test {} has started: {}", id(), parsed.procedure());
  }

  String id() {
    return origin.path("test_id").asText();
  }

  double pathLengthM(Meter meter) {
    return sheet.pathLengthM(meter);
  }

  double standardPathM() {
    return Procedures.needs(parsed).standardPathM();
  }

  boolean recording() {
    return recording;
  }

  void accept(Frame frame) {
    if (recording) {
      rows.add(frame, inCheck, fresh);
    }
  }

  void step(long now) {
    if (!recording) {
      return;
    }
    if (fresh.size() > 0) {
      analysis.accept(fresh);
      recorder.add(fresh);
      fresh.setSize(0);
      progress = analysis.progress();
      logVoidCycles();
    }
    recorder.step(now);
    if (progress.path("complete").asBoolean() || now - startNanos > LONGEST_RUN_NANOS) {
      stop(now);
    }
  }

  private void logVoidCycles() {
    for (var cycle : progress.path("cycles")) {
      if (!cycle.path("valid").asBoolean(true) && voidCycles.add(cycle.path("number").asInt())) {
        Logger.warn(
            "Cycle {} is void: {}", cycle.path("number"), cycle.path("reasons").path(0).asText());
      }
    }
  }

  void stop(long now) {
    recording = false;
    stopNanos = now;
    store.submit(recorder.closePart());
  }

  void saveSamples() {
    recorder.saveLoose();
  }

  /** Whether the sheet has this notch or percent-power setting. */
  boolean hasMode(String name) {
    return progress.path("modes").findValuesAsText("name").contains(name);
  }

  void setNotch(double code) {
    if (!recording || !rows.takesNotch()) {
      throw new NotNow("this test takes no notch by command now");
    }
    rows.setNotch(code);
  }

  /** The stage of a check made now. */
  Stage stageOf(Target target) {
    if (!recording) {
      return Stage.AFTER;
    }
    if (target.filter() != null || !progress.path("recheck_allowed").asBoolean()) {
      throw new NotNow(
          "a test is recording; only zero and span may be rechecked, in an idle mode of the"
              + " dynamometer cycle. Stop the test first");
    }
    return Stage.RECHECK;
  }

  /** Takes a finished check. The first that measured something stands, passed or failed. */
  void take(Check check) {
    checks.add(check);
    if (check.finding().refused()) {
      return;
    }
    if (check.stage() == Stage.RECHECK) {
      sheet.addRecheck(check, rows.seconds(check.startNanos()), rows.seconds(check.endNanos()));
      drifted |= !check.finding().passed();
    } else if (driftCheck.remove(new Need(check.meter(), check.target()))) {
      sheet.add(check);
    }
    store.submit(record.note(checks));
  }

  /** What is left of the drift check; nothing while the test records. */
  List<Need> needs() {
    return recording ? List.of() : driftCheck;
  }

  boolean over(long now) {
    return drifted
        || (!recording && (driftCheck.isEmpty() || now - stopNanos > LONGEST_DRIFT_WAIT_NANOS));
  }

  void interrupt(String reason) {
    sheet.test().put("interrupted", reason);
  }

  TestRecord.Outcome conclude() {
    return record.conclude(analysis, recorder, checks);
  }

  ObjectNode status(long now) {
    ObjectNode status =
        Json.object()
            .put("id", id())
            .put("procedure", parsed.procedure())
            .put("engine", sheet.engineId())
            .put("phase", recording ? "running" : "drift-check")
            .put("notch_by_command", rows.takesNotch());
    status.set("elapsed_s", Json.number((now - startNanos) / 1e9, 1));
    return status.set("progress", progress);
  }
}
