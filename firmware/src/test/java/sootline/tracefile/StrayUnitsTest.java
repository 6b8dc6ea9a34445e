package sootline.tracefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sootline.tracefile.Xlsx.Styled;

/** A unit that a file states is used, or the file is refused. An @ stands for the names. */
class StrayUnitsTest {
  private Desk desk;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",1/m,,|@",
        "[],[1/m],[],[]|@",
        "hh:mm:ss,1/m,-,-|@",
        "сек,м-1,об/мин,Н·м|@",
        "@|с,1/м,об/мин,Нм",
        "秒,1/m,转/分,牛米|@",
        "Sek,1/m,U/min,Nm|@",
        "Unit,1/m,rpm,Nm|Min,0,0,0|Max,10,3000,900|Gain,1,1,1|Offset,0,0,0|@",
        "@|elapsed,k [1/m],engine,brake",
        "Channel,Unit|Time,s|Smoke,1/m|Speed,rpm||@",
        "No,Name,Unit,Range|1,Smoke,1/m,10||@"
      })
  void unitThatPlainlyBelongsToAColumnIsRead(String top) {
    assertThat(desk.clean(file(top))).isEqualTo(desk.clean(file("Time,k [1/m],Speed,Torque")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "`# smoke is given in m-1|@` ~ m-1 ~ opacity.unit = '1/m'",
        "Range,0,10,1/m|@ ~ 1/m ~ opacity.unit = '1/m'",
        "Smoke,1/m|Smoke,%||@ ~ 1/m ~ opacity.unit = '1/m'",
        "ñ,1/ì,îá/ìèí,Íì|@ ~ 1/ì ~ opacity.unit = '1/m'",
        "Time,Opacity (1/m) raw,Speed,Torque ~ 1/m ~ opacity.unit = '1/m'",
        "All torques in lb ft|@ ~ lb ft ~ torque.unit = 'lb-ft'",
        "Time is in minutes|@ ~ minutes ~ time.unit = 'min'"
      })
  void unitThatMayBelongToAColumnIsRefusedUntilTheSheetSays(String top, String unit, String cure) {
    assertThatThrownBy(() -> desk.clean(file(top)))
        .hasMessageContainingAll("line 1 has \"" + unit + "\"", cure.replace('\'', '"'));
    assertThat(desk.clean(file(top), cure)).isEqualTo(desk.clean(file("@"), cure));
  }

  @Test
  void unitsBetweenSpacesWithOneLeftBlankAreRefused() {
    assertThatThrownBy(() -> desk.clean(file("@|s,1/m,,Nm").replace(',', ' ')))
        .hasMessageContainingAll("line 2 has \"1/m\"", "opacity.unit");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sample time,100,ms,|Duration: 30 min|Day,Tuesday,,|@",
        "Meter M1, path 1 m|Compression ratio,17|Rated torque 1100 lb-ft|Test time (min),30|@",
        "Min,0,0,0|Max,9,9,9|@",
        "Prüfstand 3,Müller,Öl,Süd|@"
      })
  void settingsAboveATableAreNoUnitsOfIt(String top) {
    assertThat(desk.clean(file(top))).isEqualTo(desk.clean(file("@")));
  }

  @Test
  void unitInACellsFormatIsRead() {
    List<List<?>> rows =
        List.of(
            List.of("Time", "Smoke"),
            List.of(0, Styled.perMetre(0.5)),
            List.of(1, Styled.perMetre(2)));

    assertThat(desk.clean(new Xlsx().sheet("Run", rows).bytes()))
        .isEqualTo(desk.clean("Time,k [1/m]\n0,0.5\n1,2\n"));
  }

  @Test
  void unknownUnitOfTimeIsNamed() {
    assertThatThrownBy(() -> desk.clean(file("@|ticks,%,rpm,Nm")))
        .hasMessageContainingAll("column 1 \"Time\" is in \"ticks\"", "time.unit");
  }

  private static String file(String top) {
    return top.replace("@", "Time,Smoke,Speed,Torque").replace('|', '\n')
        + "\n0,0.5,700,100\n1,1.5,710,100\n2,2.5,720,100\n";
  }
}
