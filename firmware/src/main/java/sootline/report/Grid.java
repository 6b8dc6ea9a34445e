package sootline.report;

import java.util.ArrayList;
import java.util.List;

/** A table of text, which can be set in a page or on a terminal. */
final class Grid {
  /** How a cell stands out in a page. */
  enum Tone {
    PLAIN(""),
    BAD("bad"),
    DIM("dim"),
    UNBROKEN("one-line");

    private final String style;

    Tone(String style) {
      this.style = style;
    }

    Cell on(String text) {
      return new Cell(text, this);
    }
  }

  record Cell(String text, Tone tone) {}

  private final List<String> headings = new ArrayList<>();
  private final List<Boolean> rightAligned = new ArrayList<>();
  private final List<List<Cell>> rows = new ArrayList<>();

  /** A heading that ends in {@code >} is that of a column of figures, which is set to the right. */
  Grid(String... headings) {
    List.of(headings).forEach(this::addColumn);
  }

  void addColumn(String heading) {
    rightAligned.add(heading.endsWith(">"));
    headings.add(heading.endsWith(">") ? heading.substring(0, heading.length() - 1) : heading);
  }

  /** Each cell is a text, a whole number or a {@link Cell}. */
  void add(Object... cells) {
    rows.add(
        List.of(cells).stream()
            .map(cell -> cell instanceof Cell toned ? toned : Tone.PLAIN.on(cell.toString()))
            .toList());
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  /** A table with no rows is left out. */
  void writeTo(Markup page, String style) {
    if (isEmpty()) {
      return;
    }
    List<Integer> columns = filledColumns();
    page.open("div", "class", "scroll").open("table", "class", style).open("thead").open("tr");
    for (int column : columns) {
      page.element("th", headings.get(column), "class", rightAligned.get(column) ? "r" : "");
    }
    page.close().close().open("tbody");
    for (List<Cell> row : rows) {
      page.open("tr");
      for (int column : columns) {
        Cell cell = row.get(column);
        page.element(
            "td",
            cell.text,
            "class",
            ((rightAligned.get(column) ? "r " : "") + cell.tone.style).strip());
      }
      page.close();
    }
    page.close().close().close();
  }

  /** Aligned lines, each indented by two spaces. */
  String text() {
    List<StringBuilder> lines = new ArrayList<>();
    for (int column : filledColumns()) {
      List<String> texts = new ArrayList<>(List.of(headings.get(column)));
      rows.forEach(row -> texts.add(row.get(column).text));
      int width = texts.stream().mapToInt(String::length).max().orElse(0);
      for (int line = 0; line < texts.size(); line++) {
        if (line == lines.size()) {
          lines.add(new StringBuilder());
        }
        String text = texts.get(line);
        String padding = " ".repeat(width - text.length());
        lines
            .get(line)
            .append("  ")
            .append(rightAligned.get(column) ? padding + text : text + padding);
      }
    }
    StringBuilder whole = new StringBuilder();
    lines.forEach(line -> whole.append(line.toString().stripTrailing()).append('\n'));
    return whole.toString();
  }

  /** A column with nothing in it is left out. */
  private List<Integer> filledColumns() {
    List<Integer> filled = new ArrayList<>();
    for (int column = 0; column < headings.size(); column++) {
      int at = column;
      if (rows.stream().anyMatch(row -> !row.get(at).text.isEmpty())) {
        filled.add(column);
      }
    }
    return filled;
  }
}
