package sootline.tracefile.formats;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sootline.input.BadInput;
import sootline.tracefile.bytes.Limits;
import sootline.tracefile.cells.Cells;
import sootline.tracefile.cells.Words;

/** Steps through a LabVIEW file's lines of data, taking in the headers between them. */
final class Segments {
  private static final Set<String> TAGS =
      Set.of("X_Columns", "Samples", "Date", "Time", "Y_Unit_Label", "X0", "Delta_X");

  private final Cells cells;
  private final Map<String, List<String>> tags = new HashMap<>();
  private List<String> names = List.of();
  private long namesLine;
  private boolean special;
  private @Nullable Segment segment;
  private @Nullable BadInput ifDataFollows;

  Segments(Cells cells) {
    this.cells = cells;
  }

  /** Moves the cells to the next line of data. */
  boolean next() {
    while (cells.next()) {
      if (cells.width() == 0) {
        continue;
      }
      boolean data = cells.isEmpty(0) || cells.startsWithDigit(0);
      if (!data) {
        takeTag(cells.text(0));
      } else if (!special && !names.isEmpty()) {
        if (ifDataFollows != null) {
          throw ifDataFollows;
        }
        segment = segment != null ? segment : Segment.of(namesLine, names, tags);
        return true;
      }
    }
    return false;
  }

  /** The segment of the present line; a new object after each header. */
  Segment current() {
    return Objects.requireNonNull(segment);
  }

  private void takeTag(String tag) {
    if (special || tag.equals("***Start_Special***")) {
      special = !tag.equals("***End_Special***");
      return;
    }
    segment = null;
    if (TAGS.contains(tag)) {
      tags.put(tag, cells.texts());
    }
    if (tag.equals(Segment.X_VALUE)) {
      if (cells.width() > Limits.COLUMNS) {
        throw Limits.tooManyColumns(cells.file(), cells.line());
      }
      names = cells.texts().subList(0, cells.width());
      namesLine = cells.line();
    }
    if (tag.equals(Segment.X_VALUE) || tag.equals("***End_of_Header***")) {
      ifDataFollows = null;
    } else if (ifDataFollows == null) {
      ifDataFollows =
          cells.error(
              "column 1 holds %s, which is neither a time nor the start of a whole header; correct it"
                      .formatted(Words.quoted(tag))
                  + " or remove the line");
    }
  }
}
