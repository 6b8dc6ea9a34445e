package sootline.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.LocalDate;
import sootline.input.Table;
import sootline.json.Json;
import sootline.json.Version;
import sootline.stack.Cause;
import sootline.stack.SiteClock;
import sootline.stack.tally.DayTally;
import sootline.stack.tally.Episode;
import sootline.stack.tally.QualityRecord;
import sootline.stack.tally.StackReport;

/** A stack's report for programs. */
public final class StackJson {
  private StackJson() {}

  /** Writes one line. The episodes go out one by one, as a bad half-year has thousands. */
  public static void write(
      StackReport report, StackOrigin origin, boolean summaryOnly, java.io.Writer out)
      throws IOException {
    String head = Json.write(summary(report, origin));
    if (summaryOnly) {
      out.write(head + "\n");
      return;
    }
    out.write(head.substring(0, head.length() - 1) + ",\"episodes\":[");
    String comma = "";
    for (Episode episode : report.episodes()) {
      out.write(comma + Json.write(episode(episode, report.clock())));
      comma = ",";
    }
    out.write("]}\n");
  }

  private static ObjectNode summary(StackReport report, StackOrigin origin) {
    SiteClock clock = report.clock();
    ObjectNode json =
        Json.object()
            .put("from", clock.text(report.span().fromS()))
            .put("to", clock.text(report.span().toS()))
            .put("full_report_needed", report.fullReportNeeded());
    json.set("operating_min", minutes(report.operatingS()));
    json.set("valid_min", minutes(report.validS()));
    for (Cause.Of of : Cause.Of.values()) {
      String name = Table.word(of);
      json.set(name + "_min", minutes(report.seconds(of)));
      json.set(name + "_pct", Json.number(report.sharePct(of), 4));
      ObjectNode causes = json.putObject(name + "_by_cause");
      ObjectNode labels = json.withObjectProperty("causes").putObject(name);
      of.choices().forEach(cause -> labels.put(Table.word(cause), cause.label()));
      of.lines()
          .forEach(cause -> causes.set(Table.word(cause), minutes(report.seconds(of, cause))));
    }
    json.put("let_off_periods", report.letOff()).set("site", report.site().toJson());
    ArrayNode days = json.putArray("days");
    for (DayTally day : report.days()) {
      ObjectNode entry = days.addObject().put("date", day.date().toString());
      entry.set("operating_min", minutes(day.operatingS()));
      entry.set("excess_min", minutes(day.excessS()));
      entry.set("downtime_min", minutes(day.downtimeS()));
    }
    ArrayNode stretches = json.putArray("out_of_control");
    for (QualityRecord.OutOfControl each : report.quality().outOfControl()) {
      stretches
          .addObject()
          .put("start", clock.text(each.failed().timeS()))
          .put("end", each.endS().isPresent() ? clock.text(each.endS().getAsLong()) : null)
          .put("kind", Table.word(each.failed().kind()))
          .put("reason", each.failed().failures());
    }
    if (origin.hasChecks()) {
      report.quality().uncheckedDays().stream()
          .map(LocalDate::toString)
          .forEach(json.putArray("days_without_check")::add);
    }
    StackWords words = new StackWords(report, origin);
    json.put("span", words.span());
    words.remarks().forEach(json.putArray("remarks")::add);
    return json.put("source", origin.source())
        .put("simulated", origin.simulated())
        .put("software", Version.CURRENT)
        .put("notice", StackWords.NOT_CERTIFIED);
  }

  public static ObjectNode episode(Episode episode, SiteClock clock) {
    ObjectNode json =
        Json.object()
            .put("of", Table.word(episode.kind()))
            .put("start", clock.text(episode.startS()))
            .put("end", clock.text(episode.endS()));
    json.set("minutes", minutes(episode.seconds()));
    json.set("highest_pct", Json.number(episode.highestPct(), 1));
    episode.sizesPct().forEach(json.putArray("periods_pct")::add);
    return json.put("open", episode.open()).setAll(episode.explanation().toJson());
  }

  /** Whole where it can be. */
  public static JsonNode minutes(long seconds) {
    return seconds % 60 == 0
        ? LongNode.valueOf(seconds / 60)
        : Json.number((double) seconds / 60, 4);
  }
}
