package sootline.procedure;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import sootline.input.Table;
import sootline.json.Json;
import sootline.smoke.Channels;

/**
 * One {@code [[meter]]} of a sheet.
 *
 * @param pathLengthM NaN for a filter-type meter
 * @param warmUpMin NaN when it was not recorded
 * @param steadyReadingConfirmed someone has made sure that an unchanging reading is true
 */
public record SheetMeter(
    int number,
    String channel,
    Kind kind,
    double pathLengthM,
    Optional<String> approval,
    double warmUpMin,
    Optional<LocalDate> calibrated,
    boolean steadyReadingConfirmed,
    Checks before,
    Checks after,
    List<Recheck> rechecks) {

  private static final int MOST_METERS = 9;

  /** How a meter sees the exhaust. */
  public enum Kind {
    FULL_FLOW,
    PARTIAL_FLOW,
    FILTER
  }

  /** Opacimeters take the opacity channels in the sheet's order. */
  static List<SheetMeter> allOf(Table sheet, Information information) {
    List<Table> tables = sheet.tables("meter");
    if (tables.isEmpty()) {
      throw sheet.missing("meter", "add a [[meter]] table with its path_length_m");
    }
    if (tables.size() > MOST_METERS) {
      throw sheet.error("meter", "has " + tables.size() + " tables; give at most " + MOST_METERS);
    }
    List<SheetMeter> meters = new ArrayList<>();
    int opacimeters = 0;
    for (Table table : tables) {
      Kind kind = table.choice("kind", Kind.class).orElse(Kind.FULL_FLOW);
      if (kind == Kind.FILTER && opacimeters < meters.size()) {
        throw table.error("kind", "names a second filter-type meter; give each its own test");
      }
      String channel = kind == Kind.FILTER ? Channels.FSN : Channels.opacity(++opacimeters);
      int number = meters.size() + 1;
      meters.add(of(number, channel, kind, information.group("Meter " + number, table)));
    }
    return List.copyOf(meters);
  }

  private static SheetMeter of(int number, String channel, Kind kind, Information.Group items) {
    Table table = items.table();
    items.text("model", "Model");
    items.text("serial", "Serial number");
    if (kind != Kind.FILTER) {
      table.requireNumber("path_length_m", 0.005, 10, "give the beam's length in the smoke");
    }
    Optional<LocalDate> calibrated = table.date("calibrated");
    calibrated.ifPresent(date -> items.note("Calibrated", date.toString()));
    return new SheetMeter(
        number,
        channel,
        kind,
        items.number("path_length_m", "Optical path length", "m", 0.005, 10),
        items.text("approval", "Approval"),
        items.number("warm_up_min", "Powered before the test", "min", 0, 1e9),
        calibrated,
        items.flag("steady_reading_confirmed", "Unchanging reading confirmed"),
        Checks.of(table.table("before")),
        Checks.of(table.table("after")),
        table.tables("recheck").stream()
            .map(Recheck::of)
            .sorted(Comparator.comparingDouble(Recheck::startS))
            .toList());
  }

  /** How messages name this meter: not at all when it is the only one. */
  public String nameAmong(List<SheetMeter> meters) {
    return meters.size() == 1 ? "" : "meter " + number;
  }

  ObjectNode toJson() {
    ObjectNode json = Json.object().put("channel", channel).put("kind", Table.word(kind));
    json.set("path_length_m", Json.number(pathLengthM, 6));
    json.set("before", before.toJson());
    json.set("after", after.toJson());
    ArrayNode list = json.putArray("rechecks");
    rechecks.forEach(recheck -> list.add(recheck.toJson()));
    return json;
  }
}
