package sootline.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import sootline.smoke.Decimals;

/** Figures and facts in the words that every kind of report uses. */
final class Wording {
  private Wording() {}

  /** A number with no trailing zeros; empty for null. */
  static String figure(JsonNode number, int decimals) {
    if (!number.isNumber()) {
      return "";
    }
    return Math.abs(number.asDouble()) < 1e15
        ? Decimals.text(number.asDouble(), decimals)
        : number.asText();
  }

  /** The same with a unit after it. */
  static String amount(JsonNode number, int decimals, String unit) {
    return number.isNumber() ? (figure(number, decimals) + " " + unit).strip() : "";
  }

  /** A number with a fixed count of decimals, for a column; empty for null. */
  static String fixed(JsonNode number, int decimals) {
    return number.isNumber() ? fixed(number.asDouble(), decimals) : "";
  }

  static String fixed(double number, int decimals) {
    return BigDecimal.valueOf(Decimals.round(number, decimals))
        .setScale(decimals, RoundingMode.HALF_EVEN)
        .toPlainString();
  }

  static String capital(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  static String sentence(String text) {
    return capital(text) + (text.endsWith(".") ? "" : ".");
  }

  /** A criterion's paragraph, kept on one line. */
  static Grid.Cell paragraph(JsonNode criterion) {
    return Grid.Tone.UNBROKEN.on(criterion.path("rule").asText());
  }

  /** The items of an array or the values of an object; none for anything else. */
  static List<JsonNode> list(JsonNode node) {
    return node.valueStream().toList();
  }

  /** Such as "table, gzip, separator semicolon, decimal comma, header on line 3". */
  static String form(JsonNode trace) {
    List<String> parts = new ArrayList<>();
    for (String[] part :
        new String[][] {
          {"format", ""},
          {"wrapping", ""},
          {"worksheet", "worksheet "},
          {"separator", "separator "},
          {"decimal", "decimal "},
          {"header_line", "header on line "},
          {"bus", "bus "},
          {"source_address", "source address "}
        }) {
      if (trace.has(part[0]) && !trace.get(part[0]).asText().equals("unknown")) {
        parts.add(part[1] + trace.get(part[0]).asText());
      }
    }
    return String.join(", ", parts);
  }

  /** Such as "13,348 rows over 1334.7 s". */
  static String extent(JsonNode trace) {
    String rows = String.format(Locale.ROOT, "%,d", trace.path("rows").asLong());
    JsonNode seconds = trace.path("duration_s");
    return rows
        + (rows.equals("1") ? " row" : " rows")
        + (seconds.isNumber() ? " over " + amount(seconds, 6, "s") : "");
  }

  /** A column's channel, with what it is worked out from. */
  static String channel(JsonNode column) {
    return column.path("channel").asText()
        + (column.has("quantity") ? " from " + column.get("quantity").asText() : "");
  }

  static String unit(JsonNode column) {
    String unit = column.path("unit").asText("");
    return switch (column.path("unit_from").asText()) {
      case "assumed" -> unit + " (assumed)";
      case "sheet" -> unit + " (sheet)";
      default -> unit;
    };
  }

  /** Users' text must not steer a terminal. */
  static String printable(String text) {
    StringBuilder safe = new StringBuilder(text);
    for (int at = 0; at < safe.length(); at++) {
      if (Character.isISOControl(safe.charAt(at)) && safe.charAt(at) != '\n') {
        safe.setCharAt(at, ' ');
      }
    }
    return safe.toString();
  }
}
