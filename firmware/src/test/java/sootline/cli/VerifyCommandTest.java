package sootline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.json.Json;
import sootline.procedure.catalog.Procedures;
import sootline.provisioning.Sha256;
import sootline.rig.Crew;
import sootline.rig.Forger;
import sootline.rig.Rig;

/** What {@code verify} makes of a result that another revision of the rules gave. */
class VerifyCommandTest {
  private static final int TODAY = Procedures.named("nte").orElseThrow().revision();

  @TempDir static Path data;
  private static List<String> untouched;
  private static String testId;

  @TempDir Path folder;
  private final List<String> lines = new ArrayList<>(untouched);
  private String printed = "";

  @BeforeAll
  static void runATest() {
    try (Rig rig = new Rig(data, "")) {
      Crew crew = new Crew(rig).warmUp().makeChecks().startOnRoad("nte").road();
      crew.zero();
      crew.span();
      testId = crew.result().path("test_id").asText();
      rig.pass(20);
      untouched = rig.lines();
    }
  }

  private int verify(String... flags) throws IOException {
    Path capture = Files.write(folder.resolve("capture.txt"), lines);
    List<String> args =
        new ArrayList<>(
            List.of(
                "verify", capture.toString(), "--key", data.resolve("public-key.pem").toString()));
    args.addAll(List.of(flags));
    StringWriter out = new StringWriter();
    int code = Main.run(new PrintWriter(out), new PrintWriter(out), args.toArray(String[]::new));
    printed = out.toString();
    return code;
  }

  private JsonNode otherRevision() throws IOException {
    verify("--json");
    return Json.parse("output", printed).path("other_revisions").path(testId);
  }

  /** Signs another result in place of the true one. */
  private void sign(Consumer<ObjectNode> change) {
    new Forger(data)
        .change(
            lines,
            Forger.indexOf(lines, "result"),
            line -> {
              ObjectNode record = Json.parse("record", line);
              change.accept(record.withObjectProperty("data"));
              return Json.write(record);
            });
  }

  private static void changeSheet(ObjectNode result, String from, String to) {
    String sheet = result.path("sheet").asText().replace(from, to);
    result.put("sheet", sheet).put("sheet_sha256", Sha256.of(sheet));
  }

  @Test
  void underTheSameRevisionAResultMustFollowFromItsTrace() throws IOException {
    assertThat(verify("--strict")).isZero();
    assertThat(printed).contains("PASS follows from its trace");
    assertThat(otherRevision().isMissingNode()).isTrue();

    sign(result -> result.put("verdict", "FAIL"));
    assertThat(verify()).isOne();
    assertThat(printed).contains("does not follow from its trace");
  }

  @Test
  void anotherRevisionWithTheSameVerdictPassesEvenStrictly() throws IOException {
    sign(result -> result.put("revision", TODAY + 1).putObject("values"));

    assertThat(verify("--strict")).isZero();
    assertThat(printed)
        .contains("PASS is authentic, by revision " + (TODAY + 1), "today's also give PASS");
  }

  @Test
  void anotherVerdictStandsBesideTheOldAndFailsOnlyStrictly() throws IOException {
    sign(result -> result.put("verdict", "FAIL").remove("revision"));

    assertThat(verify()).isZero();
    assertThat(printed).contains("FAIL is authentic, by revision 1", "today's give PASS");
    assertThat(verify("--strict")).isOne();
    assertThat(printed).contains("FAILED under --strict");
    assertThat(verify("--strict", "--json")).isOne();
    assertThat(printed).contains("\"ok\":true", "\"verdicts_stand\":false");
    assertThat(Json.write(otherRevision()))
        .isEqualTo(
            "{\"revision\":1,\"todays_revision\":%d,\"todays_verdict\":\"PASS\",\"reasons\":[]}",
            TODAY);
  }

  @Test
  void aSheetThatTodaysRulesRefuseIsAFaultOnlyUnderTodaysRevision() throws IOException {
    sign(result -> changeSheet(result, "path_length_m = 0.127", "path_length_m = 5"));
    assertThat(verify()).isOne();
    assertThat(printed).contains("cannot be computed again");

    sign(result -> result.put("revision", 1));
    assertThat(verify()).isZero();
    assertThat(printed).contains("PASS is authentic", "today's refuse it", "which no exhaust has");
    assertThat(verify("--strict")).isOne();
    assertThat(otherRevision().path("todays_verdict").isNull()).isTrue();
  }

  @Test
  void aProcedureThatThisReleaseLacksIsStillAuthentic() throws IOException {
    sign(result -> changeSheet(result.put("procedure", "later"), "\"nte\"", "\"later\""));

    assertThat(verify()).isZero();
    assertThat(otherRevision().path("todays_revision").asInt(-1)).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "record, was changed",
    "chain, is missing",
    "trace, names another trace",
    "sheet, names another sheet",
    "unjudged, but gives a verdict"
  })
  void anotherRevisionExcusesNoTampering(String what, String words) throws IOException {
    sign(result -> result.put("revision", 1));
    int result = Forger.indexOf(lines, "result");
    int trace = Forger.indexOf(lines, "trace");
    switch (what) {
      case "record" -> lines.set(result, lines.get(result).replace("\"PASS\"", "\"FAIL\""));
      case "chain" -> lines.remove(trace);
      case "trace" -> new Forger(data).change(lines, trace, Forger::withOneSampleChanged);
      case "sheet" -> sign(each -> each.put("sheet", each.path("sheet").asText() + "\n"));
      default -> sign(each -> each.put("judged", false));
    }

    assertThat(verify()).isOne();
    assertThat(printed).startsWith("FAILED").contains(words).doesNotContain("authentic");
  }
}
