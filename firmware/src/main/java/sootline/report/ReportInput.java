package sootline.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import sootline.procedure.catalog.LimitMarks;
import sootline.procedure.catalog.Procedures;
import sootline.procedure.rule.Verdict;

/**
 * All that a report says, read once from a result of this version or an earlier one. Here and in
 * its parts, a figure that is not known is NaN, and a text that is not given is empty.
 */
record ReportInput(
    String title,
    long revision,
    Verdict verdict,
    String engine,
    boolean simulated,
    List<ReportedValue> values,
    List<ReportedCriterion> criteria,
    List<String> warnings,
    List<Confirmation> confirmations,
    List<Share> account,
    double standardPathM,
    List<ReportedMeter> meters,
    List<Item> information,
    ReportedOrigin origin,
    SectionDetails details) {

  static final String DATE = "Date and time";

  /** What a person vouched for in the sheet, and the doubt that it settled. */
  record Confirmation(String label, String doubt) {}

  /** A share of the trace's time, and any smoke over a limit that was left out with it. */
  record Share(Use use, String why, double seconds, String overLimit) {
    enum Use {
      JUDGED,
      BEFORE,
      AFTER,
      EXCLUDED,
      UNREAD
    }

    static Share of(Members json) {
      return new Share(
          json.choice("use", Use.values()),
          json.text("why"),
          json.number("seconds"),
          json.textOrEmpty("over_limit"));
    }
  }

  /** A line of the test information. */
  record Item(String group, String label, String value) {
    static Item of(Members json) {
      return new Item(json.text("group"), json.text("label"), json.text("value"));
    }
  }

  /** {@code unit} is the id of the unit that recorded the test; empty for a file. */
  static ReportInput of(JsonNode result, String unit) {
    Members json = new Members(LimitMarks.addedTo(result));
    String procedure = json.text("procedure");
    boolean judged = !json.has("judged") || json.flag("judged");
    List<Item> information = json.list("information", Item::of);
    return new ReportInput(
        Procedures.title(procedure),
        json.has("revision") ? json.whole("revision") : 1,
        json.choice("verdict", Verdict.values()),
        json.text("engine"),
        json.flag("simulated"),
        json.list("values", ReportedValue::of),
        json.list("criteria", ReportedCriterion::of),
        json.list("warnings", Members::text),
        confirmations(json, information),
        json.listOrEmpty("account", Share::of),
        judged ? json.number("standard_path_m") : Double.NaN,
        ReportedMeter.allOf(json, information),
        information,
        ReportedOrigin.of(json, unit),
        judged ? ProcedureSections.readerOf(procedure).apply(json) : TraceSection.plain(json));
  }

  /** The first item of the test information that has this label. */
  Optional<String> item(String label) {
    return information.stream()
        .filter(item -> item.label.equals(label))
        .map(Item::value)
        .findFirst();
  }

  /** What tells this test's pages from another's. */
  String testName() {
    return origin.testId().isEmpty()
        ? item("Test number").orElse("of trace " + origin.traceSha256().substring(0, 12))
        : origin.testId();
  }

  /** The first release had one confirmation, and did not record whether it was needed. */
  private static List<Confirmation> confirmations(Members json, List<Item> information) {
    if (json.has("confirmations")) {
      return json.list(
          "confirmations", each -> new Confirmation(each.text("label"), each.text("doubt")));
    }
    return information.stream()
        .filter(item -> item.label.equals("Unchanging reading confirmed"))
        .filter(item -> item.value.equals("yes"))
        .map(item -> new Confirmation(item.group + ": " + item.label, ""))
        .toList();
  }
}
