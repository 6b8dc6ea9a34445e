package sootline.tracefile.table;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sootline.input.BadInput;
import sootline.smoke.Decimals;
import sootline.tracefile.cells.Cells;
import sootline.tracefile.cells.Words;
import sootline.tracefile.columns.Assignment;
import sootline.tracefile.columns.Column;
import sootline.tracefile.columns.Content;
import sootline.tracefile.columns.Remarks;
import sootline.tracefile.columns.Use;

/**
 * The lines that are not rows of readings. At the end of a file they are a summary, and are left
 * out with a note. If readings follow them, the first of them was an error.
 */
final class Summary {
  private static final int MOST_LINES = 200;
  private static final double HALF_A_DAY_S = 43_200;

  /** A few rows of numbers with no label may be a spreadsheet's sums; more are lost readings. */
  private static final int MOST_UNLABELLED = 3;

  private final List<String> headerLines;
  private final List<Column> columns;
  private final List<Use> uses;
  private final Optional<Column> time;
  private final Remarks remarks;
  private final boolean firstHoldsValues;
  private @Nullable BadInput ifRowsFollow;
  private long firstLine;
  private int lines;
  private int unlabelled;

  Summary(
      Heading heading,
      Assignment assignment,
      List<Use> uses,
      Optional<Column> time,
      Remarks remarks) {
    this.headerLines = heading.lines();
    this.columns = assignment.columns();
    this.uses = uses;
    this.time = time;
    this.remarks = remarks;
    firstHoldsValues = columns.get(0).content() != Content.TEXT;
  }

  /** False for a line that is surely a row, if its time moves on. */
  boolean mayHold(Cells line) {
    return ifRowsFollow != null
        || (firstHoldsValues && !line.startsWithDigit(0) && Markers.startsWithSummaryLabel(line));
  }

  /** Whether the line is no row of readings; {@code lastS} is the time of the last one. */
  boolean takes(Cells line, double seconds, double lastS) {
    // In a column of words, "Max power" may be a mode; it is a label if the row is odd too.
    boolean odd = firstHoldsValues || !(seconds > lastS) || line.count() < columns.size();
    boolean labelled = odd && Markers.startsWithSummaryLabel(line);
    if (!Double.isNaN(seconds) && !labelled) {
      // A summary may hold a small table of its own.
      if (ifRowsFollow != null
          && (seconds >= lastS || line.width() >= columns.size() || ++lines > MOST_LINES)) {
        throw ifRowsFollow;
      }
      return ifRowsFollow != null;
    }
    boolean timeIsEmpty =
        time.map(Column::index)
            .filter(
                at ->
                    line.isEmpty(at)
                        || Markers.isNoReading(line.bytes(), line.start(at), line.end(at)))
            .isPresent();
    boolean holdsReadings =
        uses.stream().anyMatch(use -> line.startsWithDigit(use.column().index()));
    if ((timeIsEmpty && !holdsReadings)
        || headerLines.contains(Words.of(line.bytes(), line.lineStart(), line.lineEnd()))) {
      return true;
    }
    if (ifRowsFollow == null) {
      firstLine = line.line();
      ifRowsFollow = notARow(line, labelled);
      if (holdsReadings
          && !isLabel(line.text(0))
          && time.filter(column -> line.startsWithDigit(column.index())).isPresent()) {
        throw ifRowsFollow;
      }
    }
    unlabelled += holdsReadings && line.texts().stream().noneMatch(Summary::isLabel) ? 1 : 0;
    if (++lines > MOST_LINES || unlabelled > MOST_UNLABELLED) {
      throw ifRowsFollow;
    }
    return true;
  }

  BadInput backwards(Cells row, double byS) {
    Column column = time.orElseThrow();
    String cure =
        column.content().isStamp() && Math.abs(byS - HALF_A_DAY_S) < 60
            ? "log a 24-hour clock, or one with AM and PM"
            : "put the rows in order, with one test in a file";
    return row.error(
        "%s holds %s: time runs backwards by %s s; %s"
            .formatted(
                column.mention(),
                Words.quoted(row.text(column.index())),
                Decimals.text(byS, 6),
                cure));
  }

  void finish(boolean anyRow) {
    if (ifRowsFollow != null && !anyRow) {
      throw ifRowsFollow;
    }
    if (ifRowsFollow != null) {
      remarks.note("the text from line " + firstLine + " on is taken for a summary and left out");
    }
  }

  private static boolean isLabel(String text) {
    return !text.isEmpty()
        && Character.isLetter(text.charAt(0))
        && !text.matches("(?i)nan|n/?a|null");
  }

  private BadInput notARow(Cells line, boolean labelled) {
    Column column = labelled ? columns.get(0) : time.orElse(columns.get(0));
    String text = line.text(column.index());
    String wanted =
        labelled || time.isEmpty() ? "a number" : "a time such as 12.5 or 2026-03-31 14:05:09.5";
    return line.error(
        text.isEmpty()
            ? column.mention() + " is empty in a row with readings; fill it in, or remove the row"
            : "%s holds %s, which is not %s; correct it, or start the line with # to skip it"
                .formatted(column.mention(), Words.quoted(text), wanted));
  }
}
