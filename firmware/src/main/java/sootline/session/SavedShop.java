package sootline.session;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import sootline.command.Catalogue;
import sootline.command.Request;
import sootline.json.Json;
import sootline.monitor.Alarms;
import sootline.procedure.Procedure;
import sootline.store.History;
import sootline.store.Store;
import sootline.store.record.RecordType;

/** What a shop enters once for all its vehicles, as part of a sheet. */
final class SavedShop {
  private static final String TABLE = "shop";

  private final Store store;
  private final Readiness readiness;
  private final List<Procedure> procedures;
  private ObjectNode saved = Json.object();

  SavedShop(Store store, Readiness readiness, List<Procedure> procedures) {
    this.store = store;
    this.readiness = readiness;
    this.procedures = procedures;
  }

  void addCommands(Catalogue catalogue) {
    catalogue.add("save-shop", this::save);
  }

  void restore() {
    saved = store.history().setting(History.SHOP).orElseGet(Json::object);
  }

  /** A vehicle's sheet that names no shop gets this one. */
  ObjectNode addedTo(ObjectNode sheet) {
    String name = sheet.path("procedure").asText().strip();
    boolean ofAVehicle =
        procedures.stream()
            .anyMatch(each -> each.name().equalsIgnoreCase(name) && each.lane().isPresent());
    return ofAVehicle && saved.has(TABLE) && !sheet.has(TABLE)
        ? sheet.deepCopy().set(TABLE, saved.get(TABLE))
        : sheet;
  }

  /** It can name the jurisdiction, so each change is a record that says who made it. */
  private void save(Request request) {
    ObjectNode next = GivenSheet.in(request.arguments());
    request.arguments().rejectUnknown();
    readiness.requireStorage();
    if (!next.equals(saved)) {
      saved = next;
      ObjectNode event =
          Alarms.event("shop-saved", TABLE, "The shop's details were saved", request.who());
      store.submit(
          to -> {
            to.save(History.SHOP, next);
            to.append(RecordType.ALARM, event);
          });
    }
  }

  /** As a new database needs. */
  void saveAgain() {
    ObjectNode all = saved;
    store.submit(to -> to.save(History.SHOP, all));
  }
}
