package sootline.input;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes parsed settings so that those which mean the same are the same text. */
public final class Canonical {
  private Canonical() {}

  /** Keys are sorted, and 20 is 20.0. */
  public static String text(@Nullable Object value) {
    if (value instanceof Map<?, ?> table) {
      return table.entrySet().stream()
          .map(entry -> text(entry.getKey()) + ":" + text(entry.getValue()))
          .sorted()
          .collect(Collectors.joining(",", "{", "}"));
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Canonical::text).collect(Collectors.joining(",", "[", "]"));
    }
    if (value instanceof Number number) {
      double plain = number.doubleValue();
      return plain == (long) plain ? Long.toString((long) plain) : Double.toString(plain);
    }
    return value instanceof String text ? TextNode.valueOf(text).toString() : String.valueOf(value);
  }

  public static boolean same(@Nullable Object one, @Nullable Object other) {
    return text(one).equals(text(other));
  }
}
