package sootline.stack.tally;

import java.util.List;
import java.util.NavigableMap;
import sootline.stack.Cause;
import sootline.stack.SiteClock;
import sootline.stack.StackSite;

/**
 * A span's excess and downtime. Excess is part of the valid time.
 *
 * @param sites the site's settings, by the time from which each was in force
 * @param letOff how many periods were over the limit, but within the allowance
 * @param unsetClockS the time that a clock dated which no time service kept
 */
public record StackReport(
    ReportSpan span,
    NavigableMap<Long, StackSite> sites,
    long validS,
    int letOff,
    long unsetClockS,
    List<Episode> episodes,
    List<DayTally> days,
    QualityRecord quality) {

  /** 40 CFR 60.7(d): from these shares of the operating time on, the summary is not enough. */
  public static final int FULL_FROM_EXCESS_PCT = 1;

  public static final int FULL_FROM_DOWNTIME_PCT = 5;

  /** As it was at the span's end. */
  public StackSite site() {
    return sites.lastEntry().getValue();
  }

  public SiteClock clock() {
    return site().clock();
  }

  public long operatingS() {
    return days.stream().mapToLong(DayTally::operatingS).sum();
  }

  public List<Episode> episodes(Episode.Kind kind) {
    return episodes.stream().filter(episode -> episode.kind() == kind).toList();
  }

  public long seconds(Episode.Kind kind) {
    return episodes(kind).stream().mapToLong(Episode::seconds).sum();
  }

  public long seconds(Cause.Of of) {
    return seconds(kindOf(of));
  }

  public long seconds(Cause.Of of, Cause cause) {
    return episodes(kindOf(of)).stream()
        .filter(episode -> episode.explanation().cause() == cause)
        .mapToLong(Episode::seconds)
        .sum();
  }

  private static Episode.Kind kindOf(Cause.Of of) {
    return of == Cause.Of.EXCESS ? Episode.Kind.EXCESS : Episode.Kind.DOWNTIME;
  }

  /** Of the operating time; 0 if there was none. */
  public double sharePct(Cause.Of of) {
    return operatingS() == 0 ? 0 : 100.0 * (double) seconds(of) / (double) operatingS();
  }

  public boolean fullReportNeeded() {
    return sharePct(Cause.Of.EXCESS) >= FULL_FROM_EXCESS_PCT
        || sharePct(Cause.Of.DOWNTIME) >= FULL_FROM_DOWNTIME_PCT;
  }
}
