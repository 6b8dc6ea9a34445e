package sootline.report;

import static org.assertj.core.api.Assertions.assertThat;
import static sootline.report.ReportSamples.example;
import static sootline.report.ReportSamples.live;
import static sootline.report.ReportSamples.with;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.tracefile.FileAnalysis;

/** What a signer sees: the first page, and the margins of every page. */
class FirstPageTest {
  private static String page(FileAnalysis test) {
    return HtmlReport.write(test.result(), test.trace());
  }

  @Test
  void theMeterAndEveryDoubtStandAboveTheSignature() throws IOException {
    FileAnalysis test = example("path_length_m = 0.127", "path_length_m = 0.152");
    with(live(test.result()), "/meters/0", "'model': 'M-7'");
    with(
        test.result(),
        "",
        """
        'warnings': ['first doubt', 'second doubt'],
        'confirmations': [{'key': 'k', 'label': 'Clean engine', 'doubt': 'it never moved'}]
        """);
    String[] doubts = {"Clean engine. The doubt: it never moved.", "First doubt", "Second doubt"};
    String page = HtmlReport.write(test.result(), test.trace(), "cell-3");
    assertThat(page.substring(0, page.indexOf("Approved by")))
        .doesNotContain("<svg")
        .contains(doubts)
        .containsSubsequence(
            "31 March 2026, 14:05:09 UTC",
            "Unit: cell-3",
            "M-7",
            "not given",
            "0.152 m (5.98 in)",
            "to 0.127 m: 20 % becomes 17 %",
            "Engine EX-300, test 20260331-140509-ab12: <b>PASS");
    assertThat(TextReport.write(test.result())).contains(doubts).contains("0.152 m (5.98 in)");
  }

  @Test
  void plotsSayWhetherTheyAreAtThePathOfTheTables() throws IOException {
    assertThat(page(example("", ""))).contains("both at the standard path");
    assertThat(page(example("path_length_m = 0.127", "path_length_m = 0.152")))
        .contains("not at the same path", "Measured opacity at 0.152 m", "at the standard 0.127 m");
  }

  @Test
  void aLimitOfTheSheetStandsWithTheVerdict() throws IOException {
    FileAnalysis test = example("", "");
    ObjectNode result = test.result();
    with(result, "/values/acceleration", "'limit': 90, 'limit_from': 'sheet', 'rule_limit': 20");
    with(result, "/values/lugging", "'limit_from': 'rule'");
    with(result, "/values/peak", "'limit_from': 'sheet', 'rule_limit': null");
    String[] marks = {
      "Acceleration (A): the limit of 90 % was set by the sheet; the rule's own is 20 %.",
      "Peak (C): the limit of 50 % was set by the sheet; it gives too little to know the rule's own."
    };
    assertThat(TextReport.write(result).lines().skip(1).limit(2)).containsExactly(marks);
    assertThat(page(test))
        .containsSubsequence("<strong>PASS", marks[0], marks[1], "<table")
        .containsSubsequence("Signatures", "a limit that the sheet set")
        .doesNotContain("does not record");
  }

  @Test
  void everyPrintedPageNamesItsTestAndSaysIfItIsSimulated() throws IOException {
    FileAnalysis test = example("number = \"2026-041\"", "");
    String hash = test.result().at("/trace/sha256").asText().substring(0, 12);
    assertThat(page(test)).contains("content: \"Test of trace " + hash).doesNotContain("SIMULATED");
    test = example("", "");
    assertThat(page(test)).contains("content: \"Test 2026-041 ");
    live(test.result()).put("simulated", true);
    assertThat(page(test))
        .contains("content: \"Test 20260331-140509-ab12 ", "content: \"SIMULATED\"");
  }

  @Test
  void usersTextCannotLeaveItsStringInTheStyleSheet() throws IOException {
    assertThat(page(example("\"2026-041\"", "'a\\\"}</style>'")))
        .contains("\"Test a\\5c \\22 \\7d \\3c \\2f style\\3e ")
        .containsOnlyOnce("</style>");
  }

  @Test
  void timeLeftOutACauseAndARemarkOnAPassAreShown() throws IOException {
    FileAnalysis test = example("", "");
    with(test.result(), "/criteria/0", "'message': 'recorded only'");
    with(test.result(), "/cycles/0", "'valid': false, 'cause': 'the idle was short'");
    with(
        test.result(),
        "",
        """
        'account': [{'use': 'judged', 'why': 'three cycles', 'seconds': 300},
          {'use': 'after', 'why': 'cool-down', 'seconds': 100, 'over_limit': '61 % at 350 s'}]
        """);
    assertThat(page(test)).contains("passed: recorded only");
    for (String report : new String[] {page(test), TextReport.write(test.result())}) {
      assertThat(report)
          .contains("Void cycle 1: the idle was short.")
          .containsSubsequence(
              "Where the time went", "After the test", "25.0 %", "cool-down", "61 % at 350 s");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2026-03-01T14:05:09.250Z|1 March 2026, 14:05:09 UTC",
        "2026-10-20 08:00-07:00|20 October 2026, 08:00 UTC-07:00",
        "2026-03-31T14:05:09|31 March 2026, 14:05:09 (no zone given)",
        "2026-03-31|31 March 2026 (no time or zone given)",
        "2026-03-31 2 pm CET|31 March 2026, 2 pm CET"
      })
  void aDateReadsAsPeopleWriteIt(String given, String written) throws IOException {
    assertThat(page(example("date = 2026-03-31\nsite", "date = '" + given + "'\nsite")))
        .contains(" · " + written + "</p>", "<td>" + written + "</td>");
  }
}
