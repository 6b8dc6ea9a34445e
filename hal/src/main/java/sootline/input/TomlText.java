package sootline.input;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a configuration as a person would, and edits one without losing its comments. */
public final class TomlText {
  private TomlText() {}

  public static String write(Map<?, ?> root) {
    StringBuilder text = new StringBuilder();
    writeTable(text, "", root);
    return text.toString().stripLeading();
  }

  /** The text, changed line by line to say {@code wanted}; empty where lines are not enough. */
  public static Optional<String> edit(String text, Map<?, ?> wanted) {
    Map<?, ?> old = Toml.tree("", text);
    List<String> lines = new ArrayList<>(text.lines().toList());
    wanted.forEach(
        (name, value) -> {
          if (!old.containsKey(name)) {
            lines.add("");
            lines.addAll(write(Map.of(name, value)).lines().toList());
          } else if (old.get(name) instanceof Map<?, ?> before
              && value instanceof Map<?, ?> after) {
            before.keySet().stream()
                .filter(key -> !after.containsKey(key))
                .forEach(key -> setLine(lines, name, key, Optional.empty()));
            after.forEach(
                (key, now) -> {
                  if (!now.equals(before.get(key))) {
                    setLine(lines, name, key, Optional.of(pair(key, now)));
                  }
                });
          }
        });
    String edited = String.join("\n", lines) + "\n";
    try {
      return Optional.of(edited).filter(e -> Toml.tree("", e).equals(Toml.tree("", write(wanted))));
    } catch (BadInput aValueSpannedLines) {
      return Optional.empty();
    }
  }

  private static void setLine(List<String> lines, Object table, Object key, Optional<String> line) {
    Pattern header = Pattern.compile("\\s*\\[\\s*" + Pattern.quote(table.toString()) + "\\s*].*");
    Pattern setting = Pattern.compile("\\s*" + Pattern.quote(key.toString()) + "\\s*=.*");
    int last = -1;
    for (int i = 0; i < lines.size(); i++) {
      String present = lines.get(i).strip();
      if (last < 0) {
        last = header.matcher(present).matches() ? i : -1;
      } else if (present.startsWith("[")) {
        break;
      } else if (setting.matcher(present).matches()) {
        lines.remove(i);
        last = i - 1;
        break;
      } else if (!present.isEmpty() && !present.startsWith("#")) {
        last = i;
      }
    }
    if (last >= 0 && line.isPresent()) {
      lines.add(last + 1, line.get());
    }
  }

  private static void writeTable(StringBuilder text, String prefix, Map<?, ?> table) {
    table.forEach(
        (key, value) -> {
          if (!(value instanceof Map) && !isTableList(value)) {
            text.append(pair(key, value)).append('\n');
          }
        });
    table.forEach(
        (key, value) -> {
          String name = prefix + key(key);
          if (value instanceof Map<?, ?> inner) {
            writeTable(text.append("\n[").append(name).append("]\n"), name + ".", inner);
          } else if (isTableList(value)) {
            for (Object item : (List<?>) value) {
              writeTable(
                  text.append("\n[[").append(name).append("]]\n"), name + ".", (Map<?, ?>) item);
            }
          }
        });
  }

  private static boolean isTableList(Object value) {
    return value instanceof List<?> list
        && !list.isEmpty()
        && list.stream().allMatch(Map.class::isInstance);
  }

  private static String pair(Object key, Object value) {
    return key(key) + " = " + value(value);
  }

  private static String key(Object key) {
    return key.toString().matches("[\\w-]+") ? key.toString() : value(key.toString());
  }

  private static String value(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(TomlText::value).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> pair(entry.getKey(), entry.getValue()))
          .collect(Collectors.joining(", ", "{ ", " }"));
    }
    // A JSON string is a TOML string, once DEL is escaped too.
    return value instanceof String text
        ? TextNode.valueOf(text).toString().replace("\u007f", "\\u007f")
        : value.toString();
  }
}
