package sootline.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import sootline.input.BadInput;
import sootline.input.FileErrors;
import sootline.report.HtmlReport;
import sootline.smoke.Trace;
import sootline.smoke.TraceText;
import sootline.store.History;
import sootline.store.StoredTest;

/** One test as a folder: what {@code analyze} needs, what it gives, and the signed records. */
public final class TestFolder {
  public static final String TRACE = "trace.csv";
  public static final String SHEET = "sheet.toml";
  public static final String RESULT = "result.json";
  public static final String RECORDS = "records.jsonl";
  private static final String REPORT = "report.html";

  private TestFolder() {}

  /** Writes the test's files, and returns their names. No file is ever overwritten. */
  public static List<String> write(History history, String testId, Path folder) {
    StoredTest test =
        history
            .test(testId)
            .orElseThrow(
                () ->
                    new BadInput(
                        "no test has the id " + testId + "; leave --test out to list them"));
    List<String> names = List.of(TRACE, SHEET, RESULT, REPORT, RECORDS);
    names.forEach(name -> NewFile.requireAbsent(folder.resolve(name)));
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw FileErrors.explain(folder, e);
    }
    NewFile.write(folder.resolve(RECORDS), out -> history.writeEvidence(testId, out));
    NewFile.write(folder.resolve(TRACE), out -> writeTrace(test.trace(), out));
    NewFile.write(folder.resolve(SHEET), out -> out.write(test.sheet()));
    NewFile.write(folder.resolve(RESULT), out -> out.write(test.result().toPrettyString() + "\n"));
    NewFile.write(
        folder.resolve(REPORT), out -> out.write(HtmlReport.write(test.result(), test.trace())));
    return names;
  }

  /** Writes a trace as clean CSV, block by block. */
  public static void writeTrace(Trace trace, Writer out) throws IOException {
    out.write(TraceText.header(trace.channels()));
    try {
      trace.read(
          rows -> {
            StringBuilder text = new StringBuilder();
            TraceText.appendRows(rows, text);
            try {
              out.append(text);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
