package sootline.stack.tally;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import sootline.json.Json;
import sootline.stack.Cause;
import sootline.stack.CauseEntry;
import sootline.stack.Explanation;
import sootline.stack.Redating;
import sootline.stack.SiteClock;
import sootline.stack.StackSite;
import sootline.stack.qa.Assessment;

/**
 * What people and the unit have recorded beside the readings. A later entry outweighs an earlier.
 */
public final class Logbook {
  private final Map<Cause.Of, NavigableMap<Long, Optional<Explanation>>> causes =
      new EnumMap<>(Cause.Of.class);
  private final NavigableMap<Long, StackSite> sites = new TreeMap<>();
  private final List<Assessment> assessments = new ArrayList<>();
  private final Map<String, Long> redatedFromS = new HashMap<>();

  /** Takes the data of a {@code logbook} record. A cause, or an unknown kind, is passed over. */
  public void add(JsonNode entry) {
    switch (entry.path("kind").asText()) {
      case StackSite.KIND ->
          add(
              SiteClock.seconds(entry.path("time").asText()),
              StackSite.of(Json.table("site", entry)));
      case Redating.KIND -> {
        Redating moved = Redating.of(entry);
        redatedFromS.put(moved.stretch(), moved.fromS());
      }
      default -> Assessment.of(entry).ifPresent(assessments::add);
    }
  }

  /** Says what the site is like from a time on. The first also stands for all time before it. */
  public void add(long timeS, StackSite site) {
    // One that an earlier entry dates later was dated by a wrong clock.
    sites.tailMap(timeS).clear();
    sites.put(timeS, site);
  }

  public void add(CauseEntry entry) {
    NavigableMap<Long, Optional<Explanation>> line =
        causes.computeIfAbsent(entry.of(), unused -> new TreeMap<>());
    Optional<Explanation> after = causeAt(entry.of(), entry.toS());
    line.subMap(entry.fromS(), entry.toS()).clear();
    line.put(entry.fromS(), Optional.of(entry.explanation()));
    line.put(entry.toS(), after);
  }

  /** Changes every site, as a command line's flags do. */
  public void amendSites(UnaryOperator<StackSite> change) {
    sites.replaceAll((timeS, site) -> change.apply(site));
  }

  public boolean hasSite() {
    return !sites.isEmpty();
  }

  /** When the first site was recorded. There must be one. */
  public long sinceS() {
    return sites.firstKey();
  }

  /** There must be one. */
  public StackSite siteAt(long timeS) {
    return Objects.requireNonNullElse(sites.floorEntry(timeS), sites.firstEntry()).getValue();
  }

  /** Each site that is in force within a span, by the time from which it is. */
  NavigableMap<Long, StackSite> sitesIn(ReportSpan span) {
    NavigableMap<Long, StackSite> within = new TreeMap<>(sites.subMap(span.fromS(), span.toS()));
    within.put(span.fromS(), siteAt(span.fromS()));
    return within;
  }

  Optional<Explanation> causeAt(Cause.Of of, long timeS) {
    return Optional.ofNullable(causes.get(of))
        .map(line -> line.floorEntry(timeS))
        .flatMap(Map.Entry::getValue);
  }

  /** In the order in which they were made. */
  public List<Assessment> assessments() {
    return assessments;
  }

  /** Whether a period record of an unset clock has been recorded again at its true time. */
  public boolean redated(String stretch, long startS) {
    return startS >= redatedFromS.getOrDefault(stretch, Long.MAX_VALUE);
  }
}
