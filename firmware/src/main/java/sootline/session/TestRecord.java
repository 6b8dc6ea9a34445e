package sootline.session;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.tinylog.Logger;
import sootline.calibration.Check;
import sootline.input.BadInput;
import sootline.json.Json;
import sootline.json.Version;
import sootline.procedure.Analysis;
import sootline.procedure.Procedure;
import sootline.procedure.Sheet;
import sootline.provisioning.Sha256;
import sootline.smoke.Block;
import sootline.smoke.Trace;
import sootline.store.History;
import sootline.store.Store;
import sootline.store.Transaction;
import sootline.store.Write;
import sootline.store.disk.StoreFailure;
import sootline.store.record.Head;
import sootline.store.record.RecordType;
import sootline.store.record.TracePart;

/** What is stored of a test besides its trace: a note while it runs, and in the end its result. */
final class TestRecord {
  private static final String RUNNING = "running-test";

  private final ObjectNode origin;
  private final List<String> channels;
  private final LiveSheet sheet;

  /** A result, and the write that stores it with the last of its trace. */
  record Conclusion(ObjectNode result, Write write) {}

  /** {@code origin} has the test's id, and when and by whom it was started. */
  TestRecord(ObjectNode origin, List<String> channels, LiveSheet sheet) {
    this.origin = origin;
    this.channels = channels;
    this.sheet = sheet;
  }

  /** Saves all that a later process needs to record the test as interrupted. */
  Write note(List<Check> checks) {
    ObjectNode note = Json.object();
    note.set("sheet", sheet.copy());
    channels.forEach(note.putArray("channels")::add);
    List<Check> frozen = List.copyOf(checks);
    return to -> to.save(RUNNING, note.set("origin", withChecks(origin, frozen, to)));
  }

  /** Whatever {@code judge} throws, the test gets a result: then a void one, which says why. */
  Conclusion conclude(Supplier<ObjectNode> judge, TraceRecorder recorder, List<Check> checks) {
    String text = sheet.text();
    Write closing = Transaction::forgetLooseSamples;
    ObjectNode judged;
    try {
      closing = recorder.closePart();
      judged = judge.get();
    } catch (BadInput e) {
      judged = sheet.unjudged("it cannot be judged by this release (" + e.getMessage() + ")");
    } catch (RuntimeException e) {
      Logger.error(e, "A test could not be judged");
      judged = sheet.unjudged("a fault of ours (" + e + "); please report it with the unit's log");
    }
    ObjectNode result = judged;
    Write lastPart = closing;
    result.setAll(origin);
    result.put("software", Version.CURRENT).put("sheet_sha256", Sha256.of(text)).put("sheet", text);
    result.set("trace", recorder.describe());
    Logger.info("Test {}: {}", origin.path("test_id").asText(), result.path("verdict").asText());
    List<Check> frozen = List.copyOf(checks);
    return new Conclusion(
        result,
        to -> {
          lastPart.apply(to);
          to.append(RecordType.RESULT, withChecks(result, frozen, to));
          to.forget(RUNNING);
        });
  }

  /** Names the checks by their seq, which they have only once their own writes have run. */
  private static ObjectNode withChecks(ObjectNode data, List<Check> checks, Transaction to) {
    ObjectNode copy = data.deepCopy();
    ArrayNode seqs = copy.withArrayProperty("checks");
    if (!copy.path("checks_stream").asText(to.stream()).equals(to.stream())) {
      seqs.removeAll();
    }
    checks.stream()
        .flatMap(check -> check.recordedAt().stream())
        .filter(head -> head.stream().equals(to.stream()))
        .map(Head::seq)
        .sorted()
        .forEach(seqs::add);
    return copy.put("checks_stream", to.stream());
  }

  /**
   * Judges what an earlier process left of its test, if it left one. This reads the whole trace.
   */
  static Optional<Conclusion> interrupted(Store store, List<Procedure> procedures) {
    History history = store.history();
    return history
        .setting(RUNNING)
        .map(
            note -> {
              ObjectNode origin = note.withObjectProperty("origin");
              List<String> channels = TracePart.channels(note);
              LiveSheet sheet = new LiveSheet(note.withObjectProperty("sheet"), procedures);
              sheet.set(Sheet.INTERRUPTED, "the unit restarted");
              return new TestRecord(origin, channels, sheet).judgeStored(store);
            });
  }

  static boolean anyInterrupted(Store store) {
    return store.history().setting(RUNNING).isPresent();
  }

  private Conclusion judgeStored(Store store) {
    String id = origin.path("test_id").asText();
    TraceRecorder recorder = new TraceRecorder(id, channels, store, 0);
    Trace stored = store.history().traceSoFar(id, channels);
    Block loose = new Block(channels, 0);
    try {
      stored.read(recorder::takeStored);
      loose.addAll(store.history().looseSamples(channels));
    } catch (StoreFailure later) {
      throw later;
    } catch (RuntimeException damaged) {
      return conclude(
          () -> {
            throw damaged;
          },
          recorder,
          List.of());
    }
    recorder.add(loose);
    return conclude(
        () -> {
          Sheet parsed = sheet.parse();
          Analysis analysis = parsed.begin(channels);
          stored.read(analysis::accept);
          analysis.accept(loose);
          return analysis.finish(parsed).toJson();
        },
        recorder,
        List.of());
  }
}
