package sootline.session;

import com.fasterxml.jackson.databind.node.ObjectNode;
import sootline.command.Catalogue;
import sootline.command.Request;
import sootline.input.Table;
import sootline.json.Json;
import sootline.monitor.Alarms;
import sootline.store.History;
import sootline.store.Store;
import sootline.store.record.RecordType;

/** The sheets that technicians keep on the unit, by name. */
final class SavedEngines {
  private static final int LONGEST_NAME = 100;
  private static final int MOST_CHARACTERS = 250_000;

  private final Store store;
  private final Readiness readiness;
  private ObjectNode engines = Json.object();

  SavedEngines(Store store, Readiness readiness) {
    this.store = store;
    this.readiness = readiness;
  }

  void addCommands(Catalogue catalogue) {
    catalogue.add("save-engine", this::save);
    catalogue.add("delete-engine", this::delete);
  }

  void restore() {
    engines = store.history().engines();
  }

  private void save(Request request) {
    Table arguments = request.arguments();
    String name = name(arguments);
    ObjectNode next = engines.deepCopy().set(name, GivenSheet.in(arguments));
    if (Json.write(next).length() > MOST_CHARACTERS) {
      throw arguments.error("sheet", "does not fit; delete engines that are no longer tested");
    }
    replace(next, "engine-saved", name, request);
  }

  private void delete(Request request) {
    String name = name(request.arguments());
    if (!engines.has(name)) {
      throw request.arguments().error("name", "is not that of a saved engine; check its spelling");
    }
    replace(engines.deepCopy().without(name), "engine-deleted", name, request);
  }

  private static String name(Table arguments) {
    String name = arguments.requireText("name", "name the engine").strip();
    if (name.isEmpty() || name.length() > LONGEST_NAME) {
      throw arguments.error("name", "must have 1 to " + LONGEST_NAME + " characters");
    }
    return name;
  }

  /** A saved sheet can hold limits, so each change is a record that names who made it. */
  private void replace(ObjectNode next, String change, String name, Request request) {
    request.arguments().rejectUnknown();
    readiness.requireStorage();
    engines = next;
    ObjectNode event =
        Alarms.event(
            change,
            name,
            "The saved engine " + name + (next.has(name) ? " was saved" : " was deleted"),
            request.who());
    store.submit(
        to -> {
          to.save(History.ENGINES, next);
          to.append(RecordType.ALARM, event);
        });
  }

  /** Stores the engines again, as a new database needs. */
  void saveAll() {
    ObjectNode all = engines;
    store.submit(to -> to.save(History.ENGINES, all));
  }
}
