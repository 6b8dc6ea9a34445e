package sootline.procedure.dynamometer;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.procedure.Analysis;
import sootline.procedure.Drive;
import sootline.procedure.Rows;
import sootline.procedure.Sheet;
import sootline.procedure.TestSheet;

/** What a live test tells the technician, and when. */
class CoachingTest {
  private final TestSheet federal = TestSheet.dynamometer("federal");

  @ParameterizedTest
  @CsvSource({
    "100, idle, true",
    "290, idle, false",
    "311.5, accel1, false",
    "314, accel2, false",
    "318.8, decel, false",
    "325, accel3, false",
    "360, hold, false",
    "400, lug, false",
    "1259, done, false"
  })
  void showsTheModeAndWhetherARecheckFits(double timeS, String mode, boolean recheck) {
    JsonNode progress = at(timeS, Drive.threeCycles(10));

    assertThat(progress.path("mode").asText()).isEqualTo(mode);
    assertThat(progress.path("recheck_allowed").asBoolean()).isEqualTo(recheck);
    assertThat(progress.path("complete").asBoolean()).isEqualTo(mode.equals("done"));
  }

  /** The pen runs a second behind the trace. */
  @ParameterizedTest(name = "{0} of {1} is known between {2} and {3} s")
  @CsvSource({
    "idle.duration, 400, 329, 332, idle took",
    "idle.speed, -80, 109, 113, idle speed",
    "accel1.speed_rise, 300, 311.5, 313, speed rise",
    "accel2.duration, 12, 318, 319.5, second acceleration took",
    "accel3.start_speed, 90, 318.5, 320, reopening",
    "accel3.duration, 20, 330.5, 332, third acceleration took",
    "hold.duration, 90, 388, 391, hold took",
    "hold.power, 80, 383, 390, power",
    "lug.linearity, -250, 388, 400, straight line",
    "lug.duration, 50, 400, 425, lug"
  })
  void tellsOfAVoidCycleBeforeItEnds(
      String figure, double value, double stillValidS, double knownS, String reason) {
    JsonNode before = at(stillValidS, new Drive(10).cycle(figure, value).rows());
    JsonNode after = at(knownS + 1.5, new Drive(10).cycle(figure, value).rows());

    assertThat(before.at("/cycles/0/valid").asBoolean()).isTrue();
    assertThat(after.at("/cycles/0/finished").asBoolean()).isFalse();
    assertThat(after.at("/cycles/0/reasons").toString()).contains(reason);
  }

  @ParameterizedTest
  @CsvSource({
    "idle.duration, 330",
    "accel2.duration, 6.5",
    "hold.duration, 60",
    "hold.speed, -50",
    "lug.duration, 30",
    "lug.duration, 40",
    "lug.linearity, 100",
    "lug.linearity, -100",
    "lug.end_speed, 50"
  })
  void neverCallsAValidCycleVoid(String figure, double value) {
    Rows rows = new Drive(4).idle(30).precondition(600, 300).cycle(figure, value).rows();
    Sheet sheet = federal.parse();
    Analysis analysis = sheet.begin(rows.channels());

    for (int row = 0; row < rows.size(); row++) {
      analysis.accept(rows.block(row, row + 1));
      assertThat(analysis.progress(sheet).voided()).as("row %d", row).isEmpty();
    }
  }

  @Test
  void tellsAtOnceOfAMeterThatFallsSilent() {
    JsonNode progress = at(323, Drive.threeCycles(10).set("opacity", 321, 9999, Double.NaN));

    assertThat(progress.at("/cycles/0/reasons/0").asText()).contains("gap");
  }

  @Test
  void firstRunUpIsCoachedAsPreconditioning() {
    Rows rows = new Drive(2).idle(20).precondition(10, 300).rows();

    assertThat(at(25, rows).path("mode").asText()).isEqualTo("preconditioning");
    assertThat(at(10, rows).path("next").asText()).startsWith("Precondition the engine");
  }

  @Test
  void endsAfterSixCyclesWithoutThreeValidOnes() {
    Drive drive = new Drive(2);
    for (int cycle = 0; cycle < 6; cycle++) {
      drive.cycle("hold.power", cycle % 2 == 0 ? 80 : 100);
    }
    JsonNode progress = federal.progress(drive.rows());

    assertThat(progress.path("complete").asBoolean()).isTrue();
    assertThat(progress.path("next").asText()).contains("precondition");
  }

  private JsonNode at(double timeS, Rows rows) {
    return federal.progress(rows.cut(timeS, 99_999));
  }
}
