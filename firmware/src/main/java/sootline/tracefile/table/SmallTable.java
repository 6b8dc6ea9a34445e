package sootline.tracefile.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import sootline.input.BadInput;
import sootline.smoke.Decimals;
import sootline.tracefile.bytes.ByteSource;
import sootline.tracefile.bytes.SavedFile;
import sootline.tracefile.cells.Cells;
import sootline.tracefile.cells.NumberText;
import sootline.tracefile.cells.Words;
import sootline.tracefile.columns.Assignment;
import sootline.tracefile.columns.Column;
import sootline.tracefile.columns.ColumnUnit;
import sootline.tracefile.columns.Mapping;
import sootline.tracefile.columns.Missing;
import sootline.tracefile.columns.Remarks;
import sootline.tracefile.columns.Use;
import sootline.tracefile.columns.Vocabulary;

/**
 * A table of figures with no need of a time, read as a trace is. A column is asked for by a key
 * such as {@code load_pct}, which its name matches by letters and digits, or as a channel.
 */
public final class SmallTable {
  private static final int MOST_ROWS = 100_000;

  private final ByteSource source;
  private final Heading heading;
  private final Remarks remarks;
  private final Assignment assignment;
  private final DecimalMarks decimals;

  private SmallTable(ByteSource source, Heading heading) {
    this.source = source;
    this.heading = heading;
    remarks = new Remarks(source.name());
    assignment = new Assignment(heading.columns(), heading.line(), Mapping.none(), remarks);
    decimals = DecimalMarks.of(heading, Mapping.none());
  }

  /**
   * Reads a file's table, or the one worksheet that is {@code wanted}; {@code example} is a header.
   */
  public static SmallTable read(Path file, Predicate<SmallTable> wanted, String example) {
    List<SmallTable> tables = new ArrayList<>();
    for (ByteSource source : new SavedFile(file, file.toString(), fraction -> {}).sources()) {
      new HeaderSearch(source, Mapping.none())
          .find()
          .map(heading -> new SmallTable(source, heading))
          .ifPresent(tables::add);
    }
    List<SmallTable> fitting = tables.size() < 2 ? tables : tables.stream().filter(wanted).toList();
    if (fitting.size() != 1) {
      throw new BadInput(
          file
              + (fitting.isEmpty()
                  ? ": has no rows of numbers under a header such as " + example + "; add them"
                  : ": has several worksheets that could be meant; save the right one by itself"));
    }
    return fitting.get(0);
  }

  /** The column of this name, in the unit that the key has. */
  public Optional<Use> named(String key) {
    List<Column> found =
        assignment.columns().stream()
            .filter(column -> same(column.name(), key) || same(nameOf(column), key))
            .toList();
    if (found.size() > 1) {
      throw error("has the column " + key + " twice; remove one");
    }
    return found.stream().findFirst().map(SmallTable::asWritten);
  }

  /** The column that a trace would have for a channel, under any of its names and in any unit. */
  public Optional<Use> channel(String channel) {
    Optional<Use> found =
        Stream.concat(
                assignment.uses().stream(), assignment.candidatesFor(Vocabulary.TIME).stream())
            .filter(use -> use.channel().equals(channel))
            .findFirst();
    Optional<StrayUnits.Doubt> doubt =
        found.flatMap(new StrayUnits(heading, assignment.columns())::against);
    if (doubt.isPresent()) {
      throw error(doubt.get().cause() + "; put its unit in the header");
    }
    return found;
  }

  /** The error for a column that was not found; a doubt about the header may be why. */
  public BadInput lacks(String key) {
    return error(
        remarks.doubts().stream()
            .findFirst()
            .map(doubt -> doubt.replaceFirst("; .*", "; name the right column " + key))
            .or(
                () ->
                    assignment
                        .misfit(key.replaceFirst("_[^_]*$", ""))
                        .map(cause -> cause + "; convert it to one of them"))
            .orElse("has no column " + key + " among " + assignment.listing() + "; add it"));
  }

  public Use require(String key) {
    return named(key).orElseThrow(() -> lacks(key));
  }

  /** The names of the other columns, each with its unit. */
  public List<String> namesBut(Use... used) {
    return assignment.columns().stream()
        .filter(
            column ->
                !column.name().isEmpty()
                    && Stream.of(used).noneMatch(use -> use.column().equals(column)))
        .map(SmallTable::nameOf)
        .toList();
  }

  /** Gives each row in turn. None is passed over but comments, empty rows and a repeated header. */
  public void forEach(Consumer<Row> reader) {
    Widths widths = new Widths(heading, assignment, source.worksheet().isPresent(), remarks);
    int rows = 0;
    try (Cells cells = new Cells(source, heading.dialect().with(decimals.common()))) {
      while (cells.next()) {
        refuseIfRowOrComment(cells);
        if (cells.line() >= heading.firstRowLine()
            && cells.width() > 0
            && !Markers.isComment(cells)
            && !heading
                .lines()
                .contains(Words.of(cells.bytes(), cells.lineStart(), cells.lineEnd()))) {
          if (++rows > MOST_ROWS) {
            throw error("is over the limit of 100,000 rows; check that this is the right file");
          }
          widths.check(cells);
          reader.accept(new Row(cells));
        }
      }
    }
    widths.finish();
  }

  public BadInput error(String problem) {
    return remarks.error(problem);
  }

  /** "#3,1400,1500" may be the third point, or one that was struck out. */
  private void refuseIfRowOrComment(Cells line) {
    if (line.line() > heading.line()
        && Markers.holdsFigures(line)
        && Markers.isComment(line)
        && line.width() >= heading.sample().get(0).width()
        && line.text(0).matches("#(\\S.*)?")) {
      throw line.error(
          "starts with %s, so it could be a row or a comment; remove the #, or start a comment with //"
              .formatted(Words.quoted(line.text(0))));
    }
  }

  private static Use asWritten(Column column) {
    return Use.of(column, column.name(), ColumnUnit.NONE);
  }

  private static String nameOf(Column column) {
    return key(column.name()).endsWith(key(column.unitBelow()))
        ? column.name()
        : column.name() + " " + column.unitBelow();
  }

  private static boolean same(String name, String other) {
    return key(name).equals(key(other));
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replace("%", "pct").replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /** The present line of the table. */
  public final class Row {
    private final Cells cells;

    private Row(Cells cells) {
      this.cells = cells;
    }

    public String text(Use use) {
      return cells.text(use.column().index());
    }

    /** A figure in a trace's unit, or as written for a column that was asked for by name. */
    public double number(Use use, double min, double max) {
      Column column = use.column();
      Use stated = use.in(column.statedUnit().flatMap(ColumnUnit::of).orElse(use.unit()));
      double number =
          use.toStandard(
              new CellReader(
                      column,
                      Optional.of(stated),
                      decimals.of(column),
                      Missing.NONE,
                      new NumberText())
                  .number(cells, column.index()));
      if (!(number >= min && number <= max)) {
        throw error(
            use,
            Double.isNaN(number)
                ? "is " + Words.quoted(text(use)) + "; give a number"
                : "is %s; give %s to %s"
                    .formatted(
                        Decimals.text(number, 6), Decimals.text(min, 6), Decimals.text(max, 6)));
      }
      return number;
    }

    public BadInput error(Use use, String problem) {
      return cells.error(use.column().name() + " " + problem);
    }
  }
}
