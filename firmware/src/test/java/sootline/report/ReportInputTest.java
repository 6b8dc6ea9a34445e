package sootline.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sootline.report.ReportSamples.example;
import static sootline.report.ReportSamples.live;
import static sootline.report.ReportSamples.with;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.input.BadInput;
import sootline.json.Json;
import sootline.procedure.catalog.Procedures;
import sootline.tracefile.FileAnalysis;

class ReportInputTest {
  @Test
  void everyProcedureHasASectionAndNoneIsAssumed() {
    assertThat(Procedures.names()).map(ProcedureSections::readerOf).doesNotContainNull();
    assertThatThrownBy(() -> ProcedureSections.readerOf("other"))
        .hasMessageContaining("other has no report section");
  }

  @ParameterizedTest
  @CsvSource({
    "'', simulated, result.simulated",
    "/values/peak, within_limit, result.values.peak.within_limit",
    "/cycles/1/readings/0, value, result.cycles[1].readings[0].value",
    "/meters/0, path_length_m, result.meters[0].path_length_m"
  })
  void aMissingOrMistypedMemberIsNamed(String pointer, String key, String place)
      throws IOException {
    ObjectNode result = example("", "").result();
    result.withObject(pointer).put(key, "text");
    assertThatThrownBy(() -> TextReport.write(result)).hasMessageStartingWith(place + " is not ");
    result.withObject(pointer).remove(key);
    assertThatThrownBy(() -> TextReport.write(result))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith(place + " is not there");
  }

  @Test
  void aTestThatCouldNotBeJudgedPrintsItsTraceAndWhy() throws IOException {
    ObjectNode result =
        with(
            live(Json.object()),
            "",
            """
            'procedure': 'nte', 'revision': 2, 'judged': false, 'verdict': 'INVALID',
            'engine': 'E-1', 'simulated': false, 'values': {}, 'warnings': [], 'cycles': [],
            'events': [], 'meters': [], 'information': [],
            'criteria': [{'id': 'test.complete', 'label': 'Test complete', 'status': 'failed',
              'measured': null, 'unit': '', 'allowed': 'not interrupted', 'rule': 'Sootline',
              'message': 'the test broke off'}]
            """);
    assertThat(HtmlReport.write(result, example("", "").trace(), "cell-3"))
        .containsSubsequence("Not-to-exceed", "<strong>INVALID", "The test broke off", "<svg")
        .doesNotContain("NaN", "standard path", "The zone");
    assertThat(TextReport.write(result)).contains("The test broke off");
  }

  @Test
  void aResultOfTheFirstReleaseClaimsNothingThatItDoesNotRecord() throws IOException {
    FileAnalysis test = example("path_length_m = 0.127", "path_length_m = 0.127\nserial = 'S-9'");
    ObjectNode result = test.result();
    result.remove(List.of("revision", "confirmations", "account"));
    result.withObject("/meters/0").remove(List.of("model", "serial"));
    result.get("values").forEach(value -> ((ObjectNode) value).remove("limit_from"));
    with(
        result.withArrayProperty("information").addObject(),
        "",
        "'group': 'Meter 1', 'label': 'Unchanging reading confirmed', 'value': 'yes'");
    assertThat(HtmlReport.write(result, test.trace()))
        .containsSubsequence(
            "does not record whether the rule or the sheet set its limits",
            "Example full-flow opacimeter",
            "S-9",
            "<li>Meter 1: Unchanging reading confirmed",
            "Signatures");
  }

  @Test
  void aLimitThatTheSheetOfTheFirstReleaseSetIsMarked() throws IOException {
    FileAnalysis test = example("[meter.before]", "[limits]\npeak = 90\n[meter.before]");
    String today = HtmlReport.write(test.result(), test.trace());
    ObjectNode result = test.result().put("sheet", "[limits]\npeak = 90\nlugging = 15");
    result.remove("revision");
    result
        .get("values")
        .forEach(value -> ((ObjectNode) value).remove(List.of("limit_from", "rule_limit")));

    String verdictBox = today.replaceFirst("(?s).*?(<div class=\"verdict.*?</div>).*", "$1");
    assertThat(verdictBox).contains("90", "50");
    assertThat(HtmlReport.write(result, test.trace()))
        .contains(verdictBox)
        .doesNotContain("does not record");
  }
}
