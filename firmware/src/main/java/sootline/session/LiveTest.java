package sootline.session;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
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
import sootline.procedure.Progress;
import sootline.procedure.Sheet;
import sootline.procedure.locomotive.UndonePresses;
import sootline.procedure.meter.MeterRules;
import sootline.procedure.rule.Doubt;
import sootline.smoke.Block;
import sootline.smoke.Channels;
import sootline.store.Store;
import sootline.store.Transaction;

/** One test from its start to its result: first it records, then it waits for the drift check. */
final class LiveTest {
  private static final long HOUR_NANOS = 3_600_000_000_000L;
  private static final long LONGEST_RUN_NANOS = 24 * HOUR_NANOS;
  private static final long LONGEST_DRIFT_WAIT_NANOS = 2 * HOUR_NANOS;
  private static final long FIRST_MOMENTS_NANOS = HOUR_NANOS / 60;

  private final String id;
  private final LiveSheet sheet;
  private final RowMaker rows;
  private final Store store;
  private final List<Meter> meters;
  private final TraceRecorder recorder;
  private final TestRecord record;
  private final Block fresh;
  private final List<Check> checks = new ArrayList<>();
  private final DriftCheck driftCheck;
  private final List<ExhaustLevels> exhaust;
  private final NotchPresses presses;
  private final Set<String> voided = new HashSet<>();
  private final long startNanos;
  private Analysis analysis;
  private Sheet parsed;
  private Progress progress;
  private ObjectNode shown;
  private boolean recording = true;
  private boolean rechecked;
  private boolean drifted;
  private long stopNanos;

  /** Checks the sheet against the channels. Nothing is stored until {@link #begin()}. */
  LiveTest(
      String id,
      ObjectNode origin,
      LiveSheet sheet,
      List<String> measured,
      Calibration calibration,
      Store store,
      long now) {
    this.id = id;
    this.sheet = sheet;
    this.store = store;
    meters = calibration.meters();
    parsed = sheet.parse();
    rows =
        new RowMaker(measured, parsed.needs().notch() && !measured.contains(Channels.NOTCH), now);
    analysis = parsed.begin(rows.channels());
    recorder = new TraceRecorder(id, rows.channels(), store, now);
    record = new TestRecord(origin, rows.channels(), sheet);
    fresh = new Block(rows.channels(), 0);
    startNanos = now;
    progress = analysis.progress(parsed);
    shown = progress.toJson();
    meters.forEach(meter -> checks.addAll(meter.checksBefore(rules())));
    exhaust = meters.stream().map(ExhaustLevels::new).toList();
    presses = new NotchPresses(rows, parsed.needs().notches());
    driftCheck = new DriftCheck(calibration, rules(), sheet);
    driftCheck.askForProofOfLife(parsed);
  }

  /** A meter's readings after the test, with which the next test may open. */
  List<Check> closingChecks(Meter meter) {
    return driftCheck.readingsOf(meter);
  }

  /** Whether nothing has come of the test yet, so that an abort leaves its checks unspent. */
  boolean justStarted(long now) {
    return recording
        && now - startNanos <= FIRST_MOMENTS_NANOS
        && !rechecked
        && !analysis.begun()
        && meters.stream().allMatch(Meter::canReturnChecks);
  }

  void begin() {
    store.submit(Transaction::forgetLooseSamples);
    store.submit(record.note(checks));
    Logger.info("Test {} has started: {}", id, parsed.procedure().name());
  }

  String id() {
    return id;
  }

  MeterRules rules() {
    return parsed.needs().checks();
  }

  double pathLengthM(Meter meter) {
    return parsed.meters().get(meter.place() - 1).pathLengthM();
  }

  double standardPathM() {
    return parsed.plan().standardPathM();
  }

  boolean recording() {
    return recording;
  }

  void accept(Frame frame) {
    for (int meter = 0; meter < exhaust.size(); meter++) {
      exhaust.get(meter).accept(frame, recording);
    }
    if (recording) {
      rows.add(frame, fresh);
    }
  }

  void step(long now) {
    if (!recording) {
      return;
    }
    takeRows();
    recorder.step(now);
    if (progress.complete() || now - startNanos > LONGEST_RUN_NANOS) {
      stop(now);
    }
  }

  /** The rows are stored first, so that those on which the judging fails are in the record. */
  private void takeRows() {
    if (fresh.size() > 0) {
      recorder.add(fresh);
      analysis.accept(fresh);
      fresh.setSize(0);
      show(analysis.progress(parsed));
      progress
          .voided()
          .forEach(
              (what, why) -> {
                if (voided.add(what)) {
                  Logger.warn("{} is void: {}", what, why);
                }
              });
    }
  }

  private void show(Progress next) {
    progress = next;
    shown = next.toJson();
  }

  void stop(long now) {
    recording = false;
    stopNanos = now;
    store.submit(recorder.closePart());
    show(progress.doubting(analysis.end(parsed)));
  }

  void saveSamples() {
    recorder.saveLoose();
  }

  Optional<Double> notch(String name) {
    return presses.codeOf(name);
  }

  void setNotch(double code) {
    requireNotchByCommand();
    presses.press(code);
  }

  /** The stored rows stay as they are. The sheet names the slip, and they are judged afresh. */
  void undoNotch() {
    requireNotchByCommand();
    List<List<Double>> undone = presses.withLastUndone();
    LiveSheet draft = sheet.draft();
    draft.fillIn(UndonePresses.STRETCHES, undone);
    Sheet amended = draft.parse();
    Analysis afresh = amended.begin(rows.channels());
    recorder.replay(afresh::accept);
    Progress after = afresh.progress(amended);
    if (after.doubts().stream().anyMatch(doubt -> doubt.rule().equals(UndonePresses.HARMLESS))) {
      throw new NotNow(
          "the smoke has been over a limit at or since that press, so it stands; press the notch that the throttle is in");
    }
    presses.undoLast();
    sheet.fillIn(UndonePresses.STRETCHES, undone);
    parsed = amended;
    analysis = afresh;
    show(after);
    store.submit(record.note(checks));
  }

  private void requireNotchByCommand() {
    if (!recording || !rows.takesNotch()) {
      throw new NotNow("this test takes no notch by command now");
    }
  }

  /** Settles the doubts that stand under a key; {@code meter} is 0 for those of every meter. */
  void confirm(String key, int meter, String who) {
    List<Doubt> settled =
        progress.doubts().stream()
            .filter(
                doubt ->
                    doubt.settledBy().filter(own -> own.path().equals(key)).isPresent()
                        && (meter == 0 || doubt.meter() == meter))
            .toList();
    if (settled.isEmpty()) {
      throw new NotNow("no doubt that this would settle stands now; see the doubts in the status");
    }
    settled.forEach(doubt -> sheet.confirm(doubt, who));
    parsed = sheet.parse();
    driftCheck.askForProofOfLife(parsed);
    show(recording ? analysis.progress(parsed) : progress.doubting(analysis.end(parsed)));
    store.submit(record.note(checks));
  }

  /** The stage of a check made now. */
  Stage stageOf(Target target) {
    if (!recording) {
      return Stage.AFTER;
    }
    if (target.filter() != null || !rules().idleRechecks() || !progress.recheckAllowed()) {
      throw new NotNow(
          "a test is recording; only zero and span may be rechecked, in an idle mode of the dynamometer cycle. Stop the test first");
    }
    return Stage.RECHECK;
  }

  /** Leaves the readings of these meters out of the trace, until their check has ended. */
  void beginRecheck(List<Meter> meters, long now) {
    rechecked = true;
    meters.forEach(meter -> rows.beginBlank(meter.channel(), now));
  }

  /** Takes a finished check. The first that measured something stands, passed or failed. */
  void take(Check check) {
    if (check.stage() != Stage.RECHECK && check.stage() != Stage.AFTER) {
      return;
    }
    checks.add(check);
    if (check.stage() == Stage.AFTER) {
      driftCheck.take(check);
    } else {
      RowMaker.Blank blank = rows.endBlank(check.meter().channel(), check.endNanos());
      if (!check.finding().refused()) {
        sheet.addRecheck(check, blank);
        drifted |= !check.finding().passed();
      }
    }
    parsed = sheet.parse();
    store.submit(record.note(checks));
  }

  /** What is left of the drift check; nothing while the test records. */
  List<Need> needs() {
    return recording ? List.of() : driftCheck.due();
  }

  boolean over(long now) {
    return drifted
        || (!recording
            && (driftCheck.due().isEmpty() || now - stopNanos > LONGEST_DRIFT_WAIT_NANOS));
  }

  void interrupt(String reason) {
    sheet.set(Sheet.INTERRUPTED, reason);
  }

  TestRecord.Conclusion conclude() {
    return record.conclude(() -> analysis.finish(sheet.parse()).toJson(), recorder, checks);
  }

  /** Ends a test whose own code has thrown. */
  TestRecord.Conclusion abandon(RuntimeException fault) {
    return record.conclude(
        () -> {
          throw fault;
        },
        recorder,
        checks);
  }

  /** The checks that could be made now, and would seem to read the engine's exhaust. */
  private Stream<Need> likeExhaust() {
    Stream<Need> possible =
        recording && progress.recheckAllowed()
            ? meters.stream()
                .flatMap(
                    meter -> Stream.of(new Need(meter, Target.ZERO), new Need(meter, Target.SPAN)))
            : needs().stream();
    return possible.filter(need -> exhaust.get(need.meter().place() - 1).wouldSpoil(need.target()));
  }

  ObjectNode status(long now) {
    ObjectNode status =
        Json.object()
            .put("id", id)
            .put("procedure", parsed.procedure().name())
            .put("engine", parsed.engineId())
            .put("phase", recording ? "running" : "drift-check")
            .put("notch_by_command", rows.takesNotch())
            .put("abort_keeps_checks", justStarted(now));
    status.set("undo", recording ? presses.status() : null);
    status.putArray("like_exhaust").addAll(likeExhaust().map(Need::toJson).toList());
    status.set("elapsed_s", Json.number((now - startNanos) / 1e9, 1));
    return status.set("progress", shown);
  }
}
