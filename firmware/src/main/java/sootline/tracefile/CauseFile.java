package sootline.tracefile;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import sootline.input.BadInput;
import sootline.input.SmallFile;
import sootline.input.Table;
import sootline.stack.Cause;
import sootline.stack.CauseEntry;
import sootline.stack.tally.Episode;

/** Causes for a report: its own CSV, with the last columns filled in. */
public final class CauseFile {
  private static final List<String> NEEDED = List.of("of", "start", "end", "cause");

  private CauseFile() {}

  public static List<CauseEntry> read(Path file) {
    String text = SmallFile.text(file).replaceAll("\\A(\\s*\\R)+", "");
    String header = text.lines().findFirst().orElse("");
    char separator = header.contains(",") ? ',' : header.contains(";") ? ';' : '\t';
    List<CauseEntry> entries = new ArrayList<>();
    List<String> names = List.of();
    try (CsvReader<CsvRecord> rows =
        CsvReader.builder()
            .fieldSeparator(separator)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .ofCsvRecord(text)) {
      for (CsvRecord row : rows) {
        if (names.isEmpty()) {
          names =
              row.getFields().stream().map(name -> name.strip().toLowerCase(Locale.ROOT)).toList();
        } else if (names.containsAll(NEEDED)) {
          entry(file, names, row).ifPresent(entries::add);
        }
      }
    } catch (CsvParseException | IOException e) {
      throw new BadInput(
          file + ": cannot be read as CSV (" + e.getMessage() + "); save it as CSV again", e);
    }
    if (!names.containsAll(NEEDED)) {
      throw new BadInput(
          file
              + ": lacks one of the columns "
              + String.join(", ", NEEDED)
              + "; start from the file that --csv writes");
    }
    return entries;
  }

  /** A row that nobody has touched says nothing. */
  private static Optional<CauseEntry> entry(Path file, List<String> names, CsvRecord row) {
    Map<String, String> cells = new HashMap<>();
    for (int at = 0; at < Math.min(names.size(), row.getFieldCount()); at++) {
      String cell = row.getField(at).strip().replaceFirst("^'(?=[=+@-])", "");
      if (!cell.isEmpty()) {
        cells.put(names.get(at), cell);
      }
    }
    String of = cells.getOrDefault("of", "");
    boolean untouched =
        cells.getOrDefault("cause", "unknown").equalsIgnoreCase("unknown")
            && !cells.containsKey("remedy")
            && !cells.containsKey("by");
    if (untouched || of.equalsIgnoreCase(Table.word(Episode.Kind.UNCOUNTED))) {
      return Optional.empty();
    }
    if (of.equalsIgnoreCase(Table.word(Episode.Kind.NOT_OPERATING))) {
      cells.put("of", Table.word(Cause.Of.DOWNTIME));
    }
    Table table = Table.of(file + ": line " + row.getStartingLineNumber(), cells);
    return Optional.of(
        CauseEntry.of(table, cells.getOrDefault("by", String.valueOf(file.getFileName()))));
  }
}
