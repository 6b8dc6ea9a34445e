package sootline.export;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** A CSV table whose text cells stay text in a spreadsheet. */
public final class CsvRows {
  private static final String FORMULA_STARTS = "=+-@\t\r\n";

  private final CsvWriter csv;

  public CsvRows(Writer out, List<String> header) {
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    csv.writeRecord(header);
  }

  public void add(List<JsonNode> cells) {
    csv.writeRecord(cells.stream().map(CsvRows::cell).toList());
  }

  public void flush() throws IOException {
    csv.flush();
  }

  private static String cell(JsonNode value) {
    if (value.isNumber()) {
      return value.decimalValue().stripTrailingZeros().toPlainString();
    }
    String text = value.isNull() ? "" : value.asText();
    String start = text.stripLeading();
    boolean formula =
        !start.isEmpty()
            && (FORMULA_STARTS.indexOf(text.charAt(0)) >= 0
                || FORMULA_STARTS.indexOf(start.charAt(0)) >= 0);
    // A spreadsheet that splits at semicolons or tabs starts a new cell after each.
    return (formula ? "'" : "") + text.replaceAll("([;\\t\\r\\n] *\"*)(?=[=+@-])", "$1'");
  }
}
