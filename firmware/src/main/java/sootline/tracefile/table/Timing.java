package sootline.tracefile.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import sootline.tracefile.cells.NumberText;
import sootline.tracefile.cells.Words;
import sootline.tracefile.columns.Assignment;
import sootline.tracefile.columns.Column;
import sootline.tracefile.columns.ColumnUnit;
import sootline.tracefile.columns.Content;
import sootline.tracefile.columns.Mapping;
import sootline.tracefile.columns.Missing;
import sootline.tracefile.columns.Use;
import sootline.tracefile.columns.Vocabulary;

/** Chooses the column or columns that give a table's time. */
public final class Timing {
  /** No smoke test is logged this slowly, so steps of this size are not seconds. */
  static final double IMPLAUSIBLE_STEP = 10;

  private final Heading heading;
  private final Assignment assignment;
  private final Mapping mapping;
  private final DecimalMarks decimals;
  private final Optional<Use> time;
  private final Optional<Use> date;
  private final Optional<Use> fraction;

  public Timing(Heading heading, Assignment assignment, Mapping mapping, DecimalMarks decimals) {
    this(heading, assignment, mapping, decimals, assignment.candidatesFor(Vocabulary.TIME));
  }

  /** Chooses among some columns only. */
  Timing(
      Heading heading,
      Assignment assignment,
      Mapping mapping,
      DecimalMarks decimals,
      List<Use> candidates) {
    this.heading = heading;
    this.assignment = assignment;
    this.mapping = mapping;
    this.decimals = decimals;
    List<Use> dates = assignment.candidatesFor(Vocabulary.DATE);
    Optional<Use> part = SplitTime.fractionAmong(heading, assignment.columns(), decimals);
    List<Use> others =
        candidates.stream()
            .filter(use -> part.filter(each -> each.column().equals(use.column())).isEmpty())
            .toList();
    time =
        mapping.rateHz().isPresent()
            ? Optional.empty()
            : finest(others)
                .or(() -> firstHolding(Content.DATE_AND_CLOCK::equals, Vocabulary.TIME))
                .or(() -> firstHolding(Content.CLOCK::equals, Vocabulary.TIME))
                .or(() -> firstHolding(Content.DATE::equals, Vocabulary.TIME))
                .map(this::withLikelyUnit);
    fraction = part.filter(use -> time.filter(this::countsWholeSeconds).isPresent());
    date =
        time.filter(use -> use.column().content() == Content.CLOCK)
            .flatMap(
                clock ->
                    dates.stream()
                        .filter(use -> use.column().content().isStamp())
                        .min(
                            Comparator.comparingInt(
                                use -> Math.abs(use.column().index() - clock.column().index())))
                        .or(() -> firstHolding(Content.DATE::equals, Vocabulary.DATE)));
  }

  /** The time column, then any for the date and for the rest of the second. */
  public List<Use> uses() {
    List<Use> uses = new ArrayList<>();
    time.ifPresent(uses::add);
    date.ifPresent(uses::add);
    fraction.ifPresent(uses::add);
    return uses;
  }

  /** Starts on the first row; empty if no column gives the time. */
  public Optional<Timeline> begin() {
    return time.map(this::timeline)
        .map(
            whole ->
                fraction
                    .<Timeline>map(part -> new SplitTime(whole, part, reader(part)))
                    .orElse(whole));
  }

  private CellReader reader(Use use) {
    return new CellReader(
        use.column(), Optional.of(use), decimals.of(use.column()), Missing.NONE, new NumberText());
  }

  private boolean countsWholeSeconds(Use use) {
    return use.column().content().isStamp()
        ? heading.textsOf(use.column().index()).stream()
            .noneMatch(text -> text.matches(".*:\\d\\d[.,]\\d.*|.*:.*:.*:\\d{3}.*"))
        : numbers(use.column()).stream()
            .map(use::toStandard)
            .allMatch(seconds -> seconds == Math.rint(seconds));
  }

  private Timeline timeline(Use use) {
    Column column = use.column();
    if (mapping.dating().isPresent()) {
      return new DatedTime(use, date.map(Use::column), reader(use), mapping.dating().get());
    }
    if (!column.content().isStamp()) {
      return new ElapsedTime(use, reader(use));
    }
    List<String> texts = heading.textsOf(column.index());
    boolean minutesAndSeconds =
        (column.name() + column.unitBelow()).matches("(?i).*(?<!h:)\\bmm?:ss.*")
            || texts.stream().anyMatch(text -> text.matches("\\d+:\\d+[.,]\\d+"));
    Days days = new Days(date.orElse(use).column(), mapping.dateOrder());
    return new StampTime(column, date.map(Use::column), minutesAndSeconds, days);
  }

  /** The column that advances most often; then the one with the surest and finest unit. */
  private Optional<Use> finest(List<Use> named) {
    List<Use> candidates = named.stream().filter(use -> !mayBeTemperature(use)).toList();
    if (candidates.size() == 1) {
      return Optional.of(candidates.get(0));
    }
    Comparator<Use> order =
        Comparator.<Use>comparingLong(use -> -advances(use.column()))
            .thenComparing(use -> use.unitFrom() == Use.Origin.ASSUMED)
            .thenComparing(use -> use.column().content().isStamp())
            .thenComparingDouble(use -> use.unit().toStandard(1));
    List<Use> sorted = candidates.stream().sorted(order).toList();
    if (sorted.size() > 1 && order.compare(sorted.get(0), sorted.get(1)) == 0) {
      Column first = sorted.get(0).column();
      Column second = sorted.get(1).column();
      if (!first.content().isStamp()
          && !steps(first).equals(steps(second))
          && !assignment.mayTimeApart(first, second)) {
        assignment.doubt(
            "%s and %s could both be time; %s"
                .formatted(first.mention(), second.mention(), Assignment.nameIt("time", first)));
      }
    }
    return sorted.stream().findFirst();
  }

  /** A bare T that goes up and down is no time. */
  private boolean mayBeTemperature(Use use) {
    return use.column().name().equals("T")
        && use.unitFrom() == Use.Origin.ASSUMED
        && !assignment.isNamedBySheet(Vocabulary.TIME)
        && steps(use.column()).stream().anyMatch(step -> step < 0);
  }

  private Optional<Use> firstHolding(Predicate<Content> wanted, String channel) {
    return assignment.columns().stream()
        .filter(column -> wanted.test(column.content()))
        .findFirst()
        .map(column -> Use.of(column, channel, ColumnUnit.SECOND));
  }

  /** A number with no unit is seconds, unless its size and step show a count from 1900 or 1970. */
  private Use withLikelyUnit(Use use) {
    Column column = use.column();
    List<Double> numbers = numbers(column);
    if (use.unitFrom() != Use.Origin.ASSUMED || column.content().isStamp() || numbers.size() < 2) {
      return use;
    }
    double first = numbers.get(0);
    double[] steps =
        steps(column).stream().mapToDouble(s -> s).filter(s -> s > 0).sorted().toArray();
    double step = steps.length == 0 ? 1 : steps[steps.length / 2];
    if (first > 20_000 && first < 80_000 && step < (mapping.dating().isPresent() ? 1 : 5e-4)) {
      return use.in(ColumnUnit.DAY);
    }
    for (ColumnUnit unit :
        List.of(ColumnUnit.MILLISECOND, ColumnUnit.MICROSECOND, ColumnUnit.NANOSECOND)) {
      if (unit.toStandard(first) > 9e8 && unit.toStandard(first) < 4e9) {
        return use.in(unit);
      }
    }
    if (assignment.hasSmoke()
        && mapping.dating().isEmpty()
        && !LostTimes.isPackedDate(heading, column)
        && (step >= IMPLAUSIBLE_STEP || first > 4e9)) {
      assignment.doubt(
          "%s has no unit, and %s after %s does not look like seconds; %s"
              .formatted(
                  column.mention(),
                  Words.quoted(heading.textsOf(column.index()).get(1)),
                  Words.quoted(heading.textsOf(column.index()).get(0)),
                  Assignment.giveUnit("time", ColumnUnit.MILLISECOND)));
    }
    return use;
  }

  private long advances(Column column) {
    return column.content().isStamp()
        ? heading.textsOf(column.index()).stream()
                .filter(text -> text.contains(":"))
                .distinct()
                .count()
            - 1
        : steps(column).stream().filter(step -> step > 0).count();
  }

  /** To the microsecond, so that two columns with the same steps compare equal. */
  private List<Double> steps(Column column) {
    List<Double> numbers = numbers(column);
    return IntStream.range(1, numbers.size())
        .mapToObj(at -> Math.rint((numbers.get(at) - numbers.get(at - 1)) * 1e9) / 1e9)
        .toList();
  }

  private List<Double> numbers(Column column) {
    return heading.numbersOf(column, decimals);
  }
}
