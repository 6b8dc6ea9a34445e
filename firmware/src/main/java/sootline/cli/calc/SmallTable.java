package sootline.cli.calc;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sootline.input.BadInput;
import sootline.input.SmallFile;
import sootline.input.Text;

/**
 * A short CSV table, however a spreadsheet saved it. Its header is the first row that names a
 * column that is wanted, and a name is matched by its letters and digits: "Speed (rpm)" is
 * speed_rpm.
 */
final class SmallTable {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}[,.]\\d{3}");

  private final Path file;
  private final char separator;
  private final List<String> header;
  private final List<Row> rows;

  private SmallTable(Path file, char separator, List<CsvRecord> records) {
    this.file = file;
    this.separator = separator;
    header = records.get(0).getFields().stream().map(SmallTable::trim).toList();
    rows = records.stream().skip(1).filter(this::holdsData).map(Row::new).toList();
    if (rows.isEmpty()) {
      throw error("has no rows under its header; add them");
    }
    rows.forEach(Row::requireNoExtraCells);
  }

  /** Reads the table whose header has this column. */
  static SmallTable read(Path file, String column) {
    String text = Text.decode(SmallFile.bytes(file));
    for (char separator : new char[] {'\t', ';', ',', '|'}) {
      List<CsvRecord> records =
          records(file, text, separator).stream()
              .dropWhile(
                  record ->
                      record.getFieldCount() < 2
                          || record.getFields().stream().noneMatch(cell -> same(cell, column)))
              .toList();
      if (!records.isEmpty()) {
        return new SmallTable(file, separator, records);
      }
    }
    throw new BadInput(file + ": has no column " + column + "; give a CSV table with a header row");
  }

  List<Row> rows() {
    return rows;
  }

  /** The named columns, as the file spells them, other than these. */
  List<String> columnsBut(String... known) {
    return header.stream()
        .filter(name -> !name.isEmpty() && List.of(known).stream().noneMatch(k -> same(name, k)))
        .toList();
  }

  boolean has(String column) {
    return place(column).isPresent();
  }

  BadInput error(String problem) {
    return new BadInput(file + ": " + problem);
  }

  private Optional<Integer> place(String column) {
    List<Integer> places =
        IntStream.range(0, header.size()).filter(i -> same(header.get(i), column)).boxed().toList();
    if (places.size() > 1) {
      throw error("has the column " + column + " twice; remove one");
    }
    return places.stream().findFirst();
  }

  private boolean holdsData(CsvRecord record) {
    List<String> cells = record.getFields().stream().map(SmallTable::trim).toList();
    return !cells.equals(header)
        && !cells.get(0).startsWith("#")
        && !cells.stream().allMatch(String::isEmpty);
  }

  @SuppressWarnings("removal") // Its successor refuses anything but spaces after a closing quote.
  private static List<CsvRecord> records(Path file, String text, char separator) {
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .allowExtraCharsAfterClosingQuote(true)
            .ofCsvRecord(text)) {
      return reader.stream().toList();
    } catch (IOException | CsvParseException e) {
      throw new BadInput(file + ": is not a CSV table (" + e.getMessage() + "); save it as CSV", e);
    }
  }

  private static String trim(String cell) {
    return cell.replaceAll("[\\h\\uFEFF\\u200B\\x1A\"]", " ").strip();
  }

  private static boolean same(String name, String other) {
    return key(name).equals(key(other));
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replace("%", "pct").replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /** One line of the table. */
  final class Row {
    private final CsvRecord record;

    private Row(CsvRecord record) {
      this.record = record;
    }

    String text(String column) {
      int place =
          place(column)
              .orElseThrow(() -> SmallTable.this.error("has no column " + column + "; add it"));
      return place < record.getFieldCount() ? trim(record.getField(place)) : "";
    }

    double number(String column, double min, double max) {
      String text = text(column);
      String plain = text.replace('−', '-');
      // Semicolons go with decimal commas, so there it is the point that may group thousands.
      if (GROUPED.matcher(plain).matches() && plain.contains(separator == ';' ? "." : ",")) {
        throw error(
            column,
            "is "
                + text
                + ", which is ambiguous; drop the mark if it groups thousands, else add a 0");
      }
      plain = plain.replace(',', '.');
      if (!NUMBER.matcher(plain).matches()) {
        throw error(column, "is \"" + text + "\"; give a number, with no unit or grouping");
      }
      return Sum.inRange(where(column), Double.parseDouble(plain), min, max);
    }

    BadInput error(String column, String problem) {
      return new BadInput(where(column) + " " + problem);
    }

    private String where(String subject) {
      return file + ": line " + record.getStartingLineNumber() + ": " + subject;
    }

    private void requireNoExtraCells() {
      if (record.getFields().stream().skip(header.size()).anyMatch(c -> !trim(c).isEmpty())) {
        throw error("the row", "has more cells than the header; write decimals with a point");
      }
    }
  }
}
