package sootline.tracefile.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sootline.smoke.Channels;
import sootline.tracefile.cells.Words;

/** Gives each channel its column. The sheet decides first; a tie between names is a doubt. */
public final class Assignment {
  private static final Comparator<Match> BEST_FIRST = Comparator.comparingInt(Assignment::rank);

  private final List<Column> columns;
  private final Mapping mapping;
  private final Remarks remarks;
  private final String where;
  private final Map<String, List<Match>> candidates = new LinkedHashMap<>();
  private final List<Use> uses = new ArrayList<>();

  public Assignment(List<Column> columns, long headerLine, Mapping mapping, Remarks remarks) {
    this.columns = columns;
    this.mapping = mapping;
    this.remarks = remarks;
    this.where = "line " + headerLine + ": ";
    gather();
    candidates.forEach(
        (channel, matches) -> {
          if (!channel.equals(Vocabulary.TIME) && !channel.equals(Vocabulary.DATE)) {
            choose(channel, matches).flatMap(this::use).ifPresent(uses::add);
          }
        });
    uses.sort(Comparator.comparingInt(use -> use.column().index()));
  }

  public List<Column> columns() {
    return columns;
  }

  /** Every channel but time, in the file's order. */
  public List<Use> uses() {
    return List.copyOf(uses);
  }

  public Optional<Use> useOf(Column column) {
    return uses.stream().filter(use -> use.column().index() == column.index()).findFirst();
  }

  /** Whether any column looks like smoke, so that the table is meant as a trace. */
  public boolean hasSmoke() {
    return candidates.keySet().stream()
        .anyMatch(channel -> Channels.isOpacity(channel) || channel.equals(Channels.FSN));
  }

  /** The columns that could be {@link Vocabulary#TIME} or {@link Vocabulary#DATE}. */
  public List<Use> candidatesFor(String channel) {
    List<Use> found = new ArrayList<>();
    for (Match match : candidates.getOrDefault(channel, List.of())) {
      if (match.column().content().isStamp()) {
        found.add(Use.of(match.column(), channel, ColumnUnit.SECOND));
      } else if (match.fits() || isNamedBySheet(channel)) {
        use(match).ifPresent(found::add);
      } else {
        noteMisfit(match);
      }
    }
    return found;
  }

  /** Every column that holds a time of any kind, whichever the sheet names, in the file's order. */
  public List<Use> everyClock() {
    List<Use> named = candidatesFor(Vocabulary.TIME);
    return columns.stream()
        .filter(column -> useOf(column).isEmpty())
        .flatMap(
            column ->
                named.stream()
                    .filter(use -> use.column().equals(column))
                    .findFirst()
                    .or(() -> Optional.of(column).filter(Vocabulary::holdsTime).map(this::asClock))
                    .stream())
        .toList();
  }

  /** The column that the sheet gives a channel as its own time. */
  public Optional<Use> clockNamedFor(String channel) {
    return mapping.wish(channel).flatMap(wish -> wish.findClock(columns)).map(this::asClock);
  }

  /** Whether two time columns may each belong to other channels, and so need not agree. */
  public boolean mayTimeApart(Column first, Column second) {
    return uses.stream()
            .map(Use::column)
            .anyMatch(
                channel ->
                    (long) (channel.index() - first.index()) * (channel.index() - second.index())
                            < 0
                        || Vocabulary.times(first, channel)
                        || Vocabulary.times(second, channel))
        || mapping.wishes().stream().anyMatch(wish -> wish.clock().isPresent());
  }

  /** Why a column with a channel's name is not read, if its unit is the cause. */
  public Optional<String> misfit(String channel) {
    return candidates.getOrDefault(channel, List.of()).stream()
        .filter(match -> !match.fits() && !match.column().content().isStamp())
        .findFirst()
        .map(
            match ->
                "%s is in %s, which is none of %s"
                    .formatted(
                        match.column().mention(),
                        Words.quoted(match.spelled()),
                        match.term().dimension().symbols()));
  }

  public boolean isNamedBySheet(String channel) {
    return mapping.wish(channel).flatMap(Wish::column).isPresent();
  }

  /** The columns, as a message lists them. */
  public String listing() {
    return Wish.list(columns);
  }

  /** Records a doubt about the header. */
  public void doubt(String text) {
    remarks.doubt(where + text);
  }

  /** The cure for a tie between columns. */
  public static String nameIt(String channel, Column column) {
    return "name the right one in the sheet's [trace] table, as in %s = %d"
        .formatted(channel, column.index() + 1);
  }

  /** The cure for a unit that is missing or wrong. */
  public static String giveUnit(String channel, ColumnUnit example) {
    return "put its unit in the header, or in the sheet's [trace] table as in %s.unit = \"%s\""
        .formatted(channel, example.symbol());
  }

  private Use asClock(Column column) {
    Optional<ColumnUnit> unit =
        column
            .statedUnit()
            .flatMap(ColumnUnit::of)
            .filter(each -> each.dimension() == ColumnUnit.Dimension.TIME)
            .or(() -> mapping.wish(Vocabulary.TIME).flatMap(Wish::unit));
    return new Use(
        column,
        Vocabulary.TIME,
        Quantity.DIRECT,
        unit.orElse(ColumnUnit.SECOND),
        unit.isPresent() || column.content().isStamp() ? Use.Origin.FILE : Use.Origin.ASSUMED,
        1,
        0);
  }

  private void gather() {
    Map<Integer, String> taken = new HashMap<>();
    for (Wish wish : mapping.wishes()) {
      Optional<Column> column = wish.find(columns);
      if (column.isPresent()) {
        String other = taken.put(column.get().index(), wish.channel());
        if (other != null) {
          throw wish.error("names the same column as " + other + "; give each its own");
        }
        candidates.put(wish.channel(), List.of(named(wish, column.get())));
      }
    }
    for (Column column : columns) {
      Match.of(column)
          .filter(match -> !taken.containsKey(column.index()) && !isNamedBySheet(match.channel()))
          .filter(match -> mapping.wish(match.channel()).filter(Wish::unwanted).isEmpty())
          .map(
              match -> mapping.wish(match.channel()).map(wish -> named(wish, column)).orElse(match))
          .ifPresent(
              match ->
                  candidates.computeIfAbsent(match.channel(), c -> new ArrayList<>()).add(match));
    }
  }

  /** A column under the sheet's word. Its own name and unit fill in what the sheet leaves out. */
  private static Match named(Wish wish, Column column) {
    Optional<Match> own = Match.of(column);
    String spelled =
        wish.unit()
            .map(ColumnUnit::symbol)
            .or(() -> own.map(Match::spelled))
            .or(column::statedUnit)
            .orElse("");
    List<Term> terms = new ArrayList<>(Vocabulary.termsOf(wish.channel()));
    own.map(Match::term).filter(terms::contains).ifPresent(term -> terms.add(0, term));
    List<Match> matches =
        terms.stream()
            .filter(term -> wish.quantity().orElse(term.quantity()) == term.quantity())
            .map(term -> new Match(column, term, wish.channel(), spelled))
            .toList();
    return matches.stream().filter(Match::fits).findFirst().orElse(matches.get(0));
  }

  private Optional<Match> choose(String channel, List<Match> matches) {
    if (isNamedBySheet(channel)) {
      return Optional.of(matches.get(0));
    }
    List<Match> usable = matches.stream().filter(this::isUsable).sorted(BEST_FIRST).toList();
    if (usable.size() > 1 && rank(usable.get(0)) == rank(usable.get(1))) {
      Column first = usable.get(0).column();
      String tie =
          first.mention()
              + " and "
              + usable.get(1).column().mention()
              + " could both be "
              + channel;
      if (Vocabulary.isIncidental(channel)) {
        remarks.note(tie + ", so neither is read");
      } else {
        doubt(tie + "; " + nameIt(channel, first));
      }
      return Optional.empty();
    }
    usable.stream()
        .skip(1)
        .forEach(
            other ->
                remarks.note(
                    "%s is read from %s, not from %s"
                        .formatted(
                            channel, usable.get(0).column().mention(), other.column().mention())));
    return usable.stream().findFirst();
  }

  /** A stated unit breaks a tie, but never between two columns of smoke. */
  private static int rank(Match match) {
    boolean sure = match.stated().isPresent() || Channels.isOpacity(match.channel());
    return 2 * match.term().rank() + (sure ? 0 : 1);
  }

  private boolean isUsable(Match match) {
    if (!match.fits()) {
      noteMisfit(match);
      return false;
    }
    // Under a name that is all but certain, text is an error, which the reader gives with its line.
    boolean words =
        match.column().content() == Content.TEXT
            && match.term().dimension() != ColumnUnit.Dimension.CODE
            && match.stated().isEmpty();
    if (words) {
      remarks.note(
          match.column().mention() + " holds text, so it is not read as " + match.channel());
    }
    return !words;
  }

  private void noteMisfit(Match match) {
    remarks.note(
        "%s is in %s, so it is not read as %s"
            .formatted(match.column().mention(), Words.quoted(match.spelled()), match.channel()));
  }

  private Optional<Use> use(Match match) {
    Optional<Wish> wish = mapping.wish(match.channel());
    boolean bySheet = wish.flatMap(Wish::unit).isPresent();
    Optional<ColumnUnit> unit =
        match.stated().or(() -> match.term().usual().filter(u -> match.fits()));
    Optional<String> conflict = Vocabulary.conflictIn(match.column()).filter(text -> !bySheet);
    if (unit.isEmpty() || conflict.isPresent()) {
      String problem =
          conflict.orElse(match.fits() ? "has no unit" : "is in " + Words.quoted(match.spelled()));
      String symbols = match.term().dimension().symbols();
      ColumnUnit example = ColumnUnit.of(symbols.split(",", -1)[0]).orElse(ColumnUnit.NONE);
      doubt(match.column().mention() + " " + problem + "; " + giveUnit(match.channel(), example));
      return Optional.empty();
    }
    boolean told =
        match.stated().isPresent()
            || unit.get() == ColumnUnit.NONE
            || ColumnUnit.of(match.column().name()).equals(unit);
    return Optional.of(
        new Use(
            match.column(),
            match.channel(),
            match.term().quantity(),
            unit.get(),
            bySheet ? Use.Origin.SHEET : told ? Use.Origin.FILE : Use.Origin.ASSUMED,
            wish.map(Wish::scale).orElse(1.0),
            wish.map(Wish::offset).orElse(0.0)));
  }
}
