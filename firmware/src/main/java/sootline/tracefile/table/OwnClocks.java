package sootline.tracefile.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import sootline.tracefile.columns.Assignment;
import sootline.tracefile.columns.Use;
import sootline.tracefile.columns.Vocabulary;

/**
 * Gives each channel its clock, in a table that has several. The sheet's word comes first, then a
 * clock that is named after the channel, and then the clock that leads the channel's block of
 * columns.
 */
final class OwnClocks {
  /** Two clocks that time the same rows keep this close, even if one counts whole seconds. */
  private static final double IN_STEP_S = 1.01;

  private final Assignment assignment;
  private final Function<List<Use>, TimeColumn> clockOf;
  private final Map<List<Use>, TimeColumn> clocks = new HashMap<>();
  private final List<Use> candidates;
  private final TimeColumn main;

  /** {@code clockOf} makes the best clock of some columns. */
  OwnClocks(Assignment assignment, TimeColumn main, Function<List<Use>, TimeColumn> clockOf) {
    this.assignment = assignment;
    this.clockOf = clockOf;
    this.main = main;
    List<Use> all = assignment.everyClock();
    candidates =
        all.size() < 2
            ? List.of()
            : all.stream()
                .filter(
                    use ->
                        main.timing().uses().stream()
                            .skip(1)
                            .noneMatch(part -> part.column().equals(use.column())))
                .filter(use -> use.column().equals(main.column()) || clock(List.of(use)).advances())
                .toList();
  }

  /** The channels of each clock; the first clock is the table's own. */
  Map<TimeColumn, List<Use>> channels() {
    Map<Use, TimeColumn> found = new LinkedHashMap<>();
    assignment
        .uses()
        .forEach(channel -> found.put(channel, told(channel).orElseGet(() -> beside(channel))));
    TimeColumn first =
        found.values().stream().anyMatch(clock -> clock.column().equals(main.column()))
                || assignment.isNamedBySheet(Vocabulary.TIME)
            ? main
            : found.values().stream().findFirst().orElse(main);
    Map<TimeColumn, List<Use>> channels = new LinkedHashMap<>();
    channels.put(first, new ArrayList<>());
    found.forEach(
        (channel, clock) ->
            channels
                .computeIfAbsent(settled(channel, clock, first), unused -> new ArrayList<>())
                .add(channel));
    return channels;
  }

  /** Whether one clock keeps its distance from another. */
  static boolean inStep(DoubleSummaryStatistics aheadS) {
    return aheadS.getCount() > 1 && aheadS.getMax() - aheadS.getMin() < IN_STEP_S;
  }

  private Optional<TimeColumn> told(Use channel) {
    return assignment
        .clockNamedFor(channel.channel())
        .or(
            () ->
                candidates.stream()
                    .filter(use -> Vocabulary.times(use.column(), channel.column()))
                    .findFirst())
        .map(use -> clock(List.of(use)));
  }

  /** A block's clocks lead it; unless the table starts with a channel and ends with a clock. */
  private TimeColumn beside(Use channel) {
    if (candidates.size() < 2) {
      return main;
    }
    List<Integer> places = assignment.uses().stream().map(OwnClocks::place).toList();
    boolean trailing =
        place(candidates.get(0)) > Collections.min(places)
            && place(candidates.get(candidates.size() - 1)) > Collections.max(places);
    int way = trailing ? 1 : -1;
    List<Use> block = new ArrayList<>();
    for (int at = place(channel) + way;
        at >= 0 && at < assignment.columns().size() && (block.isEmpty() || !places.contains(at));
        at += way) {
      int here = at;
      candidates.stream().filter(use -> place(use) == here).forEach(block::add);
    }
    block.sort(Comparator.comparingInt(OwnClocks::place));
    return block.isEmpty() || block.stream().anyMatch(use -> use.column().equals(main.column()))
        ? main
        : clock(block);
  }

  /**
   * A second column of time may be another device's clock, or only the same moments in other words.
   */
  private TimeColumn settled(Use channel, TimeColumn clock, TimeColumn first) {
    if (clock.column().equals(first.column())) {
      return first;
    }
    boolean told = told(channel).isPresent();
    boolean comparable = clock.offsetFrom(first).isPresent();
    DoubleSummaryStatistics aheadS = clock.aheadOf(first);
    boolean inStep = inStep(aheadS);
    boolean alike = Vocabulary.areAlike(clock.column(), first.column());
    if (comparable && (told || alike || !inStep || Math.abs(aheadS.getAverage()) < IN_STEP_S)) {
      return clock;
    }
    if (!(inStep && !comparable) && (told || !assignment.isNamedBySheet(Vocabulary.TIME))) {
      assignment.doubt(
          comparable
              ? "%s and %s could both be the time of %s; name the right one in the sheet's [trace] table, as in %s.time = %d"
                  .formatted(
                      first.column().mention(),
                      clock.column().mention(),
                      channel.channel(),
                      channel.channel(),
                      clock.column().index() + 1)
              : "%s times %s, but nothing shows how it stands to %s; log both from one origin"
                  .formatted(
                      clock.column().mention(), channel.channel(), first.column().mention()));
    }
    return first;
  }

  private TimeColumn clock(List<Use> uses) {
    return clocks.computeIfAbsent(List.copyOf(uses), clockOf);
  }

  private static int place(Use use) {
    return use.column().index();
  }
}
