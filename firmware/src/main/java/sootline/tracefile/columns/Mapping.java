package sootline.tracefile.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import sootline.input.Table;
import sootline.tracefile.cells.Decimal;

/** A sheet's {@code [trace]} table, which settles what a file leaves open. */
public final class Mapping {
  /** How a date such as 03/04/2026 is meant. */
  public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST
  }

  private final List<Wish> wishes = new ArrayList<>();
  private final Optional<DateOrder> dateOrder;
  private final Optional<Decimal> decimal;
  private final Optional<String> worksheet;
  private final OptionalDouble rateHz;
  private final OptionalInt sourceAddress;
  private final Missing missing;

  private final Table trace;
  private final Optional<Dating> dating;

  private Mapping(Table trace, Optional<Dating> dating) {
    this.trace = trace;
    this.dating = dating;
    for (String channel : Vocabulary.channels()) {
      if (trace.has(channel)) {
        wishes.add(Wish.of(trace, channel));
      }
    }
    dateOrder = trace.choice("date_order", DateOrder.class);
    decimal = trace.text("decimal").map(mark -> decimal(trace, mark));
    worksheet = trace.text("worksheet");
    rateHz = trace.number("rate_hz", 0.001, 1e6);
    int address = trace.whole("source_address", 0, 253, -1);
    sourceAddress = address < 0 ? OptionalInt.empty() : OptionalInt.of(address);
    missing = Missing.of(trace, "missing");
    trace.rejectUnknown();
  }

  public static Mapping of(Table sheet) {
    return new Mapping(sheet.table("trace"), Optional.empty());
  }

  /** The same, for a file whose times are wanted as moments of the calendar. */
  public Mapping dated(Dating how) {
    return new Mapping(trace, Optional.of(how));
  }

  public Optional<Dating> dating() {
    return dating;
  }

  public static Mapping none() {
    return of(Table.of("", Map.of()));
  }

  public Optional<DateOrder> dateOrder() {
    return dateOrder;
  }

  public Optional<Decimal> decimal() {
    return decimal;
  }

  public Optional<String> worksheet() {
    return worksheet;
  }

  /** The rows' rate, where they have no time. */
  public OptionalDouble rateHz() {
    return rateHz;
  }

  public OptionalInt sourceAddress() {
    return sourceAddress;
  }

  public Missing missing() {
    return missing;
  }

  /** Whether the sheet or the vocabulary knows a column of this name. */
  public boolean knows(String name) {
    return names(name) || Vocabulary.knows(name);
  }

  /** Whether the sheet names a column so. */
  public boolean names(String name) {
    return wishes.stream().anyMatch(wish -> wish.names(name));
  }

  List<Wish> wishes() {
    return wishes;
  }

  Optional<Wish> wish(String channel) {
    return wishes.stream().filter(wish -> wish.channel().equals(channel)).findFirst();
  }

  private static Decimal decimal(Table trace, String mark) {
    return switch (mark) {
      case ".", "point" -> Decimal.POINT;
      case ",", "comma" -> Decimal.COMMA;
      default -> throw trace.error("decimal", "must be \".\" or \",\"");
    };
  }
}
