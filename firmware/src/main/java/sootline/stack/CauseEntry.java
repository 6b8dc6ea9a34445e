package sootline.stack;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.Locale;
import java.util.stream.Collectors;
import sootline.input.Table;
import sootline.json.Json;

/** An explanation of all the excess, or all the downtime, from one time up to another. */
public record CauseEntry(Cause.Of of, long fromS, long toS, Explanation explanation) {
  private static final Instant LATEST = Instant.parse("9000-01-01T00:00:00Z");

  public static final String KIND = "cause";
  private static final int LONGEST_TEXT = 500;

  /** Reads a command's arguments, or a row of a report's CSV. */
  public static CauseEntry of(Table table, String by) {
    Cause.Of of =
        table
            .choice("of", Cause.Of.class)
            .orElseThrow(() -> table.missing("of", "give excess or downtime"));
    String cure =
        "give one of " + of.choices().stream().map(Table::word).collect(Collectors.joining(", "));
    String word = table.requireText("cause", cure).strip().toLowerCase(Locale.ROOT);
    Cause cause =
        of.choices().stream()
            .filter(each -> Table.word(each).equals(word.replaceAll("[ _/]", "-")))
            .findFirst()
            .orElseThrow(
                () -> table.error("cause", "is no cause of " + Table.word(of) + "; " + cure));
    long fromS = time(table, "start");
    long toS = time(table, "end");
    if (toS <= fromS) {
      throw table.error("end", "is not after start; give the two as the report lists them");
    }
    return new CauseEntry(
        of, fromS, toS, new Explanation(cause, text(table, "note"), text(table, "remedy"), by));
  }

  /** Reads a record, which was checked when it was made. */
  public static CauseEntry recorded(JsonNode json) {
    return new CauseEntry(
        Cause.Of.valueOf(constant(json.path("of"))),
        Instant.parse(json.path("start").asText()).getEpochSecond(),
        Instant.parse(json.path("end").asText()).getEpochSecond(),
        new Explanation(
            Cause.valueOf(constant(json.path("cause"))),
            json.path("note").asText(),
            json.path("remedy").asText(),
            json.path("by").asText()));
  }

  private static String constant(JsonNode word) {
    return word.asText().toUpperCase(Locale.ROOT).replace('-', '_');
  }

  private static long time(Table table, String key) {
    String cure = "give a time with its offset, such as 2026-03-31T09:30:00-07:00";
    Instant time = table.requireTime(key, cure);
    if (time.isBefore(Instant.EPOCH) || time.isAfter(LATEST)) {
      throw table.error(key, "is " + time + ", long before or after any record; " + cure);
    }
    return time.getEpochSecond();
  }

  private static String text(Table table, String key) {
    String text = table.text(key).orElse("").strip();
    if (text.length() > LONGEST_TEXT) {
      throw table.error(key, "has over " + LONGEST_TEXT + " characters; shorten it");
    }
    return text;
  }

  public ObjectNode toJson() {
    return Json.object()
        .put("of", Table.word(of))
        .put("start", Instant.ofEpochSecond(fromS).toString())
        .put("end", Instant.ofEpochSecond(toS).toString())
        .setAll(explanation.toJson());
  }
}
