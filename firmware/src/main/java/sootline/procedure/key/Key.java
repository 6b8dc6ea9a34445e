package sootline.procedure.key;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import sootline.input.BadInput;
import sootline.input.Table;
import sootline.input.Toml;
import sootline.smoke.Decimals;

/** One key of a sheet: its name, label, units, range, default and help. It never changes. */
public final class Key<T> {
  /** Who fills a key in. */
  public enum Filler {
    PERSON,
    /** A person for a recorded trace, and the unit in a live test. */
    EITHER,
    UNIT
  }

  /** Reads a key that is present; {@code converted} turns a typed figure into the declared unit. */
  @FunctionalInterface
  public interface Parser<T> {
    T read(Table table, String key, DoubleUnaryOperator converted);
  }

  private final Group group;
  private final String stem;
  private final String label;
  private final Measure held;
  private final Parser<T> parser;
  private T absent;
  private List<Measure> measures;
  private List<String> choices = List.of();
  private String example = "";
  private String help = "";
  private String need = "";
  private boolean prominent;
  private Filler filler = Filler.PERSON;
  private Group.Life life;

  private Key(Group group, String stem, String label, Measure held, T absent, Parser<T> parser) {
    this.group = group;
    this.stem = stem;
    this.label = label;
    this.held = held;
    this.absent = absent;
    this.parser = parser;
    measures = List.of(held);
    life = group.life();
  }

  /** A key with a parser of its own, such as a list. */
  public static <T> Key<T> of(
      Group group, String stem, String label, Measure held, T absent, Parser<T> parser) {
    return new Key<>(group, stem, label, held, absent, parser);
  }

  /** A number, which is NaN when it is absent. Its range is in the declared unit. */
  public static Key<Double> figure(
      Group group, String stem, String label, Measure held, double min, double max) {
    return of(
        group,
        stem,
        label,
        held,
        Double.NaN,
        (table, key, converted) -> {
          double offset = converted.applyAsDouble(0);
          double scale = converted.applyAsDouble(1) - offset;
          double low = Decimals.round((min - offset) / scale, 3);
          double high = Decimals.round((max - offset) / scale, 3);
          return converted.applyAsDouble(table.number(key, low, high).orElseThrow());
        });
  }

  /** A whole number, which is NaN when it is absent. */
  public static Key<Double> whole(Group group, String name, String label, int min, int max) {
    return of(
        group,
        name,
        label,
        Measure.NONE,
        Double.NaN,
        (table, key, unused) -> (double) table.whole(key, min, max, 0));
  }

  /** Empty when it is absent. */
  public static Key<String> text(Group group, String name, String label, String example) {
    return of(
            group,
            name,
            label,
            Measure.NONE,
            "",
            (table, key, unused) -> table.text(key).filter(text -> !text.isBlank()).orElse(""))
        .example('"' + example + '"');
  }

  public static Key<Boolean> flag(Group group, String name, String label) {
    return of(
            group, name, label, Measure.NONE, false, (table, key, unused) -> table.flag(key, false))
        .example("false");
  }

  /** A person's word that settles a doubt. It holds for one test. */
  public static Key<Boolean> confirmation(Group group, String name, String label, String that) {
    return flag(group, name, label).help("only if you have made sure that " + that).ofTheDay();
  }

  public static Key<Optional<LocalDate>> date(Group group, String name, String label) {
    return Key.<Optional<LocalDate>>of(
            group,
            name,
            label,
            Measure.NONE,
            Optional.empty(),
            (table, key, unused) -> table.date(key))
        .example("2026-03-31");
  }

  /** One of an enum's constants. */
  public static <E extends Enum<E>> Key<E> choice(Group group, String name, String label, E usual) {
    Class<E> type = usual.getDeclaringClass();
    return of(
            group,
            name,
            label,
            Measure.NONE,
            usual,
            (table, key, unused) -> table.choice(key, type).orElseThrow())
        .example('"' + Table.word(usual) + '"')
        .changed(key -> key.choices = Stream.of(type.getEnumConstants()).map(Table::word).toList());
  }

  /** The units that it may be typed in, the usual one first. */
  public Key<T> typedIn(Measure... all) {
    return changed(key -> key.measures = List.of(all));
  }

  /** A value as TOML, in the usual unit. */
  public Key<T> example(Object toml) {
    return changed(key -> key.example = toml.toString());
  }

  public Key<T> byDefault(T value) {
    return example(value instanceof Double figure ? Decimals.text(figure, 6) : value)
        .changed(key -> key.absent = value);
  }

  public Key<T> help(String words) {
    return changed(key -> key.help = words);
  }

  /** Reading it fails when it is absent; {@code cure} ends that error. */
  public Key<T> required(String cure) {
    return changed(key -> key.need = cure);
  }

  /** The form shows it unfolded, though a sheet may go without. */
  public Key<T> prominent() {
    return changed(key -> key.prominent = true);
  }

  public boolean isProminent() {
    return prominent;
  }

  public Key<T> filledBy(Filler who) {
    return changed(key -> key.filler = who);
  }

  public Key<T> ofTheDay() {
    return changed(key -> key.life = Group.Life.ONE_TEST);
  }

  public Group group() {
    return group;
  }

  public String label() {
    return label;
  }

  /** The unit that it is read in. */
  public String unit() {
    return held.symbol();
  }

  public List<Measure> measures() {
    return measures;
  }

  /** Its name in each of its units. */
  public List<String> names() {
    return measures.stream().map(measure -> stem + measure.suffix()).toList();
  }

  /** Its usual name. */
  public String name() {
    return stem + measures.get(0).suffix();
  }

  /** Such as {@code engine.rated_power_hp}. */
  public String path() {
    return group.pathOf(name());
  }

  public List<String> choices() {
    return choices;
  }

  public String exampleToml() {
    return example;
  }

  public Object exampleValue() {
    return Toml.parse(name(), "value = " + example).value("value").orElseThrow();
  }

  public String hint() {
    return help;
  }

  public boolean isRequired() {
    return !need.isEmpty();
  }

  public Filler filler() {
    return filler;
  }

  public Group.Life life() {
    return life;
  }

  /** Its value where a sheet lacks it. */
  public T absent() {
    return absent;
  }

  /** Whether what a table gives under it is sound by itself. */
  public boolean takes(Table table) {
    try {
      read(table);
      return true;
    } catch (BadInput fault) {
      return false;
    }
  }

  /** The units that a table gives it in. */
  List<Measure> givenIn(Table table) {
    return measures.stream().filter(measure -> table.has(stem + measure.suffix())).toList();
  }

  String nameIn(Measure measure) {
    return stem + measure.suffix();
  }

  T read(Table table) {
    List<Measure> given = givenIn(table);
    if (given.isEmpty() && isRequired()) {
      String others = String.join(" or ", names().subList(1, measures.size()));
      throw table.missing(name(), need + (others.isEmpty() ? "" : " (or " + others + ")"));
    }
    T value = given.isEmpty() ? absent : read(table, given.get(0));
    for (Measure other : given.stream().skip(1).toList()) {
      if (!(value instanceof Double first
          && read(table, other) instanceof Double second
          && Math.abs(first - second) <= 0.002 * Math.abs(first))) {
        throw table.error(
            nameIn(other), "repeats " + nameIn(given.get(0)) + "; give only one of them");
      }
    }
    return value;
  }

  private T read(Table table, Measure typed) {
    return parser.read(table, nameIn(typed), figure -> typed.to(held, figure));
  }

  private Key<T> changed(Consumer<Key<T>> change) {
    Key<T> copy = new Key<>(group, stem, label, held, absent, parser);
    copy.measures = measures;
    copy.choices = choices;
    copy.example = example;
    copy.help = help;
    copy.need = need;
    copy.prominent = prominent;
    copy.filler = filler;
    copy.life = life;
    change.accept(copy);
    return copy;
  }
}
