package sootline.report;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import sootline.smoke.Decimals;
import sootline.stack.Cause;
import sootline.stack.Explanation;
import sootline.stack.SiteClock;
import sootline.stack.StackSite;
import sootline.stack.tally.Episode;
import sootline.stack.tally.StackReport;

/** What the printed and the plain report of a stack both say. */
record StackWords(StackReport report, StackOrigin origin) {
  static final String NOT_CERTIFIED =
      "Sootline is not a certified continuous opacity monitoring system, and no agency has approved this report.";

  private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.US);
  private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern("HH:mm");

  static String day(LocalDate day) {
    return DAY.format(day);
  }

  /** In the site's time. One that comes twice, as daylight saving ends, has its offset. */
  static String moment(SiteClock clock, long timeS) {
    OffsetDateTime time = clock.at(timeS);
    boolean twice = clock.zone().getRules().getValidOffsets(time.toLocalDateTime()).size() > 1;
    return DAY.format(time)
        + " "
        + (time.getSecond() == 0 ? MINUTE : DateTimeFormatter.ISO_LOCAL_TIME).format(time)
        + (twice ? " (" + time.getOffset() + ")" : "");
  }

  String moment(long timeS) {
    return moment(report.clock(), timeS);
  }

  static String zone(SiteClock clock) {
    return clock.zone() instanceof ZoneOffset offset
        ? "UTC" + (offset.getTotalSeconds() == 0 ? "" : offset.getId())
        : clock.zone().getId();
  }

  String span() {
    return "%s to %s (%s)"
        .formatted(
            moment(report.span().fromS()), moment(report.span().toS()), zone(report.clock()));
  }

  static String minutes(long seconds) {
    return Wording.figure((double) seconds / 60, 2);
  }

  /** Cut off and not rounded, so that a share under a threshold never shows as reaching it. */
  String share(Cause.Of of) {
    return Wording.fixed(Math.floor(report.sharePct(of) * 100 + Decimals.NOISE) / 100, 2) + " %";
  }

  /** Each limit that was in force. */
  String limits() {
    StringBuilder text = new StringBuilder();
    String last = "";
    for (Map.Entry<Long, StackSite> site : report.sites().entrySet()) {
      String words = StackSite.words(site.getValue().limit());
      if (!words.equals(last)) {
        text.append(last.isEmpty() ? "" : "; from " + moment(site.getKey()) + ", ").append(words);
      }
      last = words;
    }
    return text.toString();
  }

  String verdict() {
    return report.fullReportNeeded() ? "The full report is needed" : "The summary is enough";
  }

  String grounds() {
    return "Excess is %s of the operating time, and downtime %s. The summary alone is enough under %d\u00a0%% and %d\u00a0%% (40 CFR 60.7(d))."
        .formatted(
            share(Cause.Of.EXCESS),
            share(Cause.Of.DOWNTIME),
            StackReport.FULL_FROM_EXCESS_PCT,
            StackReport.FULL_FROM_DOWNTIME_PCT);
  }

  /** One half of Figure 1. */
  Grid summary(Cause.Of of) {
    boolean excess = of == Cause.Of.EXCESS;
    Grid grid =
        new Grid(
            excess ? "1. Duration of excess emissions due to" : "1. CMS downtime due to",
            "Minutes>");
    char letter = 'a';
    for (Cause cause : of.lines()) {
      grid.add(letter++ + ". " + cause.label(), minutes(report.seconds(of, cause)));
    }
    grid.add(
        excess ? "2. Total duration of excess emission" : "2. Total CMS downtime",
        minutes(report.seconds(of)));
    grid.add("3. Share of total source operating time", share(of));
    return grid;
  }

  /** What a reader should know before signing. */
  List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    if (report.operatingS() == 0) {
      remarks.add("The source did not operate in this span.");
    }
    count(
        remarks,
        report.episodes().stream().filter(Episode::open).count(),
        "Excesses and outages that no person has yet explained: %d.");
    count(
        remarks,
        report.episodes(Episode.Kind.UNCOUNTED).stream()
            .mapToLong(each -> each.sizesPct().size())
            .sum(),
        "Periods over the limit that are not counted as excess, in or after a gap: %d. The full report lists them.");
    count(remarks, report.letOff(), "Periods over the limit that the allowance lets off: %d.");
    count(
        remarks,
        report.seconds(Episode.Kind.NOT_OPERATING) / 60,
        "Minutes with no readings that a person has declared as not operating: %d.");
    count(
        remarks,
        (report.unsetClockS() + 59) / 60,
        "Minutes dated by a clock that no time service kept: %d.");
    if (origin.hasChecks()) {
      count(
          remarks,
          report.quality().uncheckedDays().size(),
          "Operating days with no daily check: %d.");
    }
    if (report.sites().values().stream().map(StackSite::toJson).distinct().count() > 1) {
      remarks.add(
          "The site's settings changed within the span. Each period is judged by the limit of its time.");
    }
    origin.notes().stream().map(Wording::sentence).forEach(remarks::add);
    return remarks;
  }

  private static void count(List<String> remarks, long count, String text) {
    if (count > 0) {
      remarks.add(text.replace("%d", String.valueOf(count)));
    }
  }

  static String title(Episode.Kind kind) {
    return switch (kind) {
      case EXCESS -> "Excess emissions";
      case DOWNTIME -> "Monitor downtime";
      case UNCOUNTED -> "Over the limit, but not counted";
      case NOT_OPERATING -> "Declared as not operating";
    };
  }

  /** 40 CFR 60.7(c)(4) asks that it be said; empty for the lists that are ours. */
  static String none(Episode.Kind kind) {
    return switch (kind) {
      case EXCESS -> "No excess emissions were recorded in this span.";
      case DOWNTIME -> "The monitor had no downtime while the source operated.";
      case UNCOUNTED, NOT_OPERATING -> "";
    };
  }

  Grid list(List<Episode> episodes) {
    Grid grid = new Grid("Start", "End", "Minutes>", "Opacity, %", "Cause", "Remedy", "Given by");
    for (Episode episode : episodes) {
      Explanation why = episode.explanation();
      String end = moment(episode.endS());
      String day = day(report.clock().day(episode.startS())) + " ";
      grid.add(
          Grid.Tone.UNBROKEN.on(moment(episode.startS())),
          Grid.Tone.UNBROKEN.on(end.startsWith(day) ? end.substring(day.length()) : end),
          minutes(episode.seconds()),
          episode.sizesPct().stream()
              .map(pct -> Wording.figure(pct, 1))
              .collect(Collectors.joining(", ")),
          episode.kind() == Episode.Kind.UNCOUNTED
              ? why.note()
              : Wording.because(why.cause().label(), why.note()),
          why.remedy(),
          why.by());
    }
    return grid;
  }
}
