package sootline.procedure.key;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sootline.input.BadInput;
import sootline.input.Table;

/** What a sheet, or one of its repeated tables, says under a procedure's keys. */
public final class Entries {
  private final Table table;
  private final Group group;
  private final Set<String> declared;
  private final Information information;

  private Entries(Table table, Group group, Set<String> declared, Information information) {
    this.table = table;
    this.group = group;
    this.declared = declared;
    this.information = information;
  }

  /** Checks each of these keys that the sheet gives, and notes it for the result. */
  public static Entries of(Table sheet, List<Key<?>> keys) {
    Set<String> declared = keys.stream().map(Key::path).collect(Collectors.toSet());
    Entries entries = new Entries(sheet, Group.SHEET, declared, new Information());
    for (Key<?> key : keys) {
      List<Table> tables = entries.tablesOf(key.group());
      for (int i = 0; i < tables.size(); i++) {
        entries.information.add(key, tables.get(i), i + 1);
      }
    }
    return entries;
  }

  /** A key's value in its declared unit. One that this procedure does not take has its default. */
  public <T> T get(Key<T> key) {
    return declared.contains(key.path()) ? key.read(tableOf(key.group())) : key.absent();
  }

  public boolean has(Key<?> key) {
    return declared.contains(key.path()) && !key.givenIn(tableOf(key.group())).isEmpty();
  }

  /** Whether the sheet gives a figure in this unit. */
  public boolean isIn(Key<Double> key, Measure measure) {
    return has(key) && key.givenIn(tableOf(key.group())).contains(measure);
  }

  /** A figure, or another where the sheet lacks it. */
  public double getOr(Key<Double> key, double otherwise) {
    return has(key) ? get(key) : otherwise;
  }

  /** Each table of a repeated group, of which there may be so many. */
  public List<Entries> each(Group repeated, int most) {
    List<Table> tables = tablesOf(repeated);
    if (tables.size() > most) {
      throw error(repeated, "has " + tables.size() + " tables; give at most " + most);
    }
    return tables.stream().map(one -> new Entries(one, repeated, declared, information)).toList();
  }

  /** An error that names the key as it was typed. */
  public BadInput error(Key<?> key, String problem) {
    Table own = tableOf(key.group());
    return own.error(
        key.givenIn(own).stream().findFirst().map(key::nameIn).orElse(key.name()), problem);
  }

  public BadInput error(Group about, String problem) {
    return tableOf(Objects.requireNonNull(about.parent())).error(about.name(), problem);
  }

  public Information information() {
    return information;
  }

  private Table tableOf(Group wanted) {
    return wanted.equals(group)
        ? table
        : tableOf(Objects.requireNonNull(wanted.parent(), "a key of another table"))
            .table(wanted.name());
  }

  private List<Table> tablesOf(Group wanted) {
    if (wanted.equals(group)) {
      return List.of(table);
    }
    return tablesOf(Objects.requireNonNull(wanted.parent(), "a key of another table")).stream()
        .flatMap(
            outer ->
                wanted.repeats()
                    ? outer.tables(wanted.name()).stream()
                    : Stream.of(outer.table(wanted.name())))
        .toList();
  }
}
