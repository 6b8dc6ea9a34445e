package sootline.tracefile.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import sootline.tracefile.cells.Cells;
import sootline.tracefile.cells.Words;
import sootline.tracefile.columns.Column;
import sootline.tracefile.columns.ColumnUnit;
import sootline.tracefile.columns.Content;
import sootline.tracefile.columns.Use;
import sootline.tracefile.columns.Vocabulary;

/** Whole seconds in one column, and their milliseconds or microseconds in another. */
record SplitTime(Timeline whole, Use fraction, CellReader reader) implements Timeline {
  private static final String MILLI = "m(illi)?s(ec(ond)?s?)?|milli(tm|sekunden?)?";
  private static final String MICRO = "([uµμ]|micro)s(ec(ond)?s?)?";

  /** The column that holds the rest of a second, if its name and its first numbers say so. */
  static Optional<Use> fractionAmong(Heading heading, List<Column> columns, DecimalMarks decimals) {
    for (Column column : columns) {
      String name = column.name().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}]", "");
      String bare = name.replaceFirst("^(time(stamp)?|zeit|t)", "");
      String word = bare.isEmpty() ? column.unitBelow().toLowerCase(Locale.ROOT) : bare;
      if (!word.matches(MILLI + "|" + MICRO) || column.content() != Content.NUMBER) {
        continue;
      }
      ColumnUnit unit = word.matches(MILLI) ? ColumnUnit.MILLISECOND : ColumnUnit.MICROSECOND;
      List<Double> numbers = heading.numbersOf(column, decimals);
      boolean wraps =
          IntStream.range(1, numbers.size()).anyMatch(at -> numbers.get(at) < numbers.get(at - 1));
      if ((wraps || bare.equals(name))
          && numbers.stream().allMatch(number -> number >= 0 && unit.toStandard(number) < 1)) {
        return Optional.of(Use.of(column, Vocabulary.TIME, unit));
      }
    }
    return Optional.empty();
  }

  @Override
  public double seconds(Cells row) {
    double seconds = whole.seconds(row);
    int cell = fraction.column().index();
    double part = fraction.toStandard(reader.number(row, cell));
    if (!Double.isNaN(seconds) && !(part >= 0 && part < 1)) {
      throw row.error(
          "%s holds %s, which is no part of a second; correct it"
              .formatted(fraction.column().mention(), Words.quoted(row.text(cell))));
    }
    return Math.rint((seconds + part) * 1e6) / 1e6;
  }

  @Override
  public double originS() {
    return whole.originS();
  }

  @Override
  public void finish() {
    whole.finish();
  }
}
