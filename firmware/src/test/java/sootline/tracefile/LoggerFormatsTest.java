package sootline.tracefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.tracefile.Xlsx.Styled;

class LoggerFormatsTest {
  private static final String CLEAN =
      "time_s,opacity_pct,speed_rpm\n0,1.125,700\n0.5,2,710\n1,3,720\n1.5,4,730\n";

  static final String CAN_LOG =
      """
      (1774951200.000000) can0 0CF00400#FFFFFFE02EFFFFFF
      (1774951200.010000) can0 123#0102
      (1774951200.020000) can0 0CF00401#FFFFFF0010FFFFFF
      (1774951200.050000) can0 0CF00300#FFFAFFFFFFFFFFFF
      (1774951200.070000) can0 0CF00400#FFFFFFFFFFFFFFFF
      (1774951200.100000) can0 0CF00400 [8] FF FF FF E4 2E FF FF FF
      """;

  private Desk desk;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  /** A LabVIEW file; a bar stands for a tab. */
  static String lvm(String xColumns, String... segments) {
    String top =
        "LabVIEW Measurement|\nWriter_Version|2\nSeparator|Tab\nX_Columns|%s\nDate|2026/03/31\nTime|23:00:00\n***End_of_Header***|\n";
    return (top.formatted(xColumns) + String.join("", segments)).replace('|', '\t');
  }

  static String segment(String date, String time, String firstX, String rows) {
    return """
        |
        Channels|2||
        Samples|2|2|
        Date|%1$s|%1$s|
        Time|%2$s|%2$s|
        Y_Unit_Label|%%|rpm|
        X0|%3$s|%3$s|
        Delta_X|0,5|0,5|
        ***End_of_Header***|||
        X_Value|Opacity|Speed|Comment
        """
            .formatted(date, time, firstX)
        + rows;
  }

  @Test
  void labviewSegmentsWithNoTimeColumnJoinByTheirHeaders() {
    String first =
        segment("2026/03/31", "23:59:59,2500000000000000001", "0", "|1,125|700|cold\n|2|710\n");
    String rows = "|3|720\n|4|730\n";
    assertThat(desk.clean(lvm("No", first, segment("2026/04/01", "00:00:00,25", "0", rows))))
        .isEqualTo(CLEAN);
    assertThat(desk.clean(lvm("No", first, segment("2026/03/31", "23:59:59,25", "1,0E+0", rows))))
        .isEqualTo(CLEAN);
    assertThat(desk.clean(lvm("No", first, segment("2026/03/31", "23:59:59,25", "0", rows))))
        .isEqualTo(CLEAN);
    assertThat(desk.clean(lvm("No", first, segment("2026/04/01", "00:00:09,25", "0", rows))))
        .endsWith("10,3,720\n10.5,4,730\n");
  }

  @Test
  void labviewWithOneTimeColumnSkipsSpecialBlocksAndKeepsEmptyFields() {
    String rows =
        "0|1|700\n***Start_Special***\nPacket_Notes\n9|9\n***End_Special***\n0.4||710|lost\n1|3\n";
    String file = lvm("One", segment("2026/03/31", "10:00:00", "0", rows));
    assertThat(desk.clean(file))
        .isEqualTo("time_s,opacity_pct,speed_rpm\n0,1,700\n0.4,,710\n1,3,\n");
    assertThatThrownBy(() -> desk.clean(file + "0.2\t3\t700\n"))
        .hasMessageContaining("time runs backwards");
    assertThatThrownBy(() -> desk.clean(file + "2\tx\t700\n"))
        .hasMessageContaining("column 2 \"Opacity\" holds \"x\"");
  }

  @Test
  void labviewChannelsAtTheirOwnRatesAreMerged() {
    String merged = "time_s,opacity_pct,speed_rpm\n0,2,700\n0.5,3,\n1,4,720\n1.5,5,\n";
    assertThat(
            desk.clean(
                lvm(
                    "Multi",
                    "X_Value|Opacity|X_Value|RPM|Comment\n0|2|0|700\n0.5|3|1|720\n1|4||\n1.5|5\n")))
        .isEqualTo(merged);
    assertThat(
            desk.clean(
                lvm(
                    "No",
                    "Samples|4|2\nDelta_X|0.5|1\nX_Value|Opacity|RPM\n|2|700\n|3|720\n|4\n|5\n")))
        .isEqualTo(merged);
    assertThat(
            desk.clean(
                lvm(
                    "One",
                    "X_Value|Opacity\n0|2\n0.5|3\n1|4\n1.5|5\n",
                    "X_Value|RPM\n0|700\n1|720\n")))
        .isEqualTo(merged);
  }

  @Test
  void labviewTimeMayBeAChannel() {
    String rows =
        "Delta_X|1|1|1\nX_Value|Time (s)|Opacity|RPM\n|0|1.125|700\n|0.5|2|710\n|1|3|720\n|1.5|4|730\n";
    assertThat(desk.clean(lvm("No", rows))).isEqualTo(CLEAN);
  }

  @Test
  void candumpGivesTheEnginesSignals() {
    assertThat(desk.clean(CAN_LOG))
        .isEqualTo("time_s,speed_rpm,throttle_pct\n0,1500,\n0.05,,100\n0.1,1500.5,\n");
    assertThat(desk.clean(CAN_LOG, "source_address = 1")).isEqualTo("time_s,speed_rpm\n0.02,512\n");
    JsonNode speed = desk.inspect(CAN_LOG).at("/columns/0");
    assertThat(
            List.of(
                speed.get("channel").asText(),
                speed.get("count").asText(),
                speed.get("max").asText()))
        .containsExactly("speed", "2", "1500.5");
    assertThatThrownBy(() -> desk.clean(CAN_LOG + "(1774951200.2) can0 0CF00400#FFF\n"))
        .hasMessageContaining("line 7");
  }

  static Xlsx workbook() {
    double second = 1.0 / 86_400;
    return new Xlsx()
        .sheet("Notes", List.of(List.of("Rated speed", 2100), List.of("Idle speed", 700)))
        .sheet(
            "Run 1",
            List.of(
                List.of("Smoke test"),
                List.of(),
                List.of("", "Time", "Opacity", "Engine\nSpeed"),
                List.of("", Styled.timestamp(46_113 - second), Styled.percent("0.01125"), 700),
                List.of("", Styled.timestamp(46_113 - second / 2), Styled.percent("0.02"), "710"),
                List.of("", Styled.timestamp(46_113), Styled.percent("0.03"), 720, "a note"),
                List.of("", Styled.timestamp(46_113 + second / 2), Styled.percent("0.04"), 730),
                List.of("", "Mean", Styled.percent("0.025"), 715)));
  }

  @Test
  void aWorkbookGivesTheWorksheetWithSmoke() {
    assertThat(desk.clean(workbook().bytes())).isEqualTo(CLEAN);
    assertThat(desk.inspect(workbook().bytes()).get("worksheet").asText()).isEqualTo("Run 1");
  }

  @Test
  void twoTracesInAWorkbookNeedTheSheet() {
    byte[] two =
        workbook()
            .sheet(
                "Run 2",
                List.of(
                    List.of("Time", "Opacity"),
                    List.of(Styled.clock(86_399.0 / 86_400), 5),
                    List.of(),
                    List.of(Styled.clock(0), 6),
                    List.of(Styled.clock(1.0 / 86_400), "#DIV/0!")))
            .bytes();
    assertThatThrownBy(() -> desk.clean(two))
        .hasMessageContaining("\"Run 1\", \"Run 2\" each hold a trace");
    assertThat(desk.clean(two, "worksheet = 'Run 1'")).isEqualTo(CLEAN);
    assertThatThrownBy(() -> desk.clean(two, "worksheet = 'run 2'"))
        .hasMessageContaining("line 5: column 2");
  }

  @Test
  void aWorkbookThatWouldFillTheHeapIsRefused() {
    byte[] longCell = new Xlsx().sheet("a", List.of(List.of("x".repeat(1 << 20)))).bytes();
    assertThatThrownBy(() -> desk.clean(longCell)).hasMessageContaining("64 KB");
    byte[] farCell =
        new Xlsx().rawSheet("a", "<row r=\"1\"><c r=\"ZZZZZZ1\"><v>1</v></c></row>").bytes();
    assertThatThrownBy(() -> desk.clean(farCell)).hasMessageContaining("1,000 columns");
    byte[] muchText =
        Xlsx.zip(
            Map.of(
                "[Content_Types].xml",
                "",
                "xl/sharedStrings.xml",
                "<si><t>a</t></si>".repeat(400_000)));
    assertThatThrownBy(() -> desk.clean(muchText)).hasMessageContaining("20 MB");
    assertThatThrownBy(() -> desk.clean(Xlsx.zip(Map.of("trace.csv", CLEAN))))
        .hasMessageContaining("zip archive");
  }
}
