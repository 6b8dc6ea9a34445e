package sootline.tracefile.columns;

import com.fasterxml.jackson.databind.node.ObjectNode;
import sootline.input.Table;
import sootline.json.Json;

/**
 * A column, and the channel that it is read as.
 *
 * @param scale with the offset, turns the file's number into one in the unit
 */
public record Use(
    Column column,
    String channel,
    Quantity quantity,
    ColumnUnit unit,
    Origin unitFrom,
    double scale,
    double offset) {

  /** Who said what the unit is. */
  public enum Origin {
    FILE,
    SHEET,
    ASSUMED
  }

  /** A column that holds the channel itself, in a unit that its format fixes. */
  public static Use of(Column column, String channel, ColumnUnit unit) {
    return new Use(column, channel, Quantity.DIRECT, unit, Origin.FILE, 1, 0);
  }

  public Use in(ColumnUnit other) {
    return new Use(column, channel, quantity, other, unitFrom, scale, offset);
  }

  /** A number of the file in the standard unit of its quantity. */
  public double toStandard(double number) {
    return unit.toStandard(number * scale + offset);
  }

  /** Whether the file's numbers are the channel's values as they stand. */
  public boolean isAsWritten() {
    return quantity == Quantity.DIRECT && toStandard(0) == 0 && toStandard(1) == 1;
  }

  public ObjectNode toJson() {
    ObjectNode json = Json.object().put("name", column.name()).put("column", column.index() + 1);
    json.put("channel", channel).put("unit", unit.symbol()).put("unit_from", Table.word(unitFrom));
    if (quantity != Quantity.DIRECT) {
      json.put("quantity", Table.word(quantity));
    }
    if (scale != 1 || offset != 0) {
      json.put("scale", scale).put("offset", offset);
    }
    return json;
  }
}
