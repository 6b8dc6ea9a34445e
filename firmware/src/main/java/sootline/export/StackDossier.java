package sootline.export;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import sootline.input.BadInput;
import sootline.report.StackHtml;
import sootline.report.StackJson;
import sootline.report.StackOrigin;
import sootline.stack.CauseEntry;
import sootline.stack.JudgedPeriod;
import sootline.stack.SiteClock;
import sootline.stack.Slots;
import sootline.stack.tally.Logbook;
import sootline.stack.tally.Reckoning;
import sootline.stack.tally.ReportSpan;
import sootline.stack.tally.StackReadings;
import sootline.stack.tally.StackReport;

/**
 * A stack's readings and its logbook, from wherever they came: all that a report is made of.
 *
 * @param causes those that bear on a span, oldest first; a unit has too many to hold them all
 * @param origin is asked after the readings have been gone through
 */
public record StackDossier(
    StackReadings readings,
    Logbook logbook,
    Function<ReportSpan, List<CauseEntry>> causes,
    Supplier<StackOrigin> origin) {
  /** A period's record is on the disk this long after its end. */
  private static final int COMMIT_S = 15;

  /** The site's clock, as it was set last. */
  public SiteClock clock() {
    return logbook.siteAt(Long.MAX_VALUE).clock();
  }

  /** An open end of what is asked is that of the readings. Time that is yet to come is left out. */
  public ReportSpan span(Period asked, Instant now) {
    long fromS = Math.max(0, Math.min(ReportSpan.FAR_S, Math.floorDiv(asked.fromMs(), 1000)));
    long toS = Math.max(0, Math.min(ReportSpan.FAR_S, Math.floorDiv(asked.toMs(), 1000)));
    if (asked.fromMs() == asked.toMs()) {
      return new ReportSpan(fromS, toS);
    }
    if (!asked.hasStart() || !asked.hasEnd()) {
      ReportSpan.Edges edges =
          ReportSpan.edges(readings, fromS - Slots.PERIOD_S + 1, toS)
              .orElseThrow(
                  () ->
                      new BadInput(
                          "there are no readings in that span; choose one in which the monitor ran, or wait for a period to end"));
      fromS = asked.hasStart() ? fromS : edges.firstS();
      toS = asked.hasEnd() ? toS : edges.endS();
    }
    long settledS = clock().periodStart(now.getEpochSecond() - COMMIT_S);
    long endS = toS;
    if (toS > settledS) {
      long lastS =
          ReportSpan.edges(readings, settledS - Slots.PERIOD_S + 1, toS)
              .map(ReportSpan.Edges::endS)
              .orElse(settledS);
      endS = Math.min(toS, Math.max(settledS, lastS));
    }
    if (endS <= fromS) {
      throw Reckoning.noData(clock(), fromS, Math.max(fromS, toS));
    }
    return new ReportSpan(fromS, endS);
  }

  /** The last days up to now, but no time from before the stack was first monitored. */
  public ReportSpan lastDays(long days, Instant now) {
    long fromS = clock().hourStart(now.getEpochSecond() - days * 86_400);
    long sinceS = logbook.sinceS() < now.getEpochSecond() ? logbook.sinceS() : fromS;
    return span(new Period(Math.max(fromS, sinceS) * 1000, now.toEpochMilli()), now);
  }

  /** For a table, which cannot be refused once it has begun to go out. */
  public void requireReadings(ReportSpan span) {
    if (ReportSpan.edges(readings, span.fromS() - Slots.PERIOD_S + 1, span.toS())
        .filter(edges -> edges.endS() > span.fromS() && edges.firstS() < span.toS())
        .isEmpty()) {
      throw Reckoning.noData(clock(), span.fromS(), span.toS());
    }
  }

  public StackReport report(ReportSpan span) {
    return report(span, (slots, period) -> {});
  }

  /** The same, passing on each period that touches the span. */
  StackReport report(ReportSpan span, BiConsumer<Slots, JudgedPeriod> listener) {
    causes.apply(span).forEach(logbook::add);
    return Reckoning.of(readings, logbook, span, listener);
  }

  /** With further causes, which outweigh the others. */
  public StackDossier with(List<CauseEntry> more) {
    return new StackDossier(
        readings,
        logbook,
        span -> Stream.concat(causes.apply(span).stream(), more.stream()).toList(),
        origin);
  }

  /** The report as a page; JSON; and a row for each episode. */
  public Map<String, NewFile.Content> reportFiles(StackReport report, boolean summaryOnly) {
    return Map.of(
        "report.html", out -> StackHtml.write(report, origin.get(), summaryOnly, out),
        "report.json", out -> StackJson.write(report, origin.get(), summaryOnly, out),
        "report.csv",
            out -> {
              if (summaryOnly) {
                StackTables.writeSummary(report, out);
              } else {
                StackTables.writeEpisodes(report, out);
              }
            });
  }
}
