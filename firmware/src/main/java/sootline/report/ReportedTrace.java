package sootline.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * How a trace was read. That of a live test has only its count of rows.
 *
 * @param form such as "table, gzip, separator semicolon, decimal comma, header on line 3"
 */
record ReportedTrace(
    String file,
    String form,
    long rows,
    double durationS,
    List<FileColumn> columns,
    List<String> notes) {

  private static final String[][] FORM = {
    {"format", ""},
    {"wrapping", ""},
    {"worksheet", "worksheet "},
    {"separator", "separator "},
    {"decimal", "decimal "},
    {"header_line", "header on line "},
    {"bus", "bus "},
    {"source_address", "source address "}
  };

  /** A column that is ignored has no channel. */
  record FileColumn(
      long number, String name, String channel, String quantity, String unit, String unitFrom) {
    static FileColumn of(Members json) {
      return new FileColumn(
          json.whole("column"),
          json.text("name"),
          json.textOrEmpty("channel"),
          json.textOrEmpty("quantity"),
          json.textOrEmpty("unit"),
          json.has("channel") ? json.text("unit_from") : "");
    }

    /** The channel, with what it is worked out from. */
    String use() {
      return channel + (quantity.isEmpty() ? "" : " from " + quantity);
    }

    /** The unit, with its source unless that is the file. */
    String sourcedUnit() {
      return unitFrom.isEmpty() || unitFrom.equals("file") ? unit : unit + " (" + unitFrom + ")";
    }
  }

  static ReportedTrace of(Members json) {
    if (!json.has("file")) {
      return new ReportedTrace("", "", json.whole("rows"), Double.NaN, List.of(), List.of());
    }
    List<String> form = new ArrayList<>();
    for (String[] part : FORM) {
      if (json.has(part[0]) && !json.text(part[0]).equals("unknown")) {
        form.add(part[1] + json.text(part[0]));
      }
    }
    return new ReportedTrace(
        json.text("file"),
        String.join(", ", form),
        json.whole("rows"),
        json.numberOrNaN("duration_s"),
        json.list("columns", FileColumn::of),
        json.list("notes", Members::text));
  }

  /** Such as "13,348 rows over 1334.7 s". */
  String extent() {
    return String.format(Locale.ROOT, rows == 1 ? "%,d row" : "%,d rows", rows)
        + (Double.isNaN(durationS) ? "" : " over " + Wording.amount(durationS, 6, "s"));
  }
}
