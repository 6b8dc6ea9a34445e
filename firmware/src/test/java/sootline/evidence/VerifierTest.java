package sootline.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sootline.export.TestFolder;
import sootline.input.BadInput;
import sootline.json.Json;
import sootline.provisioning.Sha256;
import sootline.provisioning.SigningKey;
import sootline.rig.Crew;
import sootline.rig.Forger;
import sootline.rig.Rig;
import sootline.store.History;
import sootline.store.disk.Sql;
import sootline.store.record.Envelope;

class VerifierTest {
  @TempDir static Path data;
  private static List<String> untouched;
  private static String testId;

  @TempDir Path folder;
  private List<String> lines;

  @BeforeAll
  static void runATest() {
    try (Rig rig = new Rig(data, "")) {
      testId = new Crew(rig).wholeTest().path("test_id").asText();
      rig.pass(20);
      untouched = rig.lines();
    }
  }

  @BeforeEach
  void copy() {
    lines = new ArrayList<>(untouched);
  }

  private static Verification verify(Path place, Verifier.Scope scope) {
    return Verifier.verify(place, SigningKey.readPublic(data.resolve("public-key.pem")), scope);
  }

  private static String verdict(Path place) {
    return verify(place, Verifier.Scope.WHOLE).text().get(0);
  }

  private Path capture() throws IOException {
    return Files.write(folder.resolve("capture.txt"), lines);
  }

  private int indexOf(String type) {
    return Forger.indexOf(lines, type);
  }

  private void forge(int index, UnaryOperator<String> change) {
    new Forger(data).change(lines, index, change);
  }

  @Test
  void acceptsACaptureWithTopicsRepeatsAndOtherMessagesHoweverItWasSaved() throws IOException {
    lines.addAll(50, untouched.subList(40, 50));
    lines.replaceAll(line -> "sootline/rig/any " + line);
    lines.addAll(
        0,
        List.of(
            "sootline/rig/status {\"state\":\"online\"}",
            "",
            "sootline/rig/command (null)",
            "sootline/rig/receipt {\"stream\":\"a\",\"seq\":3,\"also\":[[8,8]]}",
            "{\"stream\":\"a\",\"seq\":3}",
            "{\"stream\":\"a\",\"seq\":3,\"al",
            "{oops"));
    String text = "\uFEFF" + String.join("\r\n", lines);

    for (var charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      assertThat(
              verify(
                      Files.writeString(folder.resolve("saved.txt"), text, charset),
                      Verifier.Scope.WHOLE)
                  .text())
          .startsWith(
              "OK: "
                  + untouched.size()
                  + " records of rig are whole and true; 10 repeats were ignored",
              "  test " + testId + ": PASS follows from its trace");
    }
    assertThat(verdict(data)).startsWith("OK");
    assertThat(verdict(data.resolve("sootline.db"))).startsWith("OK");
  }

  @Test
  void namesTheFirstChangedRecord() throws IOException {
    int result = indexOf("result");
    lines.set(result, lines.get(result).replace("\"PASS\"", "\"FAIL\""));
    assertThat(verdict(capture()))
        .startsWith("FAILED: record seq " + (result + 1) + " (result")
        .contains("was changed");

    int trace = indexOf("trace");
    lines.set(trace, Forger.withOneSampleChanged(lines.get(trace)));
    assertThat(verdict(capture()))
        .startsWith("FAILED: record seq " + (trace + 1) + " (trace")
        .contains("was changed");

    lines.set(9, lines.get(9).substring(0, 200));
    assertThat(verdict(capture())).contains("line 10", "cut short");
  }

  @Test
  void aChangeWithANewHashOrAnAddedMemberIsCaught() throws IOException {
    String covered =
        Envelope.covered(lines.get(4)).orElseThrow().replace("\"seconds\":8", "\"seconds\":7");
    lines.set(
        4,
        Envelope.sealed(
            covered, Sha256.of(covered), Json.parse("", lines.get(4)).path("sig").asText()));
    assertThat(verdict(capture())).contains("seq 5", "not signed with this key");

    lines.set(2, lines.get(2).replaceFirst("}$", ",\"note\":1}"));
    assertThat(verdict(capture())).contains("seq 3", "was changed");
  }

  @Test
  void namesAMissingRecordAtTheStartInTheMiddleOrAtTheEnd() throws IOException {
    String stream = Json.parse("", lines.get(0)).path("stream").asText();
    lines.set(
        lines.size() - 1,
        "{\"state\":\"offline\",\"stream\":\"%s\",\"delivered_seq\":%d}"
            .formatted(stream, lines.size()));
    assertThat(verdict(capture())).contains("seq " + lines.size() + " ", "is missing");
    lines.remove(20);
    assertThat(verdict(capture())).contains("seq 21 ", "is missing");
    lines.remove(0);
    assertThat(verdict(capture())).contains("seq 1 ", "is missing");
  }

  @Test
  void aCaptureThatBeganLateNeedsToSaySo() throws IOException {
    lines.subList(0, 30).clear();
    assertThat(verdict(capture())).contains("give --from 31");
    assertThat(verify(capture(), new Verifier.Scope(31, Optional.empty())).whole()).isTrue();
  }

  @Test
  void aSwapIsReorderingButAReplayIsNot() throws IOException {
    Collections.swap(lines, 10, 11);
    assertThat(verdict(capture())).contains("seq 11 ", "reordered");

    lines = new ArrayList<>(untouched);
    lines.subList(indexOf("trace") - 5, indexOf("trace") + 5).clear();
    lines.addAll(untouched.subList(100, untouched.size()));
    assertThat(verify(capture(), Verifier.Scope.WHOLE).toJson().at("/tests/" + testId).asText())
        .isEqualTo("PASS");
    assertThat(verdict(capture())).startsWith("OK");
  }

  @Test
  void aWrongKeyFailsAtTheFirstRecord() throws IOException {
    Verification outcome =
        Verifier.verify(
            capture(), SigningKey.loadOrCreate(folder).publicKey(), Verifier.Scope.WHOLE);
    assertThat(outcome.text().get(0)).contains("seq 1 ", "not signed with this key");
  }

  @Test
  void evenTheUnitCannotSignAResultThatItsTraceDoesNotGive() throws IOException {
    forge(indexOf("result"), line -> line.replace("\"PASS\"", "\"FAIL\""));
    assertThat(verdict(capture())).contains("verdict is \"FAIL\", but the trace gives \"PASS\"");

    lines = new ArrayList<>(untouched);
    forge(indexOf("result"), line -> line.replaceFirst("\"value\":", "\"value\":1"));
    assertThat(verdict(capture())).contains("values.acceleration.value");

    forge(indexOf("trace"), Forger::withOneSampleChanged);
    assertThat(verdict(capture())).contains("names another trace");
  }

  @Test
  void twoRecordsWithOneSeqOrABrokenLinkAreCaught() throws IOException {
    forge(5, line -> line.replace("\"seconds\":8", "\"seconds\":7"));
    String forked = lines.get(5);
    lines = new ArrayList<>(untouched);
    lines.add(6, forked);
    assertThat(verdict(capture())).contains("seq 6 ", "same seq");
    lines.remove(5);
    assertThat(verdict(capture())).contains("seq 7 ", "does not follow");
  }

  @Test
  void anExportMustHoldItsOwnRecordsAndFilesUnchanged() throws IOException {
    try (History history = History.open(data)) {
      TestFolder.write(history, testId, folder);
    }
    assertThat(verdict(folder)).startsWith("OK");
    assertThat(verify(folder, Verifier.Scope.WHOLE).text())
        .anyMatch(line -> line.contains("report.html was not checked"));
    assertCaught(
        "trace.csv", text -> text.replaceFirst("\n0\\.1,", "\n0.1,1"), "trace.csv was changed");
    assertCaught("sheet.toml", text -> text.replace("350", "351"), "sheet.toml was changed");
    assertCaught("result.json", text -> text.replace("PASS", "FAIL"), "result.json was changed");
    assertCaught(
        "records.jsonl",
        text -> text.replaceFirst(".*\"type\":\"check\".*\n", ""),
        "a check that the result rests on");
    assertCaught(
        "records.jsonl", text -> text.replaceFirst(".*\"type\":\"trace\".*\n", ""), "trace part 1");
    assertCaught(
        "records.jsonl",
        text -> text.replaceFirst(".*\"type\":\"result\".*\n", ""),
        "result record is missing");
    assertCaught(
        "records.jsonl",
        text -> text + untouched.get(untouched.size() - 1),
        "no part of the exported test");
    assertCaught(
        "records.jsonl", text -> String.join("\n", untouched), "vouches for no file beside it");
  }

  @ParameterizedTest
  @ValueSource(strings = {"type = 'telemetry'", "tag = 'another'", "time_ms = 5"})
  void aRowThatIsFiledWhereNoListFindsItIsCaught(String change) throws IOException, SQLException {
    Path copy = Files.copy(data.resolve("sootline.db"), folder.resolve("copy.db"));
    assertThat(verdict(copy)).startsWith("OK");
    try (Sql sql = Sql.forWriting(copy)) {
      sql.run("UPDATE records SET " + change + " WHERE type = 'result'");
    }
    assertThat(verdict(copy)).contains("FAILED", "seq " + (indexOf("result") + 1), "lists");
  }

  private void assertCaught(String name, UnaryOperator<String> change, String message)
      throws IOException {
    String text = Files.readString(folder.resolve(name));
    Files.writeString(folder.resolve(name), change.apply(text));
    assertThat(verdict(folder)).startsWith("FAILED").contains(message);
    Files.writeString(folder.resolve(name), text);
  }

  @Test
  void aFileWithNoRecordIsBadInput() throws IOException {
    Path empty = Files.writeString(folder.resolve("empty.txt"), "time_s,opacity_pct\n");
    assertThatThrownBy(() -> verdict(empty))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("holds no records");
    assertThatThrownBy(() -> verdict(folder.resolve("absent")))
        .hasMessageContaining("no such file");
  }
}
