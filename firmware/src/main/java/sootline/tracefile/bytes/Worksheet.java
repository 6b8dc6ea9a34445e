package sootline.tracefile.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import sootline.input.BadInput;

/** One worksheet of an .xlsx workbook, streamed as tab-separated text with a line for each row. */
final class Worksheet implements ByteSource {
  private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, true);
  private static final int MOST_WORKSHEETS = 100;
  private static final int LAST_ROW = 1 << 20;

  private final SavedFile file;
  private final String title;
  private final long rowsInBook;

  private Worksheet(SavedFile file, String title, long rowsInBook) {
    this.file = file;
    this.title = title;
    this.rowsInBook = rowsInBook;
  }

  static List<ByteSource> allOf(SavedFile file) {
    long rows = WorkbookLimits.check(file);
    List<ByteSource> sheets;
    try (ReadableWorkbook book = new ReadableWorkbook(file.path().toFile())) {
      sheets =
          book.getSheets()
              .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
              .<ByteSource>map(sheet -> new Worksheet(file, String.valueOf(sheet.getName()), rows))
              .toList();
    } catch (IOException | RuntimeException e) {
      throw damaged(file.name(), e);
    }
    if (sheets.isEmpty() || sheets.size() > MOST_WORKSHEETS) {
      throw new BadInput(
          "%s: shows %d worksheets, and 1 to %d are read; save the trace in a workbook of its own"
              .formatted(file.name(), sheets.size(), MOST_WORKSHEETS));
    }
    return sheets;
  }

  static BadInput damaged(String name, Exception cause) {
    return new BadInput(
        name + ": is damaged, or is not an .xlsx workbook; save it again as .xlsx or CSV", cause);
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public String wrapping() {
    return "xlsx";
  }

  @Override
  public Optional<String> worksheet() {
    return Optional.of(title);
  }

  @Override
  @SuppressWarnings("StreamResourceLeak") // Closing the workbook closes its rows.
  public InputStream open() throws IOException {
    ReadableWorkbook book = parsing(() -> new ReadableWorkbook(file.path().toFile(), WITH_FORMATS));
    try {
      Iterator<Row> rows =
          parsing(() -> book.findSheet(title).orElseThrow().openStream().iterator());
      Lines lines = new Lines(rows, new CellText(book.isDate1904()));
      return new TextStream(() -> parsing(lines::next), book);
    } catch (IOException e) {
      book.close();
      throw e;
    }
  }

  @Override
  public BadInput explain(IOException error) {
    return damaged(name(), error);
  }

  private interface Step<T> {
    T run() throws IOException;
  }

  /** The library reports a malformed workbook with any kind of unchecked exception. */
  private static <T> T parsing(Step<T> step) throws IOException {
    try {
      return step.run();
    } catch (BadInput refusal) {
      throw refusal;
    } catch (RuntimeException e) {
      throw new IOException(e);
    }
  }

  /** Keeps line numbers equal to row numbers, so that an error names the row that Excel shows. */
  private final class Lines {
    private final Iterator<Row> rows;
    private final CellText cellText;
    private int written;

    Lines(Iterator<Row> rows, CellText cellText) {
      this.rows = rows;
      this.cellText = cellText;
    }

    String next() {
      if (!rows.hasNext()) {
        return "";
      }
      Row row = rows.next();
      int skipped = Math.max(0, Math.min(row.getRowNum(), LAST_ROW) - written - 1);
      written += skipped + 1;
      file.reachedFraction((double) written / rowsInBook);
      StringBuilder line = new StringBuilder();
      int tabs = 0;
      for (int column = 0; column < row.getCellCount(); column++) {
        String text = row.getOptionalCell(column).map(cellText::of).orElse("");
        if (!text.isEmpty()) {
          line.append("\t".repeat(column - tabs)).append(text);
          tabs = column;
        }
        if (line.length() > Limits.LINE_BYTES) {
          throw Limits.lineTooLong(name(), written);
        }
      }
      return "\n".repeat(skipped) + line + '\n';
    }
  }
}
