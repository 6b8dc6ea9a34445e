package sootline.provisioning;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import sootline.input.BadInput;
import sootline.input.Canonical;

/** Changes parsed TOML: tables are maps, in the file's order. */
final class TomlTree {
  private TomlTree() {}

  static Map<String, Object> copy(Map<?, ?> table) {
    Map<String, Object> copy = new LinkedHashMap<>();
    table.forEach(
        (key, value) ->
            copy.put(key.toString(), value instanceof Map<?, ?> inner ? copy(inner) : value));
    return copy;
  }

  /** The table under a key, made if absent. Changes to it reach the parent. */
  static Map<String, Object> table(Map<String, Object> parent, String key) {
    if (!(parent.getOrDefault(key, Map.of()) instanceof Map<?, ?> present)) {
      throw new BadInput(key + " must be one table; write [" + key + "]");
    }
    Map<String, Object> table = copy(present);
    parent.put(key, table);
    return table;
  }

  static Map<String, Object> table(Map<String, Object> root, List<String> path) {
    Map<String, Object> table = root;
    for (String key : path) {
      table = table(table, key);
    }
    return table;
  }

  static Optional<Object> at(Map<?, ?> root, List<String> path) {
    Object value = root;
    for (String key : path) {
      value = value instanceof Map<?, ?> table ? table.get(key) : null;
    }
    return Optional.ofNullable(value);
  }

  /**
   * Lays changes over a table. Tables merge key by key, null removes a key, and any other value
   * replaces the old one.
   */
  static void merge(Map<String, Object> into, Map<?, ?> changes) {
    changes.forEach(
        (key, value) -> {
          if (value == null) {
            into.remove(key.toString());
          } else if (value instanceof Map<?, ?> inner && into.get(key.toString()) instanceof Map) {
            merge(table(into, key.toString()), inner);
          } else {
            into.put(key.toString(), withoutNulls(value));
          }
        });
  }

  private static Object withoutNulls(Object value) {
    if (value instanceof Map<?, ?> inner) {
      Map<String, Object> table = new LinkedHashMap<>();
      merge(table, inner);
      return table;
    }
    return value instanceof List<?> list
        ? list.stream().filter(Objects::nonNull).map(TomlTree::withoutNulls).toList()
        : value;
  }

  /** Takes from some changes all that a table says already. */
  static void dropSame(Map<String, Object> changes, Map<?, ?> present) {
    for (String key : List.copyOf(changes.keySet())) {
      if (changes.get(key) instanceof Map && present.get(key) instanceof Map<?, ?> inner) {
        Map<String, Object> table = table(changes, key);
        dropSame(table, inner);
        if (table.isEmpty()) {
          changes.remove(key);
        }
      } else if (present.containsKey(key) && Canonical.same(changes.get(key), present.get(key))) {
        changes.remove(key);
      }
    }
  }
}
