package sootline.setup;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tinylog.Logger;
import sootline.json.Json;
import sootline.monitor.Alarms;
import sootline.provisioning.Edit;
import sootline.provisioning.SettingsTable;
import sootline.provisioning.UnitSettings;
import sootline.store.Store;
import sootline.store.disk.StoreFailure;
import sootline.store.record.RecordType;

/** Records each change of the settings, whether it came from the page or from the file. */
final class SettingsLog {
  private static final String SAVED = "settings";

  private final Store store;
  private boolean compared;

  SettingsLog(Store store) {
    this.store = store;
  }

  /** Once the store can be read, records what differs from the settings that it knew last. */
  void compareOnce(UnitSettings present) {
    if (compared || !store.state().writable()) {
      return;
    }
    try {
      Optional<ObjectNode> saved = store.history().setting(SAVED);
      compared = true;
      Map<String, Object> open = present.withoutSecrets();
      List<Edit> edits = Edit.between(saved.<Map<?, ?>>map(Json::plain).orElse(open), open);
      if (!edits.isEmpty()) {
        record("settings-changed", "The unit started with other settings", edits, present, "start");
      } else if (saved.isEmpty()) {
        JsonNode state = Json.tree(open);
        store.submit(to -> to.save(SAVED, state));
      }
    } catch (StoreFailure e) {
      Logger.debug(e, "The stored settings cannot be read yet");
    }
  }

  void record(String name, String words, List<Edit> edits, UnitSettings after, String by) {
    String groups =
        edits.stream()
            .map(edit -> SettingsTable.groupOf(edit.table()))
            .distinct()
            .collect(Collectors.joining(", "));
    ObjectNode event =
        Alarms.event(
            name,
            groups,
            words
                + ". "
                + edits.stream()
                    .map(Edit::withoutSecrets)
                    .map(SettingsTable::words)
                    .collect(Collectors.joining("; ")),
            by);
    ArrayNode changes = event.putArray("changes");
    for (Edit edit : edits) {
      Edit open = edit.withoutSecrets();
      ObjectNode change = changes.addObject().put("key", open.key());
      change.set("from", open.was().map(Json::tree).orElse(null));
      change.set("to", open.value().map(Json::tree).orElse(null));
    }
    JsonNode state = Json.tree(after.withoutSecrets());
    Logger.info("{}: {}, by {}", words, groups, by);
    store.submit(
        to -> {
          to.append(RecordType.ALARM, event);
          to.save(SAVED, state);
        });
  }
}
