package sootline.report;

import java.util.List;
import sootline.input.Table;
import sootline.store.record.ClockSource;

/** Where a result came from: a unit's live test, which has an id, or a pair of files. */
record ReportedOrigin(
    String software,
    String unit,
    String testId,
    String started,
    String clockNote,
    String startedBy,
    List<String> checkSeqs,
    ReportedTrace trace,
    String traceSha256,
    String sheetFile,
    String sheetSha256) {

  static ReportedOrigin of(Members json, String unit) {
    boolean live = json.has("test_id");
    return new ReportedOrigin(
        json.text("software"),
        unit,
        json.textOrEmpty("test_id"),
        live ? json.text("started") : "",
        live ? clockNote(json) : "",
        live ? json.text("started_by") : "",
        json.listOrEmpty("checks", Members::text),
        ReportedTrace.of(json.get("trace")),
        json.get("trace").text("sha256"),
        live ? "" : json.text("sheet_file"),
        json.text("sheet_sha256"));
  }

  /** When a live test began, in words; empty for a file. */
  String start() {
    return Dates.moment(started) + clockNote;
  }

  private static String clockNote(Members json) {
    if (json.flag("started_clock_synchronised")) {
      return "";
    }
    return json.textOrEmpty("started_clock_source").equals(Table.word(ClockSource.HAND))
        ? " (clock set by hand)"
        : " (clock not synchronised)";
  }
}
