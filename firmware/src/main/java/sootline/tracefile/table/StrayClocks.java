package sootline.tracefile.table;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sootline.tracefile.columns.Assignment;
import sootline.tracefile.columns.Column;
import sootline.tracefile.columns.ColumnUnit;
import sootline.tracefile.columns.Content;
import sootline.tracefile.columns.Use;
import sootline.tracefile.columns.Vocabulary;

/**
 * Finds a column that runs like a clock and stands where a channel's own would, under a name that
 * we do not know. It may as well be a timer, so it is never used unasked.
 */
final class StrayClocks {
  private static final Pattern LIKE_TIME =
      Pattern.compile("(?iu).*(time|zeit|clock|stamp|elapsed|temps|время|时间).*|[tx](\\d|_|\\b).*");

  private static final double RISING_SHARE = 0.8;
  private static final int FEWEST_STEPS_UNNAMED = 10;
  private static final double EVEN_WITHIN = 0.05;
  private static final double SAME_S = 0.1;

  private final Heading heading;
  private final Assignment assignment;
  private final DecimalMarks decimals;
  private final Function<List<Use>, TimeColumn> clockOf;
  private final List<Integer> clocks;
  private final List<Integer> channels;

  StrayClocks(
      Heading heading,
      Assignment assignment,
      DecimalMarks decimals,
      Function<List<Use>, TimeColumn> clockOf) {
    this.heading = heading;
    this.assignment = assignment;
    this.decimals = decimals;
    this.clockOf = clockOf;
    clocks = assignment.everyClock().stream().map(use -> use.column().index()).toList();
    channels = assignment.uses().stream().map(use -> use.column().index()).toList();
  }

  /** Raises a doubt if a channel that was put on a clock may have another. */
  void check(Use channel, TimeColumn clock) {
    if (assignment.clockNamedFor(channel.channel()).isPresent()
        || Vocabulary.times(clock.column(), channel.column())) {
      return;
    }
    int own = clock.column().index();
    int place = channel.column().index();
    // Clocks end their blocks where a channel stands before the first.
    for (int way : own > channels.get(0) ? new int[] {-1, 1} : new int[] {-1}) {
      for (int at = place + way;
          at >= 0 && at < assignment.columns().size() && at != own && !clocks.contains(at);
          at += way) {
        Column column = assignment.columns().get(at);
        if (!channels.contains(at)
            && channelStandsBetween(at, own)
            && asClock(column, at == place + way).filter(use -> differs(use, clock)).isPresent()) {
          assignment.doubt(
              ("%s runs like a clock, and may be the time of %s; in the sheet's [trace] table, set"
                      + " %2$s.time = %d if it is, and else %2$s.time = %d")
                  .formatted(column.mention(), channel.channel(), at + 1, own + 1));
          return;
        }
      }
    }
  }

  private boolean channelStandsBetween(int first, int second) {
    return channels.stream().anyMatch(at -> (at - first) * (at - second) < 0);
  }

  /** With no sign of time in its name or unit, only even fractional steps beside a channel tell. */
  private Optional<Use> asClock(Column column, boolean besideChannel) {
    Optional<ColumnUnit> unit =
        column
            .statedUnit()
            .flatMap(ColumnUnit::of)
            .filter(each -> each.dimension() == ColumnUnit.Dimension.TIME);
    boolean named = unit.isPresent() || LIKE_TIME.matcher(column.name()).matches();
    if (column.content() != Content.NUMBER
        || !(named || (besideChannel && column.statedUnit().isEmpty()))
        || SplitTime.fractionAmong(heading, List.of(column), decimals).isPresent()) {
      return Optional.empty();
    }
    List<Double> numbers = heading.numbersOf(column, decimals);
    double[] steps =
        IntStream.range(1, numbers.size())
            .mapToDouble(at -> numbers.get(at) - numbers.get(at - 1))
            .sorted()
            .toArray();
    if (steps.length == 0
        || steps[0] < 0
        || steps[(int) (steps.length * (1 - RISING_SHARE))] == 0) {
      return Optional.empty();
    }
    double step = steps[steps.length / 2];
    boolean even =
        steps.length >= FEWEST_STEPS_UNNAMED
            && step < 1
            && steps[steps.length - 1] - steps[0] < EVEN_WITHIN * step;
    ColumnUnit likely =
        step >= Timing.IMPLAUSIBLE_STEP ? ColumnUnit.MILLISECOND : ColumnUnit.SECOND;
    return Optional.of(Use.of(column, Vocabulary.TIME, unit.orElse(likely)))
        .filter(use -> named || even);
  }

  /** From an origin that cannot be compared, a column that keeps in step gives the same moments. */
  private boolean differs(Use use, TimeColumn clock) {
    TimeColumn other = clockOf.apply(List.of(use));
    DoubleSummaryStatistics aheadS = other.aheadOf(clock);
    return other.offsetFrom(clock).isPresent()
        ? Math.abs(aheadS.getAverage()) > SAME_S || !OwnClocks.inStep(aheadS)
        : !OwnClocks.inStep(aheadS);
  }
}
