package sootline.tracefile.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sootline.tracefile.bytes.ByteSource;
import sootline.tracefile.cells.Dialect;
import sootline.tracefile.columns.Content;
import sootline.tracefile.columns.Mapping;

/**
 * Finds the separator and the header. Under each separator, every line of words that has numbers
 * just below it is a candidate. The one with the most names that we know wins; failing that, the
 * one over the longest run of rows.
 */
public final class HeaderSearch {
  private static final int FIRST_LOOK = 120;
  private static final int LONG_LOOK = 5000;
  private static final int LINES_UNDER_HEADER = 4;
  private static final int LONG_RUN = 20;

  private static final Comparator<Candidate> MERIT = (a, b) -> Arrays.compare(a.merit, b.merit);

  private final ByteSource source;
  private final Mapping mapping;

  /** The figures of {@code merit} are compared in turn. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared for equality.
  private record Candidate(Heading heading, boolean convincing, long[] merit) {}

  public HeaderSearch(ByteSource source, Mapping mapping) {
    this.source = source;
    this.mapping = mapping;
  }

  /** Empty if the text has no rows of numbers. */
  public Optional<Heading> find() {
    return best(FIRST_LOOK)
        .filter(found -> found.convincing && found.heading.sample().size() >= LONG_RUN)
        .or(() -> best(LONG_LOOK))
        .filter(found -> found.convincing || !isProse(found.heading))
        .map(Candidate::heading);
  }

  private Optional<Candidate> best(int lineCount) {
    if (source.worksheet().isPresent()) {
      Dialect tabs = Dialect.of('\t');
      return best(tabs, Line.first(lineCount, source, tabs));
    }
    Dialect commas = Dialect.of(',');
    List<Line> lines = Line.first(lineCount, source, commas);
    Optional<Candidate> best = best(commas, lines);
    boolean plainlyCommas =
        best.filter(found -> found.convincing && isClean(found.heading)).isPresent();
    for (char separator : plainlyCommas ? new char[0] : new char[] {'\t', ';', '|'}) {
      Dialect dialect = Dialect.of(separator);
      best = better(best, best(dialect, Line.first(lineCount, source, dialect)));
    }
    if (best.filter(found -> found.convincing || isClean(found.heading)).isPresent()) {
      return best;
    }
    return better(best, bestBetweenSpaces(lineCount));
  }

  /** Runs of spaces hide empty cells, so single spaces are tried too where rows come out short. */
  private Optional<Candidate> bestBetweenSpaces(int lineCount) {
    Optional<Candidate> runs = best(Dialect.SPACES, Line.first(lineCount, source, Dialect.SPACES));
    if (runs.isEmpty() || isEven(runs.get().heading)) {
      return runs;
    }
    Dialect single = Dialect.of(' ');
    return best(single, Line.first(lineCount, source, single))
        .filter(found -> isEven(found.heading))
        .or(() -> runs);
  }

  private Optional<Candidate> best(Dialect dialect, List<Line> lines) {
    Optional<Candidate> best = Optional.empty();
    int firstRow = -1;
    for (int at = 0; at < lines.size(); at++) {
      Line line = lines.get(at);
      firstRow = firstRow < 0 && line.isData() && line.values() >= line.words() ? at : firstRow;
      if (mayBeHeader(lines, at) && !isUnitsBesideNames(lines, at, dialect)) {
        best = better(best, candidate(dialect, lines, at));
      }
    }
    if (firstRow < 0) {
      return best;
    }
    List<Line> rows = rowsOf(lines.subList(firstRow, lines.size()));
    List<String> noNames = Collections.nCopies(rows.get(0).cells().size(), "");
    Heading bare =
        new Heading(
            dialect,
            rows.get(0).number(),
            noNames,
            List.of(),
            List.of(),
            lines.subList(0, firstRow),
            rows);
    return better(best, Optional.of(judge(bare, lines.subList(firstRow, lines.size()))));
  }

  /** Names may be numbers, as in "Time,1,2,3", if the first is one that we know. */
  private boolean mayBeHeader(List<Line> lines, int at) {
    Line line = lines.get(at);
    if (line.words() == 0 || !line.isData()) {
      return line.words() > 0;
    }
    return at + 1 < lines.size()
        && line.cell(0).content() == Content.TEXT
        && lines.get(at + 1).cell(0).content() != Content.TEXT
        && mapping.knows(line.cell(0).text());
  }

  private boolean isUnitsBesideNames(List<Line> lines, int at, Dialect dialect) {
    List<String> own = cellsOf(lines.get(at), dialect, List.of());
    return UnitRows.isUnits(own, mapping)
        && IntStream.of(at - 1, at + 1)
            .filter(next -> next >= 0 && next < lines.size())
            .mapToObj(lines::get)
            .anyMatch(
                next ->
                    !next.isData()
                        && UnitRows.mayName(cellsOf(next, dialect, List.of()), own, mapping));
  }

  private static List<Line> wordsAbove(List<Line> lines, int at) {
    return lines.subList(Math.max(0, at - LINES_UNDER_HEADER), at).stream()
        .filter(line -> !line.isData())
        .toList();
  }

  private Optional<Candidate> candidate(Dialect dialect, List<Line> lines, int at) {
    Line header = lines.get(at);
    List<Line> below = lines.subList(at + 1, lines.size());
    int gap = 0;
    for (int words = 0; gap < below.size() && !below.get(gap).isData(); gap++) {
      words += below.get(gap).comment() && !header.comment() ? 0 : 1;
      if (words > LINES_UNDER_HEADER) {
        return Optional.empty();
      }
    }
    List<Line> rows = rowsOf(below.subList(gap, below.size()));
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    int width = rows.stream().limit(LONG_RUN).mapToInt(Line::width).max().orElse(0);
    List<String> names = UnitRows.names(cellsOf(header, dialect, rows), width);
    List<String> units = List.of();
    List<String> texts = new ArrayList<>();
    Stream<Line> unitRows =
        Stream.concat(wordsAbove(lines, at).stream(), Stream.of(header))
            .filter(line -> UnitRows.isUnits(cellsOf(line, dialect, rows), mapping));
    for (Line line : Stream.concat(below.subList(0, gap).stream(), unitRows).toList()) {
      List<String> cells = UnitRows.aligned(cellsOf(line, dialect, rows), names);
      boolean aligned = cells.size() == names.size() || (!line.comment() && !dialect.runs());
      units = aligned && UnitRows.count(cells) > UnitRows.count(units) ? cells : units;
      texts.add(line.text());
    }
    texts.add(header.text());
    List<Line> top = new ArrayList<>(lines.subList(0, at));
    top.addAll(below.subList(0, gap));
    Heading heading = new Heading(dialect, header.number(), names, units, texts, top, rows);
    return Optional.of(judge(heading, below.subList(gap, below.size())));
  }

  private Candidate judge(Heading heading, List<Line> fromFirstRow) {
    List<String> names = heading.names();
    int run = 0;
    int rows = 0;
    for (Line line : fromFirstRow.subList(0, Math.min(LONG_RUN, fromFirstRow.size()))) {
      if (line.isData()) {
        rows++;
        run +=
            line.width() <= names.size() && line.cells().size() >= Math.min(2, names.size())
                ? 1
                : 0;
      } else if (line.words() > 1 && !line.comment() && !heading.lines().contains(line.text())) {
        break;
      }
    }
    long known = names.stream().filter(name -> !name.isEmpty() && mapping.knows(name)).count();
    long named = names.stream().filter(name -> !name.isEmpty()).count();
    Line first = fromFirstRow.get(0);
    boolean convincing = known >= 2 && rows >= 2 && first.cells().size() >= 2;
    boolean fitting = 2 * named >= first.width() && 2 * UnitRows.count(names) <= named;
    long[] merit = {
      convincing ? known : 0,
      first.isMisSplit() ? 0 : 1,
      convincing || known >= 2 ? LONG_RUN * Math.min(rows, 2) / 2 - 1 : Math.min(run, LONG_RUN - 1),
      known,
      convincing ? -first.number() : first.values(),
      fitting ? 1 : 0,
      -first.number(),
      Math.min(named, first.width()),
      heading.line()
    };
    return new Candidate(heading, convincing, merit);
  }

  private List<String> cellsOf(Line line, Dialect dialect, List<Line> rows) {
    if (dialect.runs()) {
      int wanted = rows.stream().limit(LONG_RUN).mapToInt(Line::width).max().orElse(line.width());
      return SpacedNames.split(line, wanted, mapping);
    }
    List<String> cells = new ArrayList<>(line.texts());
    if (line.comment() && !cells.get(0).equals("#")) {
      cells.set(0, Markers.withoutCommentMark(cells.get(0)));
    }
    return cells;
  }

  private static List<Line> rowsOf(List<Line> lines) {
    return lines.stream().filter(Line::isData).limit(FIRST_LOOK).toList();
  }

  /** Whether the rows split into values under the names, which a wrong separator cannot give. */
  private static boolean isClean(Heading heading) {
    Line first = heading.sample().get(0);
    return !heading.lines().isEmpty()
        && first.values() >= Math.max(2, first.words())
        && first.width() <= heading.names().size();
  }

  /** Sentences split into words, a few of which are numbers. */
  private static boolean isProse(Heading heading) {
    Line first = heading.sample().get(0);
    return first.words() > first.values() && !isEven(heading);
  }

  private static boolean isEven(Heading heading) {
    return heading.sample().stream()
        .limit(LONG_RUN)
        .allMatch(row -> row.cells().size() == heading.names().size());
  }

  /** The first wins a tie. */
  private static Optional<Candidate> better(Optional<Candidate> first, Optional<Candidate> second) {
    return second.filter(b -> first.isEmpty() || MERIT.compare(b, first.get()) > 0).or(() -> first);
  }
}
