package sootline.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sootline.input.BadInput;
import sootline.input.FileErrors;
import sootline.report.Certificate;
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
  public static final String REPORT = "report.html";
  public static final String CERTIFICATE = "certificate.html";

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
    Map<String, NewFile.Content> files = files(history, test);
    files.keySet().forEach(name -> NewFile.requireAbsent(folder.resolve(name)));
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw FileErrors.explain(folder, e);
    }
    files.forEach((name, content) -> NewFile.write(folder.resolve(name), content));
    return List.copyOf(files.keySet());
  }

  /** A test's files by name. The report is last, so that a failure of it costs no evidence. */
  public static Map<String, NewFile.Content> files(History history, StoredTest test) {
    return files(test, out -> history.writeEvidence(test.id(), out));
  }

  public static Map<String, NewFile.Content> files(StoredTest test, NewFile.Content records) {
    Map<String, NewFile.Content> files = new LinkedHashMap<>();
    files.put(RECORDS, records);
    files.put(TRACE, out -> writeTrace(test.trace(), out));
    files.put(SHEET, out -> out.write(test.sheet()));
    files.put(RESULT, out -> out.write(test.result().toPrettyString() + "\n"));
    files.put(REPORT, out -> out.write(report(test)));
    if (Certificate.isMadeOf(test.result())) {
      files.put(
          CERTIFICATE,
          out ->
              out.write(
                  Certificate.write(test.result(), test.trace(), test.device(), test.hash())));
    }
    return files;
  }

  /** One at a time: a report is made whole in memory. */
  private static synchronized String report(StoredTest test) {
    return HtmlReport.write(test.result(), test.trace(), test.device());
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
