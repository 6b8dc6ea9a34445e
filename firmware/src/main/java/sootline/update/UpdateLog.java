package sootline.update;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.tinylog.Logger;
import sootline.json.Json;
import sootline.monitor.Alarms;
import sootline.store.Store;
import sootline.store.disk.StoreFailure;
import sootline.store.record.RecordType;

/**
 * Records who asked for an update, and once each how one ended, whichever system is running by
 * then.
 */
final class UpdateLog {
  private static final String SAVED = "update";

  private static final String ASKED = "update-asked";

  private final Store store;
  private String recorded = "";

  UpdateLog(Store store) {
    this.store = store;
  }

  void asked(String id, String sha256, boolean older, String by) {
    ObjectNode event =
        Alarms.event(ASKED, id, "An update was received", by)
            .put("sha256", sha256)
            .put("older", older);
    store.submit(
        to -> {
          to.append(RecordType.ALARM, event);
          to.save(ASKED, event);
        });
  }

  /** At the start: closes the account of a bundle that a restart took before root had it. */
  void lookBack(SystemState system) {
    try {
      askedId()
          .filter(id -> !id.equals(system.id()))
          .ifPresent(
              id ->
                  refused(
                      system.refusing(
                          id, "the unit restarted before it was installed; send it again"),
                      "unit"));
    } catch (StoreFailure e) {
      Logger.debug(e, "The last request for an update cannot be read");
    }
  }

  private Optional<String> askedId() {
    return store.history().setting(ASKED).map(asked -> asked.path("subject").asText());
  }

  /** Says whether the outcome, if there is one, has been handed to the store. */
  boolean follow(SystemState system) {
    String mark = system.id() + " " + system.state();
    if (system.outcome().isEmpty() || mark.equals(recorded)) {
      return true;
    }
    if (!store.state().writable()) {
      return false;
    }
    try {
      ObjectNode state = Json.object().put("recorded", mark);
      if (store.history().setting(SAVED).filter(state::equals).isEmpty()) {
        ObjectNode event = event(system, "unit");
        boolean answersTheRequest = askedId().filter(system.id()::equals).isPresent();
        store.submit(
            to -> {
              to.append(RecordType.ALARM, event);
              to.save(SAVED, state);
              if (answersTheRequest) {
                to.forget(ASKED);
              }
            });
      }
      recorded = mark;
      return true;
    } catch (StoreFailure e) {
      Logger.debug(e, "The last update's record cannot be read yet");
      return false;
    }
  }

  /** For a bundle that root never saw. */
  void refused(SystemState refusal, String by) {
    ObjectNode event = event(refusal, by);
    store.submit(
        to -> {
          to.append(RecordType.ALARM, event);
          to.forget(ASKED);
        });
  }

  private static ObjectNode event(SystemState system, String by) {
    String message = system.outcome().orElseThrow();
    Logger.info("{}", message);
    return Alarms.event("update-" + system.state(), system.id(), message, by)
        .put("from", system.from())
        .put("to", system.to());
  }
}
