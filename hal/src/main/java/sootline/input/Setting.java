package sootline.input;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * One key of the configuration: its label, unit, range, default and help. Its value is read through
 * it, and the page's form is drawn from it.
 */
public final class Setting {
  private final String key;
  private final Map<String, Object> form = new LinkedHashMap<>();
  private final double min;
  private final double max;
  private final List<Setting> members;

  private Setting(
      String key, Map<String, Object> form, double min, double max, List<Setting> members) {
    this.key = key;
    this.form.putAll(form);
    this.min = min;
    this.max = max;
    this.members = members;
  }

  private static Setting of(String kind, String key, String label) {
    return new Setting(key, Map.of("key", key, "label", label, "kind", kind), 0, 0, List.of());
  }

  public static Setting text(String key, String label) {
    return of("text", key, label);
  }

  /** Text that may hold control characters, which a form shows as escapes. */
  public static Setting bytes(String key, String label) {
    return of("bytes", key, label);
  }

  public static Setting texts(String key, String label) {
    return of("texts", key, label);
  }

  public static Setting number(String key, String label, double min, double max) {
    return of("number", key, label).within(min, max);
  }

  public static Setting numbers(String key, String label) {
    return of("numbers", key, label);
  }

  public static Setting flag(String key, String label) {
    return of("flag", key, label);
  }

  public static Setting choice(String key, String label, Class<? extends Enum<?>> type) {
    return text(key, label).among(Stream.of(type.getEnumConstants()).map(Table::word).toList());
  }

  /** A list of tables, each with these keys. The label names one of them. */
  public static Setting tables(String key, String label, List<Setting> members) {
    return new Setting(key, of("tables", key, label).form, 0, 0, members);
  }

  /** A password. It goes into a file, which the table names under this key plus {@code _file}. */
  public static Setting secret(String key, String label) {
    return of("secret", key, label);
  }

  /** A certificate or a key, kept as a {@link #secret} is. */
  public static Setting pem(String key, String label) {
    return of("pem", key, label);
  }

  public static List<Setting> all(List<Setting> first, Setting... more) {
    return all(first, List.of(more));
  }

  @SafeVarargs
  public static List<Setting> all(List<Setting>... lists) {
    List<Setting> all = new ArrayList<>();
    for (List<Setting> list : lists) {
      all.addAll(list);
    }
    return List.copyOf(all);
  }

  private Setting with(String member, Object value) {
    Setting changed = new Setting(key, form, min, max, members);
    changed.form.put(member, value);
    return changed;
  }

  public Setting within(double lowest, double highest) {
    return new Setting(key, form, lowest, highest, members);
  }

  public Setting unit(String symbol) {
    return with("unit", symbol);
  }

  /** The value that stands when none is given. */
  public Setting usually(Object value) {
    return with("usual", value instanceof Enum<?> constant ? Table.word(constant) : value);
  }

  public Setting hint(String sentence) {
    return with("hint", sentence);
  }

  /** A form shows it unfolded. */
  public Setting prominent() {
    return with("prominent", true);
  }

  /**
   * {@code cure} ends the error when it is missing, and is the form's hint if there is no other.
   */
  public Setting required(String cure) {
    return with("cure", cure).prominent();
  }

  /** The only words that a form offers. */
  public Setting among(List<String> words) {
    return with("choices", words);
  }

  /** Names a list that only the running unit knows, such as its ports, for a form to offer. */
  public Setting offering(String list) {
    return with("offers", list);
  }

  public String key() {
    return key;
  }

  public String label() {
    return String.valueOf(form.get("label"));
  }

  public List<Setting> members() {
    return members;
  }

  public Optional<Object> usual() {
    return Optional.ofNullable(form.get("usual"));
  }

  /** Whether its value is kept in a file of its own. */
  public boolean filed() {
    return List.of("secret", "pem").contains(String.valueOf(form.get("kind")));
  }

  public String fileKey() {
    return key + "_file";
  }

  /** What a form needs of it. */
  public Map<String, Object> describe() {
    Map<String, Object> described = new LinkedHashMap<>(form);
    if (!members.isEmpty()) {
      described.put("members", members.stream().map(Setting::describe).toList());
    }
    return described;
  }

  public boolean isIn(Table table) {
    return table.has(key);
  }

  public Optional<String> givenText(Table table) {
    return table.text(key);
  }

  /** The text that is given, or the usual one. */
  public String textIn(Table table) {
    return givenText(table).orElseGet(() -> absent(table).toString());
  }

  public Optional<Path> fileIn(Table table, Path folder) {
    try {
      return table.text(fileKey()).map(folder::resolve);
    } catch (InvalidPathException e) {
      throw table.error(fileKey(), "is not the name of a file; remove its control characters");
    }
  }

  public List<String> textsIn(Table table) {
    return table.texts(key);
  }

  public OptionalDouble givenNumber(Table table) {
    return table.number(key, min, max);
  }

  /** The number that is given, or the usual one. */
  public double numberIn(Table table) {
    return givenNumber(table).orElseGet(() -> ((Number) absent(table)).doubleValue());
  }

  public int wholeIn(Table table) {
    return table.whole(key, (int) min, (int) max, (int) numberIn(table));
  }

  public double[] numbersIn(Table table) {
    return table.numbers(key);
  }

  public boolean flagIn(Table table) {
    return table.flag(key, usual().equals(Optional.of(true)));
  }

  /** The constant that is given, or the usual one. */
  public <E extends Enum<E>> E choiceIn(Table table, Class<E> type) {
    return table
        .choice(key, type)
        .or(() -> Table.of(table.file(), Map.of(key, absent(table))).choice(key, type))
        .orElseThrow();
  }

  public List<Table> tablesIn(Table table) {
    return table.tables(key);
  }

  /**
   * Notes what its declaration alone shows to be wrong: that it is missing, or out of its range.
   */
  public void check(Table table, Problems problems) {
    if (form.containsKey("cure") && !isIn(table)) {
      problems.of(() -> absent(table));
    } else if (min < max) {
      problems.of(() -> givenNumber(table));
    } else if (!members.isEmpty()) {
      problems
          .of(() -> tablesIn(table))
          .orElse(List.of())
          .forEach(row -> members.forEach(member -> member.check(row, problems)));
    }
  }

  /** The error for its value. */
  public BadInput error(Table table, String problem) {
    return table.error(key, problem);
  }

  private Object absent(Table table) {
    return usual()
        .orElseThrow(() -> table.missing(key, form.getOrDefault("cure", "give it").toString()));
  }
}
