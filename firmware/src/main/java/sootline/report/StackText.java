package sootline.report;

import java.util.List;
import sootline.stack.Cause;
import sootline.stack.tally.Episode;
import sootline.stack.tally.StackReport;

/** A stack's report for a terminal. */
public final class StackText {
  private static final int MOST_LISTED = 40;

  private StackText() {}

  public static String write(StackReport report, StackOrigin origin, boolean summaryOnly) {
    StackWords words = new StackWords(report, origin);
    StringBuilder text = new StringBuilder(words.verdict());
    text.append(origin.simulated() ? " (simulated)\n" : "\n");
    text.append("Readings:  ").append(origin.source()).append('\n');
    text.append("Span:      ").append(words.span()).append('\n');
    text.append("Limit:     ").append(words.limits()).append('\n');
    text.append("Operating: ").append(StackWords.minutes(report.operatingS())).append(" min");
    String from = report.site().operatingFrom();
    text.append(from.isEmpty() ? "; all time counts\n" : ", by " + from + "\n");
    for (Cause.Of of : Cause.Of.values()) {
      text.append('\n').append(words.summary(of).text());
    }
    for (Episode.Kind kind :
        summaryOnly ? List.<Episode.Kind>of() : List.of(Episode.Kind.values())) {
      List<Episode> all = report.episodes(kind);
      if (!all.isEmpty()) {
        text.append('\n').append(StackWords.title(kind)).append('\n');
        text.append(
            words.list(all.stream().limit(MOST_LISTED).map(StackText::brief).toList()).text());
      }
      if (all.size() > MOST_LISTED) {
        text.append("  and ")
            .append(all.size() - MOST_LISTED)
            .append(" more; --report and --csv list them all\n");
      }
    }
    text.append('\n');
    words.remarks().forEach(remark -> text.append(remark).append('\n'));
    return Wording.printable(text.append(StackWords.NOT_CERTIFIED).append('\n').toString());
  }

  /** With only its highest figure, so that it fits a line. */
  private static Episode brief(Episode episode) {
    return new Episode(
        episode.kind(),
        episode.startS(),
        episode.endS(),
        episode.seconds(),
        episode.sizesPct().isEmpty() ? List.of() : List.of(episode.highestPct()),
        episode.explanation());
  }
}
