package sootline.procedure.field;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import sootline.json.Json;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Group;
import sootline.procedure.key.Key;
import sootline.procedure.key.Measure;
import sootline.smoke.Names;

/** The vehicle of a sheet, and those who test it. */
record Vehicle(Entries sheet) {
  private static final Group VEHICLE = Group.SHEET.table("vehicle", "Vehicle", "Vehicle and owner");
  private static final Group SHOP = Group.SHEET.table("shop", "Shop", "The shop");

  static final Key<String> PLATE = Key.text(VEHICLE, "plate", "Plate", "ABC 1234").prominent();
  static final Key<String> VIN = Key.text(VEHICLE, "vin", "VIN", "17 characters").prominent();
  static final Key<String> BROADCAST_VIN =
      Key.text(VEHICLE, "broadcast_vin", "VIN on the engine's bus", "").filledBy(Key.Filler.UNIT);
  static final Key<String> INSPECTOR_NUMBER =
      Key.text(Group.TEST, "inspector_number", "Inspector's number", "licence or badge");
  static final Key<Double> OIL =
      Key.figure(Group.ENGINE, "oil_temp", "Oil temperature", Measure.CELSIUS, -50, 200)
          .typedIn(Measure.CELSIUS, Measure.FAHRENHEIT)
          .example(85)
          .help("if no source gives it")
          .ofTheDay();

  static final List<Key<?>> OWN_KEYS =
      List.of(
          PLATE,
          VIN,
          Key.text(VEHICLE, "state", "State or country", "of the plate"),
          Key.text(VEHICLE, "model", "Make and model", "make and model"),
          Key.text(VEHICLE, "owner", "Owner", "name"),
          Key.text(VEHICLE, "odometer", "Odometer", "212,400 mi").ofTheDay());

  static final List<Key<?>> SHOP_KEYS =
      List.of(
          Key.text(SHOP, "name", "Shop's name", "name"),
          Key.text(SHOP, "address", "Address", "street and town"),
          Key.text(SHOP, "phone", "Phone", "number"),
          Key.text(SHOP, "licence", "Shop's licence", "number"));

  /** What stands for the engine's serial number where the sheet has none. */
  String name() {
    return sheet.get(PLATE).isEmpty() ? sheet.get(VIN) : sheet.get(PLATE);
  }

  List<String> warnings() {
    String vin = sheet.get(VIN);
    String broadcast = sheet.get(BROADCAST_VIN);
    List<String> warnings = new ArrayList<>();
    if (!vin.isEmpty()) {
      Vin.oddity(vin).ifPresent(warnings::add);
    }
    if (!broadcast.isEmpty() && !Names.bare(broadcast).equals(Names.bare(vin))) {
      warnings.add("the engine's bus gives another VIN, " + broadcast);
    }
    return warnings;
  }

  ObjectNode toJson() {
    return Json.object().put("plate", sheet.get(PLATE).strip()).put("vin", sheet.get(VIN).strip());
  }
}
