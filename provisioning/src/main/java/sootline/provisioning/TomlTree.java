package sootline.provisioning;

import java.util.LinkedHashMap;
import java.util.Map;
import sootline.input.BadInput;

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

  /** Lays changes over a table. Tables merge key by key; any other value replaces the old one. */
  static void merge(Map<String, Object> into, Map<?, ?> changes) {
    changes.forEach(
        (key, value) -> {
          if (value instanceof Map<?, ?> inner && into.get(key.toString()) instanceof Map) {
            merge(table(into, key.toString()), inner);
          } else {
            into.put(key.toString(), value);
          }
        });
  }
}
