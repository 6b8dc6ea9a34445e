package sootline.panel;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Iterator;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sootline.input.Toml;
import sootline.json.Json;

/**
 * The fields of the page's form, read off a procedure's commented sheet so the two never differ.
 */
final class SheetForm {
  private static final Pattern TABLE = Pattern.compile("(# )?(\\[\\[?)([\\w.]+)]]?\\s*(?:# (.*))?");
  private static final Pattern KEY = Pattern.compile("(# )?(\\w+) = (.+?)(?:\\s+# (.*))?");

  /** A hint's first words, such as "or rated_power_kw" or "or _kw", name the key's other unit. */
  private static final Pattern OTHER_KEY = Pattern.compile("or (\\w*_\\w+)(?:; (.*))?");

  private static final Set<String> FILLED_BY_THE_UNIT = Set.of("test.date", "meter.warm_up_min");

  private SheetForm() {}

  static ObjectNode of(String procedure, String template) {
    Iterator<String> lines = template.lines().iterator();
    ObjectNode form = Json.object().put("name", procedure);
    form.put("title", lines.next().replaceFirst("^# ", "")).put("template", template);
    ArrayNode fields = form.putArray("fields");
    String table = "";
    while (lines.hasNext()) {
      String line = lines.next();
      Matcher heading = TABLE.matcher(line);
      Matcher key = KEY.matcher(line);
      if (heading.matches()) {
        table = hasFields(heading) ? heading.group(3) : "";
      } else if (key.matches()) {
        String example = wholeValue(key.group(3), lines);
        if (!table.isEmpty() && !FILLED_BY_THE_UNIT.contains(table + "." + key.group(2))) {
          fields.add(field(table, key, example));
        }
      }
    }
    return form;
  }

  /** The unit makes the checks itself, and tables that repeat come only from a sheet's file. */
  private static boolean hasFields(Matcher heading) {
    String name = heading.group(3);
    return name.equals("meter")
        || (heading.group(2).equals("[") && !name.startsWith("meter.") && !name.equals("trace"));
  }

  /** A list may go on over the following lines. */
  private static String wholeValue(String start, Iterator<String> lines) {
    StringBuilder value = new StringBuilder(start);
    while (start.startsWith("[") && depth(value) > 0 && lines.hasNext()) {
      value.append('\n').append(lines.next().replaceFirst("^#", ""));
    }
    return value.toString();
  }

  private static int depth(CharSequence text) {
    return text.chars().map(letter -> letter == '[' ? 1 : letter == ']' ? -1 : 0).sum();
  }

  private static ObjectNode field(String table, Matcher line, String exampleText) {
    String key = line.group(2);
    String hint = line.group(4) == null ? "" : line.group(4);
    JsonNode example = Json.tree(Toml.tree(key, "value = " + exampleText)).path("value");
    ObjectNode field = Json.object().put("table", table).put("required", line.group(1) == null);
    ArrayNode keys = field.putArray("keys").add(key);
    Matcher other = OTHER_KEY.matcher(hint);
    if (other.matches()) {
      String name = other.group(1);
      keys.add(name.startsWith("_") ? key.replaceFirst("_[^_]+$", name) : name);
      hint = other.group(2) == null ? "" : other.group(2);
    }
    return field.put("hint", hint).set("example", example);
  }
}
