package sootline.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import sootline.input.BadInput;

/** A figure means the same in each unit that its key offers. */
class UnitsTest {
  @ParameterizedTest
  @CsvSource({"path_length_mm, 101.6", "path_length_in, 4"})
  void pathTakesMillimetresAndInches(String key, double figure) {
    Rows rows = Case.FEDERAL.rows();
    double inMetres =
        Case.FEDERAL.sheet().set("meter/0/path_length_m", 0.1016).judge(rows).value("lugging");
    TestSheet sheet =
        Case.FEDERAL.sheet().remove("meter/0/path_length_m").set("meter/0/" + key, figure);

    assertThat(inMetres).isCloseTo(100 * (1 - Math.pow(0.92, 1.25)), within(1e-6));
    assertThat(sheet.judge(rows).value("lugging")).isEqualTo(inMetres);
  }

  @ParameterizedTest
  @EnumSource(Case.class)
  void inchesTypedAsMetresAreRefused(Case test) {
    assertThatThrownBy(test.sheet().set("meter/0/path_length_m", 5)::parse)
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("path_length_in");
  }

  @Test
  void twoUnitsOfOneFigureMustAgree() {
    TestSheet sheet = Case.FEDERAL.sheet();

    assertThat(sheet.set("meter/0/path_length_in", 5).parse().meters().get(0).pathLengthM())
        .isCloseTo(0.127, within(1e-9));
    assertThatThrownBy(sheet.set("meter/0/path_length_in", 4)::parse)
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("path_length_m", "path_length_in");
  }

  /** The zone starts at 30 % of 2000 N·m, which is 1475.1 lb·ft. */
  @ParameterizedTest
  @CsvSource({"601, 1", "599, 0"})
  void lugCurveTakesPoundFeet(double torqueNm, int events) {
    TestSheet sheet =
        TestSheet.nte()
            .remove("engine/lug_curve")
            .set("engine/lug_curve_lbft", "[[600, 1475.1], [2000, 1475.1], [2200, 0]]");
    Rows rows = Work.road(1, 10, 60).set("speed", 10, 70, 2100).set("torque", 10, 70, torqueNm);

    assertThat(sheet.judge(rows).events()).hasSize(events);
  }
}
