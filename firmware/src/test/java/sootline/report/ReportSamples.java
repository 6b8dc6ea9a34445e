package sootline.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import sootline.json.Json;
import sootline.tracefile.FileAnalysis;

/** Results to print. */
final class ReportSamples {
  private static final Path EXAMPLES = Path.of(System.getProperty("sootline.root"), "examples");

  private ReportSamples() {}

  /** The federal example, with one line of its sheet changed. */
  static FileAnalysis example(String line, String changed) throws IOException {
    String sheet = Files.readString(EXAMPLES.resolve("sheet.toml")).replace(line, changed);
    return FileAnalysis.of(
        EXAMPLES.resolve("trace.csv"),
        "trace.csv",
        sheet.getBytes(StandardCharsets.UTF_8),
        "sheet.toml");
  }

  /** Sets members of the object at a pointer. They are JSON, in single quotes. */
  static ObjectNode with(ObjectNode result, String pointer, String members) {
    result
        .withObject(pointer)
        .setAll(Json.parse("members", "{" + members.replace('\'', '"') + "}"));
    return result;
  }

  /** Adds what a unit adds to the result of a live test. */
  static ObjectNode live(ObjectNode result) {
    return with(
        result,
        "",
        """
        'test_id': '20260331-140509-ab12', 'started': '2026-03-31T14:05:09.250Z',
        'started_clock_synchronised': true, 'started_by': 'Ann', 'software': '1.0.0',
        'sheet_sha256': 'cd', 'trace': {'sha256': 'ab', 'rows': 2555}
        """);
  }
}
