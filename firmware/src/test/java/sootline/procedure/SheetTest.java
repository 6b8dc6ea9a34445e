package sootline.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import sootline.input.BadInput;
import sootline.input.Table;
import sootline.input.Toml;
import sootline.procedure.catalog.Procedures;
import sootline.procedure.rule.Verdict;
import sootline.smoke.Trace;

/** Sheets and traces that lack something, and the templates. */
class SheetTest {
  @ParameterizedTest
  @EnumSource
  void uneditedTemplateIsValidAndPassesNoEngine(Case test) {
    Sheet sheet = parse(Procedures.template(Table.word(test)));
    Rows rows = test.rows();

    assertThat(Procedures.judge(Trace.of(rows.block(0, rows.size())), sheet).verdict())
        .isIn(Verdict.UNVERIFIED, Verdict.INVALID);
  }

  @ParameterizedTest
  @EnumSource
  void everyOptionalLineOfATemplateIsValid(Case test) {
    String template = Procedures.template(Table.word(test));
    Sheet sheet = parse(template.replaceAll("(?m)^# (\\w+ = |\\[\\[|  \\{|\\])", "$1"));

    assertThat(sheet.meters().get(0).before().filters()).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "FEDERAL | procedure | give one of federal, california, nonroad-1065, locomotive",
        "FEDERAL | engine/rated_speed_rpm | engine.rated_speed_rpm is missing; the test needs",
        "CALIFORNIA | engine/rated_power_kw | engine.rated_power_hp is missing",
        "FEDERAL | engine/idle_speed_rpm | engine.idle_speed_rpm is missing",
        "FEDERAL | meter | add a [[meter]] table",
        "NTE | meter/0/path_length_m | meter[1].path_length_m is missing",
        "NTE | engine/lug_curve | engine.lug_curve is missing",
        "LOCOMOTIVE | engine/tier | engine.tier is missing"
      })
  void missingKeyIsNamed(Case test, String key, String message) {
    assertThatThrownBy(test.sheet().remove(key)::parse)
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith("sheet.toml: ")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "FEDERAL | procedure | 'snap-idle' | give one of federal",
        "FEDERAL | limits/luging | 15 | the nearest known one is lugging",
        "FEDERAL | engine/rated_power_hp | 400 | give only one of them",
        "FEDERAL | engine/idle_speed_rpm | 1900 | 85 % of rated speed or more",
        "FEDERAL | meter/0/path_length_m | 127 | give 0.005 to 10",
        "FEDERAL | meter/0/kind | 'filter' | serves only an nte test",
        "FEDERAL | dynamometer/throttle_closed_pct | 96 | not below throttle_open_pct",
        "LOCOMOTIVE | engine/tier | 5 | give 0 to 4",
        "LOCOMOTIVE | engine/power_settings_pct | [50, 25] | must rise",
        "LOCOMOTIVE | locomotive/ramped_modal | true | not a known key",
        "NTE | engine/lug_curve | [[600, 900]] | give 2 to",
        "NTE | engine/lug_curve | [[600, 900], [600, 950]] | two torques at 600 rpm",
        "NTE | engine/lug_curve | [[600, -1], [900, 950]] | impossible torque",
        "NTE | engine/lug_curve | [[600, 0], [900, 0]] | no torque",
        "NTE | nte/regeneration/fraction | [24] | write 24 % as 0.24",
        "NTE | nte/starting_s | [[20, 10]] | [start, later end]",
        "NTE | nte/region | [{ kind = 'limited' }] | [lowest, highest]",
        "NTE | nte/region | [{ kind = 'limited', polygon = [[1, 1]] }] | needs 3 to"
      })
  void badValueIsNamedWithItsCure(Case test, String key, String value, String message) {
    assertThatThrownBy(test.sheet().set(key, value)::parse)
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "FEDERAL, opacity, opacity_pct",
    "FEDERAL, speed, speed_rpm",
    "FEDERAL, throttle, throttle_pct",
    "LOCOMOTIVE, notch, notch",
    "NTE, speed, speed_rpm",
    "NTE, torque, torque_nm"
  })
  void missingChannelIsNamed(Case test, String channel, String column) {
    assertThatThrownBy(() -> test.sheet().judge(test.rows().rename(channel, "load")))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("(column " + column + ")");
  }

  @Test
  void stackThatTheSheetLeavesOutIsRefused() {
    assertThatThrownBy(() -> Case.NTE.sheet().judge(Case.NTE.rows().with("opacity2", 50)))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("no [[meter]] for it");
  }

  @ParameterizedTest
  @EnumSource
  void traceWithOneRowOrNoneNeverPasses(Case test) {
    assertThat(test.sheet().judge(test.rows().cut(0.01, 1e6)).outcome()).doesNotStartWith("PASS");
    assertThat(test.sheet().judge(test.rows().cut(0, 1e6)).outcome()).doesNotStartWith("PASS");
  }

  private static Sheet parse(String text) {
    return Procedures.sheet(Toml.parse("sheet.toml", text));
  }
}
