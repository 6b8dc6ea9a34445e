package sootline.report;

import static org.assertj.core.api.Assertions.assertThat;
import static sootline.report.ReportSamples.example;
import static sootline.report.ReportSamples.live;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import sootline.input.Toml;
import sootline.procedure.catalog.Procedures;
import sootline.smoke.Block;
import sootline.smoke.Trace;
import sootline.tracefile.FileAnalysis;

class HtmlReportTest {
  private static final String METER =
      """
      [[meter]]
      path_length_m = 0.127
      before = { zero = 0, span = 100, filters = [{ certified = 10, read = 10 }, { certified = 20, read = 20 }, { certified = 40, read = 40 }] }
      after = { zero = 0, span = 100 }
      """;
  private static final String NTE =
      "procedure = 'nte'\nengine.lug_curve = [[600, 900], [1200, 2100], [1800, 1800], [2200, 0]]\n";

  @Test
  void aFederalReportMarksItsReadingsAndCitesEveryCriterion() throws IOException {
    FileAnalysis test = example("", "");
    String page = HtmlReport.write(test.result(), test.trace());
    assertThat(page)
        .containsSubsequence(
            "<strong>PASS",
            "Acceleration (A)",
            "Approved by",
            "<svg",
            "Cycle 3: valid, used",
            "ND-20",
            "Rated speed",
            "Sootline 1.");
    assertThat(page).contains(test.result().findValuesAsText("rule"));
    assertThat(page).doesNotContain("<script", "http", "src=", "url(", "NaN", "null");
    // Each cycle's three peaks, in the whole trace and up close, and one in the key.
    assertThat(count(page, "<circle class=\"peak\"")).isEqualTo(3 * 3 * 2 + 1);
  }

  @Test
  void aVoidTestSaysWhatFailedAndByHowMuch() throws IOException {
    FileAnalysis test = example("zero = 0.4", "zero = 2.7");
    assertThat(HtmlReport.write(test.result(), test.trace()))
        .containsSubsequence(
            "<strong>INVALID",
            "for information only",
            "Why the test is void",
            "Zero drift",
            ">2.7 %",
            "at most 2 %",
            ">0.7 %",
            "<svg");
  }

  @Test
  void usersTextStaysText() throws IOException {
    FileAnalysis test = example("\"EX-300\"", "\"</title><b>&\\u001b\"");
    assertThat(HtmlReport.write(test.result(), test.trace()))
        .contains("&lt;b&gt;&amp;")
        .doesNotContain("<b>&");
    assertThat(TextReport.write(test.result())).contains("<b>&").doesNotContain("\u001b");
  }

  @Test
  void aLocomotiveReportShowsEachNotch() {
    Trace trace =
        trace(
            List.of("opacity", "notch"),
            9 * 200,
            row -> new double[] {1 + row % 200 / 100.0, Math.floorDiv(row, 200)});
    String page = report("procedure = 'locomotive'\nengine.tier = 2\n", trace);
    assertThat(page).containsSubsequence("<strong>PASS", "<h3>Idle", "<h3>Notch 1", "<h3>Notch 8");
    assertThat(count(page, "<path class=\"w-steady_state\"")).isEqualTo(9 + 2);
  }

  @Test
  void aLongTraceGivesASmallPage() {
    Trace trace =
        trace(
            List.of("opacity", "speed", "torque"),
            200_000,
            row ->
                new double[] {
                  1 + row % 7 / 10.0, 1300 + row % 311, row % 50 < 40 ? 1000 + row % 701 : 0
                });
    String page = report(NTE, trace);
    assertThat(page)
        .contains("Events: 4,000", "the 40 smokiest", "<polygon class=\"zone\"")
        .hasSizeLessThan(200_000);
  }

  @Test
  void aSteadyTestNeedsNoEventAndListsItsReplicates() {
    Trace trace =
        trace(List.of("opacity", "speed", "torque"), 20, row -> new double[] {2, 1500, 1400});
    String sheet = "nte.steady_state = true\n[[replicate]]\nsteady_state = 3.25\n";
    assertThat(report(NTE + sheet, trace))
        .containsSubsequence(
            "means over the valid replicates",
            "Events: 0",
            "<h3>Steady state",
            "This trace",
            "3.25")
        .doesNotContain("Transient", "NaN");
  }

  @Test
  void aTestWithNoReadingsStillHasAReport() {
    List<String> channels = List.of("opacity", "speed", "torque");
    for (int rows : new int[] {0, 1, 100}) {
      String page =
          report(
              NTE, trace(channels, rows, row -> new double[] {Double.NaN, Double.NaN, Double.NaN}));
      assertThat(page)
          .contains("No smoke value", "Signatures")
          .doesNotContain("NaN", "Infinity", "<strong>PASS");
    }
  }

  @Test
  void aCurveKeepsItsPeakAndBreaksWhereTheMeterWasSilent() {
    Trace trace =
        trace(
            List.of("opacity"),
            10_000,
            row -> new double[] {row == 777 ? 90 : row > 3000 && row < 4000 ? Double.NaN : 2});
    Curve curve = new Curve("opacity", 0, 10_000, 100);
    trace.read(rows -> curve.accept(rows.times(), rows.column(0), rows.size(), 0));
    assertThat(curve.points()).contains(new Curve.Point(777, 90, false));
    assertThat(curve.points().stream().filter(Curve.Point::starts).map(Curve.Point::seconds))
        .containsExactly(0.0, 4000.0);
  }

  /** A row a second. */
  private static Trace trace(List<String> channels, int rows, IntFunction<double[]> values) {
    Block block = new Block(channels, rows);
    for (int row = 0; row < rows; row++) {
      block.add(row, values.apply(row));
    }
    return Trace.of(block);
  }

  private static String report(String sheet, Trace trace) {
    JsonNode result =
        live(
            Procedures.judge(trace, Procedures.sheet(Toml.parse("sheet", sheet + METER))).toJson());
    return HtmlReport.write(result, trace);
  }

  private static long count(String page, String part) {
    return Pattern.compile(Pattern.quote(part)).matcher(page).results().count();
  }
}
