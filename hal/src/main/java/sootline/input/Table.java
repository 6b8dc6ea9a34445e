package sootline.input;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;

/**
 * One table of settings, from TOML or JSON. Each getter checks its value and fails with the file
 * and the key. The keys that were asked for are the known ones: see {@link #rejectUnknown()}.
 */
public final class Table {
  private final String file;
  private final String prefix;
  private final Map<?, ?> values;
  private final Set<String> asked = new LinkedHashSet<>();
  private final Map<String, List<Table>> children = new LinkedHashMap<>();

  private Table(String file, String prefix, Map<?, ?> values) {
    this.file = file;
    this.prefix = prefix;
    this.values = values;
  }

  /** Wraps maps, lists, strings, numbers and booleans; {@code file} heads each error. */
  public static Table of(String file, Map<?, ?> values) {
    return new Table(file, "", values);
  }

  public String file() {
    return file;
  }

  /** The keys present, in the file's order. */
  public List<String> keys() {
    return values.keySet().stream().map(String::valueOf).toList();
  }

  /** Some of its keys with their values, as {@link Canonical} text. It makes no key known. */
  public String canonical(Predicate<String> wanted) {
    Map<?, ?> some = new LinkedHashMap<>(values);
    some.keySet().removeIf(key -> !wanted.test(String.valueOf(key)));
    return Canonical.text(some);
  }

  /** The keys that have been asked for so far. */
  public Set<String> known() {
    return Set.copyOf(asked);
  }

  public boolean has(String key) {
    return value(key).isPresent();
  }

  /** Makes a key known that another reader takes. */
  public void allow(String key) {
    asked.add(key);
  }

  /** The value as it was parsed, for keys that take more than one type. */
  public Optional<Object> value(String key) {
    asked.add(key);
    return Optional.ofNullable(values.get(key));
  }

  /** A required text; {@code cure} ends the error when it is missing. */
  public String requireText(String key, String cure) {
    return text(key).orElseThrow(() -> missing(key, cure));
  }

  public Optional<String> text(String key) {
    return value(key).map(value -> asText(key, value));
  }

  /** A required number; {@code cure} ends the error when it is missing. */
  public double requireNumber(String key, double min, double max, String cure) {
    return number(key, min, max).orElseThrow(() -> missing(key, cure));
  }

  public OptionalDouble number(String key, double min, double max) {
    Optional<Object> value = value(key);
    if (value.isEmpty()) {
      return OptionalDouble.empty();
    }
    double number = asNumber(key, value.get());
    if (number < min || number > max) {
      throw error(key, "is " + plain(number) + "; give " + plain(min) + " to " + plain(max));
    }
    return OptionalDouble.of(number);
  }

  public int whole(String key, int min, int max, int fallback) {
    double number = number(key, min, max).orElse(fallback);
    if (number != Math.rint(number)) {
      throw error(key, "is " + plain(number) + "; give a whole number");
    }
    return (int) number;
  }

  public boolean flag(String key, boolean fallback) {
    if (value(key).orElse(fallback) instanceof Boolean flag) {
      return flag;
    }
    throw error(key, "must be true or false, without quotes");
  }

  /** A date, or the day of a date with a time. */
  public Optional<LocalDate> date(String key) {
    try {
      return text(key).map(text -> LocalDate.parse(text.split("[T ]", 2)[0]));
    } catch (DateTimeParseException e) {
      throw error(key, "is not a date; write it as 2026-03-31");
    }
  }

  /** A time with its offset. */
  public Instant requireTime(String key, String cure) {
    try {
      return OffsetDateTime.parse(requireText(key, cure).strip()).toInstant();
    } catch (DateTimeParseException e) {
      throw error(key, "is not a time; " + cure);
    }
  }

  /** One of an enum's constants, written in lower case with hyphens: {@code full-flow}. */
  public <E extends Enum<E>> Optional<E> choice(String key, Class<E> type) {
    return text(key)
        .map(
            text -> {
              List<E> all = Arrays.asList(type.getEnumConstants());
              List<String> words = all.stream().map(Table::word).toList();
              int index = words.indexOf(text.strip().toLowerCase(Locale.ROOT).replace('_', '-'));
              if (index < 0) {
                throw error(key, "is \"" + text + "\"; give one of " + String.join(", ", words));
              }
              return all.get(index);
            });
  }

  /** How a constant is written in files and in JSON. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A list of texts; empty when the key is absent. */
  public List<String> texts(String key) {
    return list(key).stream().map(item -> asText(key, item)).toList();
  }

  /** A list of numbers; empty when the key is absent. */
  public double[] numbers(String key) {
    return list(key).stream().mapToDouble(item -> asNumber(key, item)).toArray();
  }

  /** A list of number pairs, such as {@code [[600, 900], [900, 1500]]}. */
  public List<double[]> pairs(String key) {
    List<double[]> pairs = new ArrayList<>();
    for (Object item : list(key)) {
      if (!(item instanceof List<?> pair) || pair.size() != 2) {
        throw error(key, "must be a list of pairs, such as [[600, 900], [900, 1500]]");
      }
      pairs.add(new double[] {asNumber(key, pair.get(0)), asNumber(key, pair.get(1))});
    }
    return pairs;
  }

  /** Fails if the key holds anything but one table. */
  public void requireTable(String key) {
    table(key);
  }

  /** A table within this one; an empty one when the key is absent. */
  public Table table(String key) {
    if (!(value(key).orElse(Map.of()) instanceof Map<?, ?> map)) {
      throw error(key, "must be one table; write [" + prefix + key + "]");
    }
    return children
        .computeIfAbsent(key, k -> List.of(new Table(file, prefix + k + ".", map)))
        .get(0);
  }

  /** A list of tables, counted from 1 in errors. A single table is a list of one. */
  public List<Table> tables(String key) {
    if (value(key).orElse(List.of()) instanceof Map) {
      return List.of(table(key));
    }
    List<Table> tables = new ArrayList<>();
    for (Object item : list(key)) {
      if (!(item instanceof Map<?, ?> map)) {
        throw error(key, "must be a list of tables; write [[" + prefix + key + "]]");
      }
      tables.add(new Table(file, prefix + key + "[" + (tables.size() + 1) + "].", map));
    }
    return children.computeIfAbsent(key, k -> List.copyOf(tables));
  }

  /** Fails on the first key, here or in a table within, that no getter has asked for. */
  public void rejectUnknown() {
    for (String key : keys()) {
      if (!asked.contains(key)) {
        String cure =
            Spelling.nearest(key, asked)
                .map(known -> "the nearest known one is " + known)
                .orElse("remove it");
        throw error(key, "is not a known key; " + cure);
      }
    }
    children.values().forEach(tables -> tables.forEach(Table::rejectUnknown));
  }

  /** An error such as {@code sheet.toml: engine.id <problem>}. */
  public BadInput error(String key, String problem) {
    return new BadInput(
        file + ": " + prefix + key + " " + problem, List.of(new Problem(prefix + key, problem)));
  }

  /** The error for an absent key. It points at a key that looks like a slip for it. */
  public BadInput missing(String key, String cure) {
    List<String> unasked = keys().stream().filter(other -> !asked.contains(other)).toList();
    String slip =
        Spelling.nearest(key, unasked)
            .filter(other -> Spelling.distance(key, other) <= 2 || key.startsWith(other + "_"))
            .map(other -> " (is " + other + " a slip for " + key + "?)")
            .orElse("");
    return error(key, "is missing" + slip + "; " + cure);
  }

  private List<?> list(String key) {
    if (value(key).orElse(List.of()) instanceof List<?> list) {
      return list;
    }
    throw error(key, "must be a list in square brackets");
  }

  private String asText(String key, Object value) {
    if (value instanceof String || value instanceof Number) {
      return value.toString();
    }
    throw error(key, "must be text in quotes");
  }

  private double asNumber(String key, Object value) {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number.doubleValue();
    }
    if (value instanceof String text) {
      throw error(
          key,
          "is the text \""
              + text
              + "\", not a number; write the number alone, without quotes or a unit");
    }
    throw error(key, "is " + value + "; give a number");
  }

  private static String plain(double number) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : "any size";
  }
}
