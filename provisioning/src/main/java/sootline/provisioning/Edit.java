package sootline.provisioning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sootline.input.Canonical;

/** One key, or one whole table, that differs between two sets of settings. */
public record Edit(List<String> path, Optional<Object> was, Optional<Object> value) {
  /**
   * The edits that lead from one to the other. A list, such as that of the sources, is one value.
   */
  public static List<Edit> between(Map<?, ?> before, Map<?, ?> after) {
    List<Edit> edits = new ArrayList<>();
    collect(List.of(), before, after, edits);
    return edits;
  }

  private static void collect(
      List<String> table, Map<?, ?> before, Map<?, ?> after, List<Edit> edits) {
    Set<Object> keys = new LinkedHashSet<>(before.keySet());
    keys.addAll(after.keySet());
    for (Object key : keys) {
      List<String> path = Stream.concat(table.stream(), Stream.of(key.toString())).toList();
      Object was = before.get(key);
      Object value = after.get(key);
      if (isTable(path, was) && isTable(path, value)) {
        collect(
            path,
            was instanceof Map<?, ?> map ? map : Map.of(),
            value instanceof Map<?, ?> map ? map : Map.of(),
            edits);
      } else if (!Canonical.same(was, value)) {
        edits.add(new Edit(path, Optional.ofNullable(was), Optional.ofNullable(value)));
      }
    }
  }

  /** A table that is absent is an empty one, unless its presence turns something on. */
  private static boolean isTable(List<String> path, @Nullable Object value) {
    return value instanceof Map
        ? !path.equals(List.of(Configuration.SOURCES))
        : value == null
            && SettingsTable.ALL.stream()
                .anyMatch(
                    section ->
                        !section.optional()
                            && Collections.indexOfSubList(section.path(), path) == 0);
  }

  public String table() {
    return path.get(0);
  }

  /** Such as {@code alarm.drift.limit_pct}. */
  public String key() {
    return String.join(".", path);
  }

  public Edit withoutSecrets() {
    return new Edit(
        path,
        was.map(old -> withoutSecrets(path, old)),
        value.map(given -> withoutSecrets(path, given)));
  }

  /** The one secret that can stand in the settings is the query of a broker's address. */
  static Object withoutSecrets(List<String> path, Object value) {
    if (value instanceof Map<?, ?> table) {
      Map<String, Object> open = TomlTree.copy(table);
      open.replaceAll(
          (key, inner) ->
              withoutSecrets(Stream.concat(path.stream(), Stream.of(key)).toList(), inner));
      return open;
    }
    return path.equals(MqttSettings.URL_PATH)
        ? value.toString().replaceFirst("(?s)[?#].*", "")
        : value;
  }

  /** Whether some settings still hold what it replaces. */
  boolean fits(Map<String, Object> settings) {
    return Canonical.same(TomlTree.at(settings, path).orElse(null), was.orElse(null))
        && SettingsTable.ALL.stream()
            .noneMatch(
                section ->
                    section.optional()
                        && section.table().equals(table())
                        && path.size() > 1
                        && !settings.containsKey(table()));
  }

  void applyTo(Map<String, Object> settings) {
    if (value.isPresent() || TomlTree.at(settings, path).isPresent()) {
      Map<String, Object> table = TomlTree.table(settings, path.subList(0, path.size() - 1));
      String key = path.get(path.size() - 1);
      value.ifPresentOrElse(given -> table.put(key, given), () -> table.remove(key));
    }
  }
}
