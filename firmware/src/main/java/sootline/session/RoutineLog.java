package sootline.session;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import sootline.calibration.Meter;
import sootline.input.Table;
import sootline.json.Json;
import sootline.stack.qa.Assessment;
import sootline.stack.qa.Duties;
import sootline.store.Store;
import sootline.store.record.RecordType;

/**
 * Keeps what a stack's routines came to, and so what is due and whether the meter is in control.
 */
final class RoutineLog {
  private static final String SAVED = "stack-checks";

  private final Store store;
  private final Meter meter;
  private final Duties duties;
  private @Nullable JsonNode last;
  private long count;

  RoutineLog(Store store, Meter meter, Duties duties) {
    this.store = store;
    this.meter = meter;
    this.duties = duties;
  }

  long nextId() {
    return count + 1;
  }

  @Nullable JsonNode last() {
    return last;
  }

  void record(Assessment assessment) {
    count = assessment.id();
    duties.note(assessment);
    holdMeter();
    last = assessment.toJson();
    commit(Optional.of(last), Optional.empty());
    Logger.info("The {}: {}", assessment.kind().noun(), Table.word(assessment.outcome()));
  }

  private void holdMeter() {
    meter.holdOutOfControl(duties.failed().stream().map(each -> each.kind().noun()).toList());
  }

  /** Commits the state, with the routine that is under way as a restart would leave it. */
  void save(Optional<Assessment> unfinished) {
    commit(Optional.empty(), unfinished);
  }

  private void commit(Optional<JsonNode> entry, Optional<Assessment> unfinished) {
    ObjectNode state = duties.saved().put("count", count);
    state.set("last", last);
    unfinished.ifPresent(open -> state.set("unfinished", open.toJson()));
    store.submit(
        to -> {
          if (entry.isPresent()) {
            to.append(RecordType.LOGBOOK, entry.get());
          }
          to.save(SAVED, state);
        });
  }

  /** A restart ends a routine as it stood, so that pulling the plug undoes no failure. */
  void restore() {
    JsonNode saved = store.history().setting(SAVED).orElseGet(Json::object);
    duties.restore(saved);
    count = saved.path("count").asLong();
    last = saved.get("last");
    holdMeter();
    Assessment.of(saved.path("unfinished")).ifPresent(this::record);
  }
}
