package sootline.tracefile.columns;

import java.util.Optional;
import sootline.tracefile.cells.Words;

/**
 * One column of a file.
 *
 * @param index from 0
 * @param unitBelow from the units row, or else from beside the numbers; may be empty
 */
public record Column(int index, String name, String unitBelow, Content content) {
  /** The unit as the file spells it; the header's comes first. */
  public Optional<String> statedUnit() {
    Label label = Label.of(name);
    boolean inName =
        ColumnUnit.of(label.unit()).isPresent() && (label.marked() || unitBelow.isEmpty());
    String unit = inName || unitBelow.isEmpty() ? label.unit() : unitBelow;
    return Optional.of(unit).filter(text -> !text.isEmpty());
  }

  /** How a message names it. */
  public String mention() {
    return "column " + (index + 1) + (name.isEmpty() ? "" : " " + Words.quoted(name));
  }
}
