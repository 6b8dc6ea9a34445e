package sootline.tracefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sootline.input.BadInput;
import sootline.input.Toml;

/** Headers, words and formats that look like something else. */
class MisreadingsTest {
  private static final String ROWS = "0,0.5,700,100\n1,1.5,710,100\n2,2.5,720,100\n";
  private static final String[] BY_NUMBER = {"time = 1", "opacity = 2", "speed = 3", "torque = 4"};

  private Desk desk;
  private String ofK;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    desk = new Desk(folder);
    ofK = desk.clean("time_s,k [1/m],speed_rpm,torque_lbft\n" + ROWS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "s,1/m,rpm,lb-ft|Time,Opacity,Speed,Torque",
        "Cell 3|[s],[1/m],[rpm],[lb-ft]|Time,Opacity,Speed,Torque",
        "s,1/m,rpm,lb-ft|elapsed time,from the meter,of the shaft,at the brake|Time,Opacity,Speed,Torque",
        "Unit,s,1/m,rpm,lb-ft|Name,Time,Opacity,Speed,Torque",
        "Units:,s,1/m,rpm,lb-ft|Time,Opacity,Speed,Torque",
        "Unit,1/m,rpm,lb-ft|Time,Opacity,Speed,Torque",
        "# Units: s,1/m,rpm,lb-ft|# Channels: Time,Opacity,Speed,Torque",
        "Channel,Time,Opacity,Speed,Torque|Unit,s,1/m,rpm,lb-ft",
        "Time,Opacity,Speed,Torque|Units,1/m,rpm,lb-ft"
      })
  void unitsCountWhereverTheyStand(String top) {
    assertThat(desk.clean(top.replace('|', '\n') + "\n" + ROWS)).isEqualTo(ofK);
  }

  @ParameterizedTest
  @CsvSource({"''", "Data"})
  void everyRowMayHaveALabel(String label) {
    assertThat(
            desk.clean(
                "Unit,s,1/m,rpm,lb-ft\nName,Time,Opacity,Speed,Torque\n"
                    + ROWS.replaceAll("(?m)^", label + ",")))
        .isEqualTo(ofK);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rec,OPA_K,N_Dyno,M_Dyno|sec,1/m,rpm,lb-ft",
        "sec,1/m,rpm,lb-ft|rec,OPA_K,N_Dyno,M_Dyno",
        "sec,1/m,rpm,lb-ft"
      })
  void rowOfUnitsIsNoHeader(String top) {
    assertThat(desk.clean(top.replace('|', '\n') + "\n" + ROWS, BY_NUMBER)).isEqualTo(ofK);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\t", ";", "|", " ", "   "})
  void decimalCommasAreNoSeparator(String separator) {
    String file = "0,5_4,482024\n1_4,5\n1,5_5,25\n".replace("_", separator);

    assertThat(desk.clean(file, "time = 1", "opacity = 2"))
        .isEqualTo("time_s,opacity_pct\n0.5,4.482024\n1,4.5\n1.5,5.25\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "*",
        "**",
        "*****",
        "NOVALUE",
        "1.#QNAN",
        "-1.#IND00",
        "1.#INF",
        "-nan(ind)",
        "#NV",
        "#N/A",
        "INF",
        "-Inf"
      })
  void loggersWordIsNoReadingInAnyColumn(String word) {
    assertThat(desk.clean("opacity,time,speed\n3,0,700\n%s,1,700\n4,2,%s\n".formatted(word, word)))
        .isEqualTo("time_s,opacity_pct,speed_rpm\n0,3,700\n1,,700\n2,4,\n");
    assertThat(desk.clean("opacity\n3\n%s\n4\n".formatted(word), "rate_hz = 1"))
        .isEqualTo("time_s,opacity_pct\n0,3\n1,\n2,4\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"#WERT!", "#¡REF!", "#Н/Д", "#NOM?", "####"})
  void spreadsheetsErrorInAnyLanguageIsNoComment(String error) {
    assertThatThrownBy(() -> desk.clean("opacity,time\n3,0\n####\n%s,1\n4,2\n".formatted(error)))
        .hasMessageContainingAll("line 4", error);
  }

  @Test
  void infiniteKIsBlackSmoke() {
    assertThat(desk.clean("time,k [1/m]\n0,0\n1,INF\n"))
        .isEqualTo("time_s,opacity_pct\n0,0\n1,100\n");
  }

  @Test
  void sheetNamesItsOwnWordsForNoReading() {
    String file =
        "time,opacity,speed\n0,Bad,700\n1,bad,-9999\n2,Bad,700\n3,Bad,700\n4,Bad,700\n5,4,700\n";

    assertThat(desk.clean(file, "missing = ['Bad', -9999]"))
        .startsWith("time_s,opacity_pct,speed_rpm\n0,,700\n1,,\n");
    assertThatThrownBy(() -> desk.clean(file.replace("opacity", "opacity_pct")))
        .hasMessageContaining("set missing = [\"Bad\"]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "date Tue Mar 31 02:05:09 pm 2026|base hex  timestamps absolute|   0.0100 1  CF00400x  Rx   d 8 F0 7D 7D 40 1F 00 F0 7D ~ Vector .asc ~ can_logconvert",
        "   0.0100 1  CF00400x  Rx   d 8 F0 7D 7D 40 1F 00 F0 7D ~ Vector .asc ~ can_logconvert",
        ";$FILEVERSION=2.0|;$STARTTIME=46112.5|  1  10.5 DT 0CF00400 Rx 8  F0 7D 7D 40 1F 00 F0 7D ~ PEAK .trc ~ can_logconvert",
        "     1)  1841.5  Rx  0CF00400  8  F0 7D 7D 40 1F 00 F0 7D ~ PEAK .trc ~ can_logconvert",
        "Time Stamp,ID,Extended,Dir,Bus,LEN,D1,D2|166064,0CF00400,true,Rx,0,8,10,20 ~ SavvyCAN ~ Candump/Kayak",
        "TimestampEpoch;BusChannel;ID;IDE;DLC;DataLength;Dir;EDL;BRS;DataBytes|1774951200.5;1;CF00400;1;8;8;0;0;0;F07D7D401F00F07D ~ CANedge ~ mdf2socketcan",
        "***BUSMASTER Ver 3.2.2***|14:05:09:0000 Rx 1 0xCF00400 x 8 F0 7D 7D 40 1F 00 F0 7D ~ BUSMASTER ~ can_logconvert",
        "  can0  0CF00400   [8]  F0 7D 7D 40 1F 00 F0 7D ~ has no times ~ candump -l",
        " (2026-03-31 14:05:09.500000)  can0  0CF00400   [8]  F0 7D 7D 40 1F 00 F0 7D ~ candump -tA ~ candump -l"
      })
  void otherCanLogIsNamedWithTheWayToConvertIt(String file, String format, String cure) {
    assertThatThrownBy(() -> desk.inspect(file.replace('|', '\n') + "\n"))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll(format, cure);
  }

  @Test
  void worksheetsThatAreNotReadAreNamed() {
    byte[] book =
        new Xlsx()
            .sheet("Notes", List.of(List.of("cell", 3)))
            .sheet("Run", List.of(List.of("time", "opacity"), List.of(0, 3), List.of(1, 4)))
            .bytes();

    assertThat(desk.inspect(book).path("notes").toString())
        .contains("only the worksheet", "Run", "not", "Notes");
  }

  @Test
  void sheetInACodePageIsNotGarbledInSilence() throws IOException {
    String sheet = Files.readString(Path.of("../examples/sheet.toml"));
    Path trace = Path.of("../examples/trace.csv");
    Charset cyrillic = Charset.forName("windows-1251");

    assertThat(
            FileAnalysis.of(
                    trace,
                    "t",
                    sheet.replaceFirst("(?m)^id = .*", "id = 'ЯМЗ-238'").getBytes(cyrillic),
                    "s")
                .result()
                .at("/trace/notes")
                .toString())
        .contains("not UTF-8", "ßÌÇ-238");
    assertThat(
            FileAnalysis.of(trace, "t", ("# ЯМЗ\n" + sheet).getBytes(cyrillic), "s")
                .result()
                .at("/trace/notes"))
        .isEmpty();
    assertThatThrownBy(
            () -> Toml.parse("s", "site = \"表示\"".getBytes(Charset.forName("Shift_JIS"))))
        .hasMessageContaining("save it as UTF-8");
  }

  @Test
  void oddSheetGetsItsTrueCause() {
    for (String deep :
        List.of(
            "a.".repeat(6000) + "a = 1",
            "[" + "a.".repeat(6000) + "a]",
            "a = " + "[".repeat(6000) + "]".repeat(6000),
            "a = " + "{a=".repeat(6000))) {
      assertThatThrownBy(() -> Toml.parse("s", deep))
          .isInstanceOf(BadInput.class)
          .hasMessageContaining("nested over 32 deep");
    }
    assertThatThrownBy(() -> Toml.parse("s", "hours = '125'").number("hours", 0, 1000))
        .hasMessageContaining("is the text \"125\"");
  }
}
