package sootline.procedure.nte;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.input.BadInput;
import sootline.procedure.Judged;
import sootline.procedure.Rows;
import sootline.procedure.TestSheet;
import sootline.procedure.Work;

class ZoneTest {
  private static final String BOX = "speed_rpm = [1000, 1400], torque_nm = [900, 1300]";
  private final TestSheet sheet = TestSheet.nte();

  /** Power peaks at 2010 rpm. It is 50 % of that at 1005 rpm, and 70 % at 2385 rpm. */
  @Test
  void speedsFollowTheWorkedExample() {
    LugCurve curve =
        curve(new Point(500, 1000), new Point(2010, 1000), new Point(2385, 1_407_000.0 / 2385));

    assertThat(curve.lowRpm()).isCloseTo(1005, within(1e-6));
    assertThat(curve.highRpm()).isCloseTo(2385, within(1e-6));
    assertThat(new double[] {curve.speedAt(0.25), curve.speedAt(0.5), curve.speedAt(0.75)})
        .containsExactly(new double[] {1350, 1695, 2040}, within(1e-6));
  }

  @Test
  void maximumPowerMayLieBetweenTwoPoints() {
    LugCurve curve = curve(new Point(3000, 0), new Point(0, 3000));

    assertThat(curve.maxPower()).isEqualTo(new Point(1500, 1500));
    assertThat(curve.lowRpm()).isCloseTo(1500 * (1 - Math.sqrt(0.5)), within(1e-6));
    assertThat(curve.highRpm()).isCloseTo(1500 * (1 + Math.sqrt(0.3)), within(1e-6));
  }

  @Test
  void shortCurveWarnsThatItsEndsStandIn() {
    LugCurve curve = curve(new Point(1500, 1000), new Point(2000, 1000));

    assertThat(curve.lowRpm()).isEqualTo(1500);
    assertThat(curve.highRpm()).isEqualTo(2000);
    assertThat(curve.warnings()).hasSize(2);
  }

  /** nlo is 1000 and nhi 2000, so the zone is over 1150 rpm. */
  @ParameterizedTest
  @CsvSource({
    "1150, 1500, false",
    "1150.01, 1500, true",
    "2100, 600, true",
    "2100, 599.99, false",
    "1500, 800, true",
    "1500, 799.99, false",
    "2600, 2500, true"
  })
  void zoneIsBoundedBySpeedTorqueAndPower(double rpm, double torqueNm, boolean inside) {
    Zone zone = new Zone(curve(new Point(600, 2000), new Point(2000, 2000)));

    assertThat(zone.holds(rpm, torqueNm)).isEqualTo(inside);
  }

  @Test
  void outlineRunsAlongTheLugCurveAndTheFloor() {
    Judged judged = sheet.judge(Work.road(1, 10));

    assertThat(judged.at("/zone/polygon").toString())
        .startsWith("[[1159.7,2000.0],[2000.0,2000.0],[2140.0,600.0],[2000.0,600.0]")
        .endsWith("[1159.7,1034.8]]");
  }

  @ParameterizedTest(name = "{0}, ellipse {1}: {2} rpm and {3} N·m")
  @CsvSource({
    "minimum-bsfc, false, 1100, 1200, true",
    "minimum-bsfc, false, 1100, 1301, false",
    "minimum-bsfc, false, 1100, 1000, false",
    "excluded, false, 1400, 1300, false",
    "excluded, false, 1401, 1300, true",
    "excluded, true, 1390, 1290, true",
    "excluded, true, 1390, 1100, false"
  })
  void regionsChangeTheZone(String kind, boolean ellipse, int rpm, int torqueNm, boolean inside) {
    sheet.set("nte/region", "[{ kind = '%s', ellipse = %s, %s }]".formatted(kind, ellipse, BOX));

    assertThat(sheet.judge(at(rpm, torqueNm)).events()).hasSize(inside ? 1 : 0);
  }

  @Test
  void minimumBsfcRegionIsNotForSteppedGearboxes() {
    sheet.set("nte/region", "[{ kind = 'minimum-bsfc', " + BOX + " }]");

    assertThat(sheet.set("engine/stepped_gearbox", true).judge(at(1100, 1200)).events()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"5, 10+100", "6, 10+100 void"})
  void overFivePercentInTheLimitedRegionVoidsAnEvent(int seconds, String event) {
    sheet.set(
        "nte/region", "[{ kind = 'limited', polygon = [[1800, 600], [2200, 600], [2000, 1900]] }]");

    assertThat(sheet.judge(Work.road(1, 10, 100).set("speed", 50, 50 + seconds, 2000)).events())
        .containsExactly(event);
  }

  private static Rows at(double rpm, double torqueNm) {
    return new Rows(1, "opacity", "speed", "torque").hold(40, 2, rpm, torqueNm);
  }

  private static LugCurve curve(Point... points) {
    return LugCurve.of(List.of(points), BadInput::new);
  }
}
