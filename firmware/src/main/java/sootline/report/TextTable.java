package sootline.report;

import java.util.ArrayList;
import java.util.List;

/** Rows of text in aligned columns. */
final class TextTable {
  private final String alignments;
  private final List<List<String>> rows = new ArrayList<>();

  /** Takes a letter for each column: l or r. */
  TextTable(String alignments) {
    this.alignments = alignments;
  }

  void add(String... cells) {
    rows.add(List.of(cells));
  }

  /** The lines, each indented by two spaces. */
  String text() {
    int[] widths = new int[alignments.length()];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths[column] - cell.length());
        line.append("  ")
            .append(alignments.charAt(column) == 'r' ? padding + cell : cell + padding);
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
