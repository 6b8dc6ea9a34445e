package sootline.tracefile.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sootline.tracefile.cells.Cells;
import sootline.tracefile.cells.Words;
import sootline.tracefile.columns.ColumnUnit;

/** The words and signs with a meaning of their own in a table. */
public final class Markers {
  private static final int LONGEST_WORD = 24;
  private static final Set<String> NO_READING =
      Set.of(
          "nan",
          "-nan",
          "na",
          "n/a",
          "#n/a",
          "n.a.",
          "null",
          "none",
          "?",
          "novalue",
          "no value",
          "no_value",
          "nodata",
          "no data",
          "missing",
          "n/v",
          "#nv",
          "#n/d",
          "#n/b",
          "inf",
          "+inf",
          "-inf",
          "infinity",
          "+infinity",
          "-infinity",
          "∞",
          "-∞");

  /** Runs of one sign, and what C libraries print for a NaN or an infinity. */
  private static final Pattern NO_NUMBER =
      Pattern.compile("(?i)\\*+|-+|[-+]?1[.,]#(q|s)?(nan|ind|inf)0*|[-+]?nan\\(\\w*\\)");

  private static final String[] SPREADSHEET_ERRORS = {
    "#n/a", "#value!", "#div/0!", "#ref!", "#num!", "#name?", "#null!"
  };

  /** A spreadsheet's error in any language, or what it shows in a column that is too narrow. */
  private static final Pattern LIKE_AN_ERROR =
      Pattern.compile("#[^\\s#]+[!?]|#\\p{L}{1,3}/\\p{L}{1,2}|#{3,}");

  private static final String[] SUMMARY_LABELS = {
    "mean", "average", "avg", "median", "min", "max", "peak", "total", "sum", "count", "std"
  };

  private Markers() {}

  /** A line that starts with # or //, unless that is a spreadsheet's error. */
  public static boolean isComment(Cells cells) {
    int from = cells.start(0);
    byte first = cells.bytes()[from];
    return first == '#'
        ? !startsWithAny(cells.bytes(), from, cells.end(0), SPREADSHEET_ERRORS)
            && !isNoReading(cells.bytes(), from, cells.end(0))
            && !(holdsFigures(cells) && LIKE_AN_ERROR.matcher(cells.text(0)).matches())
        : first == '/' && cells.bytes()[from + 1] == '/';
  }

  /** Whether at least half of the cells after the first are numbers. */
  static boolean holdsFigures(Cells cells) {
    long figures = IntStream.range(1, cells.width()).filter(cells::startsWithDigit).count();
    return figures > 0 && 2 * figures >= cells.width() - 1;
  }

  static String withoutCommentMark(String text) {
    return text.replaceFirst("^(#+|//)\\s*", "");
  }

  static boolean isNoReading(byte[] bytes, int from, int to) {
    if (to - from > LONGEST_WORD) {
      return false;
    }
    String text = Words.of(bytes, from, to).toLowerCase(Locale.ROOT);
    return NO_READING.contains(text) || NO_NUMBER.matcher(text).matches();
  }

  static boolean startsWithSummaryLabel(Cells cells) {
    return startsWithAny(cells.bytes(), cells.start(0), cells.end(0), SUMMARY_LABELS);
  }

  /** True of "rpm" in "1450 rpm", but not of the rest of "1/min" or of a date. */
  static boolean isUnitAfterNumber(String rest) {
    return "/-.,:0".indexOf(rest.charAt(0)) < 0 && ColumnUnit.of(rest).isPresent();
  }

  private static boolean startsWithAny(byte[] bytes, int from, int to, String[] words) {
    for (String word : words) {
      if (Words.startsWith(bytes, from, to, word)) {
        return true;
      }
    }
    return false;
  }
}
