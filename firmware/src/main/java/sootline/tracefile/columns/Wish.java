package sootline.tracefile.columns;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import sootline.input.BadInput;
import sootline.input.Table;
import sootline.tracefile.cells.Words;

/**
 * What a sheet says of one channel.
 *
 * @param column a name, or a number from 1; empty leaves the search to us
 * @param clock the column of its own time, by name or number
 * @param unwanted the channel is to be left out
 */
record Wish(
    Table owner,
    String channel,
    Optional<Object> column,
    Optional<Object> clock,
    boolean unwanted,
    Optional<ColumnUnit> unit,
    Optional<Quantity> quantity,
    double scale,
    double offset) {

  private static final int COLUMNS_LISTED = 12;

  /** Reads {@code speed = "N"}, {@code speed = 3}, {@code speed = false} or a table. */
  static Wish of(Table trace, String channel) {
    Object value = trace.value(channel).orElseThrow();
    if (!(value instanceof Map)) {
      boolean unwanted = value.equals(false);
      Optional<Object> column = unwanted ? Optional.empty() : Optional.of(column(trace, channel));
      return new Wish(
          trace,
          channel,
          column,
          Optional.empty(),
          unwanted,
          Optional.empty(),
          Optional.empty(),
          1,
          0);
    }
    Table table = trace.table(channel);
    List<Term> terms = Vocabulary.termsOf(channel);
    Optional<Quantity> quantity = table.choice("quantity", Quantity.class);
    if (quantity.isPresent()
        && terms.stream().noneMatch(term -> term.quantity() == quantity.get())) {
      throw table.error("quantity", "does not apply to " + channel + "; remove it");
    }
    List<ColumnUnit.Dimension> dimensions =
        terms.stream()
            .filter(term -> quantity.isEmpty() || term.quantity() == quantity.get())
            .map(Term::dimension)
            .distinct()
            .toList();
    Optional<ColumnUnit> unit = table.text("unit").map(text -> unit(table, text, dimensions));
    return new Wish(
        trace,
        channel,
        table.has("column") ? Optional.of(column(table, "column")) : Optional.empty(),
        table.has(Vocabulary.TIME) ? Optional.of(column(table, Vocabulary.TIME)) : Optional.empty(),
        false,
        unit,
        quantity,
        table.number("scale", -1e9, 1e9).orElse(1),
        table.number("offset", -1e9, 1e9).orElse(0));
  }

  /** Such as {@code "Time", "Opacity"}, for a message. */
  static String list(List<Column> columns) {
    String names =
        columns.stream()
            .limit(COLUMNS_LISTED)
            .map(each -> each.name().isEmpty() ? each.mention() : Words.quoted(each.name()))
            .collect(Collectors.joining(", "));
    return columns.size() > COLUMNS_LISTED ? names + ", ..." : names;
  }

  /** Whether this is the column's name, with or without its unit. */
  boolean names(String name) {
    return names(column, name);
  }

  private static boolean names(Optional<Object> column, String name) {
    if (!(column.orElse(0) instanceof String wanted)) {
      return false;
    }
    String key = Label.squeeze(wanted);
    return wanted.equals(name)
        || (!key.isEmpty()
            && (key.equals(Label.squeeze(name)) || key.equals(Label.of(name).key())));
  }

  /** The column that the sheet names, if it names one. */
  Optional<Column> find(List<Column> columns) {
    return find(column, columns);
  }

  Optional<Column> findClock(List<Column> columns) {
    return find(clock, columns);
  }

  private Optional<Column> find(Optional<Object> column, List<Column> columns) {
    if (column.isEmpty()) {
      return Optional.empty();
    }
    List<Column> found =
        columns.stream()
            .filter(
                each -> column.get().equals(each.name()) || column.get().equals(each.index() + 1))
            .toList();
    if (found.isEmpty()) {
      found = columns.stream().filter(each -> names(column, each.name())).toList();
    }
    if (found.isEmpty()) {
      throw error("names no column of the trace; give one of " + list(columns));
    }
    if (found.size() > 1) {
      throw error("fits several columns; give its number, such as " + (found.get(0).index() + 1));
    }
    return Optional.of(found.get(0));
  }

  BadInput error(String problem) {
    return owner.error(channel, problem);
  }

  private static Object column(Table table, String key) {
    Object value = table.value(key).orElseThrow();
    if (value instanceof Boolean) {
      throw table.error(key, "must be a column's name in quotes, or its number");
    }
    return value instanceof Number ? table.whole(key, 1, 1000, 1) : table.text(key).orElseThrow();
  }

  private static ColumnUnit unit(Table table, String text, List<ColumnUnit.Dimension> dimensions) {
    String choices =
        dimensions.stream().map(ColumnUnit.Dimension::symbols).collect(Collectors.joining(", "));
    String cure = choices.isEmpty() ? "remove it" : "give one of " + choices;
    return ColumnUnit.of(text)
        .filter(unit -> dimensions.contains(unit.dimension()))
        .orElseThrow(() -> table.error("unit", "is " + Words.quoted(text) + "; " + cure));
  }
}
