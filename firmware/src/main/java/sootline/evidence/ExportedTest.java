package sootline.evidence;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sootline.export.TestFolder;
import sootline.input.FileErrors;
import sootline.input.Text;
import sootline.provisioning.Sha256;
import sootline.store.History;

/**
 * An exported test. Its seqs have gaps by design, so it is whole when it holds exactly the records
 * that its result names, and the files beside them say the same.
 */
final class ExportedTest {
  private static final long LARGEST_RESULT_BYTES = 32 << 20;

  private static final List<String> VOUCHED_FOR =
      List.of(TestFolder.RESULT, TestFolder.TRACE, TestFolder.SHEET);

  private final String id;
  private final Verification outcome;
  private final List<RecordLine> checks = new ArrayList<>();
  private @Nullable RecordLine result;

  private ExportedTest(String id, Verification outcome) {
    this.id = id;
    this.outcome = outcome;
  }

  /** The records of an export, given its folder or one of its other files. */
  static Optional<Path> recordsIn(Path place) {
    if (Files.isDirectory(place)) {
      return Optional.of(place.resolve(TestFolder.RECORDS)).filter(Files::exists);
    }
    return VOUCHED_FOR.contains(String.valueOf(place.getFileName()))
        ? Optional.of(place.resolveSibling(TestFolder.RECORDS)).filter(Files::exists)
        : Optional.empty();
  }

  static boolean hasOtherFiles(Path records) {
    return Stream.concat(VOUCHED_FOR.stream(), Stream.of(TestFolder.REPORT))
        .map(records::resolveSibling)
        .anyMatch(Files::exists);
  }

  static Optional<ExportedTest> headedBy(String firstLine, Verification outcome) {
    return Optional.ofNullable(
            RecordLine.of(1, firstLine).json().path(History.EXPORT_OF).textValue())
        .map(id -> new ExportedTest(id, outcome));
  }

  void accept(RecordLine line) {
    if (line.type().equals("check")) {
      checks.add(line);
    } else if (!line.data().path("test_id").asText().equals(id)) {
      outcome.fault(line, "is no part of the exported test");
    } else if (line.type().equals("result")) {
      result = line;
    }
  }

  /** {@code needsEveryFile} is false where only the records were handed over. */
  void finish(Path records, boolean needsEveryFile, long lastLine) {
    if (result == null) {
      outcome.fileFault("the test's result record is missing after line " + lastLine);
      return;
    }
    JsonNode data = result.data();
    compareChecks(result);
    Predicate<Path> asked = file -> needsEveryFile || Files.exists(file);
    Path trace = records.resolveSibling(TestFolder.TRACE);
    Path sheet = records.resolveSibling(TestFolder.SHEET);
    Path json = records.resolveSibling(TestFolder.RESULT);
    compare(
        trace, asked, () -> Sha256.of(trace).equals(data.path("trace").path("sha256").asText()));
    compare(sheet, asked, () -> Sha256.of(sheet).equals(data.path("sheet_sha256").asText()));
    compare(
        json,
        asked,
        () ->
            Files.size(json) < LARGEST_RESULT_BYTES
                && RecordLine.of(1, Text.decode(Files.readAllBytes(json))).json().equals(data));
    outcome.note("this is one exported test, and says nothing of the unit's other records");
    if (Files.exists(records.resolveSibling(TestFolder.CERTIFICATE))) {
      outcome.note(
          TestFolder.CERTIFICATE
              + " was not checked; it should show the hash "
              + result.json().path("hash").asText());
    }
    if (asked.test(records.resolveSibling(TestFolder.REPORT))) {
      outcome.note(
          TestFolder.REPORT
              + " was not checked; to trust one, make it again with analyze --report");
    }
  }

  private void compareChecks(RecordLine named) {
    List<Long> seqs = named.data().path("checks").valueStream().map(JsonNode::asLong).toList();
    String stream = named.data().path("checks_stream").asText();
    for (RecordLine check : checks) {
      if (!seqs.contains(check.seq()) || !check.stream().equals(stream)) {
        outcome.fault(check, "is no part of the exported test");
      }
    }
    seqs.stream()
        .filter(seq -> checks.stream().noneMatch(check -> check.seq() == seq))
        .forEach(
            seq ->
                outcome.fault(
                    named.number(), stream, seq, "is missing: a check that the result rests on"));
  }

  @FunctionalInterface
  private interface Comparison {
    boolean agrees() throws IOException;
  }

  private void compare(Path file, Predicate<Path> asked, Comparison comparison) {
    try {
      if (!asked.test(file)) {
        return;
      } else if (!Files.exists(file)) {
        outcome.fileFault(file + " is missing");
      } else if (!comparison.agrees()) {
        outcome.fileFault(file + " was changed: it is not what the signed result names");
      }
    } catch (IOException e) {
      throw FileErrors.explain(file, e);
    }
  }
}
