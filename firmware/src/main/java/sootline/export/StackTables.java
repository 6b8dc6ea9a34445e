package sootline.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import sootline.input.Table;
import sootline.json.Json;
import sootline.report.StackJson;
import sootline.stack.Cause;
import sootline.stack.JudgedPeriod;
import sootline.stack.OperatingSignal;
import sootline.stack.SiteClock;
import sootline.stack.Slots;
import sootline.stack.tally.Episode;
import sootline.stack.tally.ReportSpan;
import sootline.stack.tally.StackReport;

/** A stack's report, periods and readings as CSV. */
public final class StackTables {
  private static final List<String> EPISODE =
      List.of("of", "start", "end", "minutes", "highest_pct", "cause", "note", "remedy", "by");

  private StackTables() {}

  static void writeEpisodes(StackReport report, java.io.Writer out) throws IOException {
    CsvRows rows = new CsvRows(out, EPISODE);
    for (Episode episode : report.episodes()) {
      rows.add(EPISODE.stream().map(StackJson.episode(episode, report.clock())::path).toList());
    }
    rows.flush();
  }

  static void writeSummary(StackReport report, java.io.Writer out) throws IOException {
    CsvRows rows = new CsvRows(out, List.of("of", "cause", "minutes", "share_pct"));
    BiConsumer<List<String>, Long> add =
        (names, seconds) ->
            rows.add(
                List.of(
                    text(names.get(0)),
                    text(names.get(1)),
                    StackJson.minutes(seconds),
                    Json.number(100.0 * (double) seconds / (double) report.operatingS(), 4)));
    add.accept(List.of("operating", "total"), report.operatingS());
    for (Cause.Of of : Cause.Of.values()) {
      of.lines()
          .forEach(
              cause ->
                  add.accept(
                      List.of(Table.word(of), Table.word(cause)), report.seconds(of, cause)));
      add.accept(List.of(Table.word(of), "total"), report.seconds(of));
    }
    rows.flush();
  }

  /** A row for each period that touches the span. */
  public static void writePeriods(StackDossier dossier, ReportSpan span, java.io.Writer out)
      throws IOException {
    CsvRows rows =
        new CsvRows(
            out, List.of("start", "standing", "operating_min", "excess_min", "mean_pct", "points"));
    dossier.report(
        span,
        (slots, period) ->
            rows.add(
                List.of(
                    text(dossier.clock().text(period.startS())),
                    text(Table.word(period.standing())),
                    StackJson.minutes(JudgedPeriod.seconds(period.counted())),
                    StackJson.minutes(JudgedPeriod.seconds(period.excess())),
                    Json.number(period.meanPct(), 2),
                    IntNode.valueOf(period.points()))));
    rows.flush();
  }

  /**
   * A row for each slot of which anything is known, in the form that {@code stack-report} reads.
   */
  public static void writeReadings(StackDossier dossier, ReportSpan span, java.io.Writer out)
      throws IOException {
    CsvRows rows =
        new CsvRows(
            out,
            List.of(
                "time", "opacity_pct", "opacity_quality", OperatingSignal.CHANNEL, "simulated"));
    SiteClock clock = dossier.clock();
    dossier.report(
        span,
        (slots, period) -> {
          JsonNode simulated = BooleanNode.valueOf(dossier.origin().get().simulated());
          for (int slot = 0; slot < Slots.COUNT; slot++) {
            if (slots.has(slot) && span.holds(slots.timeS(slot))) {
              Slots.Quality quality = slots.quality(slot);
              Slots.Operating state = slots.operating(slot);
              rows.add(
                  List.of(
                      text(clock.text(slots.timeS(slot))),
                      Json.number(slots.pct(slot), 2),
                      text(quality == Slots.Quality.ABSENT ? "" : Table.word(quality)),
                      text(
                          state == Slots.Operating.UNKNOWN
                              ? ""
                              : state == Slots.Operating.RUNNING ? "1" : "0"),
                      simulated));
            }
          }
        });
    rows.flush();
  }

  private static JsonNode text(String text) {
    return TextNode.valueOf(text);
  }
}
