package sootline.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sootline.hal.Outputs;
import sootline.input.BadInput;
import sootline.rig.StackRig;
import sootline.stack.Cause;
import sootline.stack.Explanation;
import sootline.stack.tally.StackReport;

class StackPeriodsTest {
  private static final String SITE = "[monitor]\ncheck_every_h = 0\n" + StackRig.SITE;

  @TempDir private Path data;

  private static List<String> episodes(StackRig rig) {
    return StackRig.episodes(rig.pass(3).report());
  }

  @Test
  void periodsAreOnTheClockAndAtTheExitPath() {
    try (StackRig rig = new StackRig(data, SITE + "exit_path_m = 0.45")) {
      rig.pass(125).restart(0).pass(235).run(20, 360).run(13, 360).pass(2);

      StackReport report = rig.report();
      assertThat(StackRig.episodes(report)).containsExactly("08:06-08:12 excess startup-shutdown");
      assertThat(report.episodes().get(0).sizesPct()).containsExactly(28.0);
      assertThat(report.operatingS()).isEqualTo(720);
      assertThat(rig.stack("/last_period/standing")).isEqualTo("valid");
      rig.assertSound();
    }
  }

  @Test
  void aShortRestartLosesNoPeriodAndTimeWithTheUnitOffIsDowntime() {
    try (StackRig rig = new StackRig(data, SITE)) {
      rig.run(30, 184).restart(3).pass(173).run(5, 370).restart(700).pass(370);

      assertThat(episodes(rig))
          .containsExactly("08:00-08:06 excess unknown", "08:12-08:24 downtime unknown");
      assertThat(rig.report().operatingS()).isEqualTo(1800);
    }
  }

  @Test
  void aPowerCutKeepsTheSmokeOfTheRunningPeriod() {
    try (StackRig rig = new StackRig(data, SITE)) {
      rig.run(60, 200).cutPower(160).run(5, 360);

      assertThat(episodes(rig))
          .containsExactly("08:00-08:06 downtime unknown", "08:00-08:06 uncounted unknown");
      rig.cutPower(0);
      assertThat(rig.lines()).filteredOn(line -> line.contains("\"type\":\"period\"")).hasSize(2);
    }
  }

  @Test
  void timeThatTheClockRepeatsCountsOnceAndKeepsItsExcess() {
    try (StackRig rig = new StackRig(data, SITE)) {
      rig.run(5, 360).run(30, 360).run(5, 100).time.step(Duration.ofSeconds(-700), true);
      rig.pass(960);

      assertThat(episodes(rig)).containsExactly("08:06-08:12 excess unknown");
      assertThat(rig.report().operatingS()).isEqualTo(1080);
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {-20_000 * 86_400L, -1234, 47, 365 * 86_400L})
  void periodsOfAnUnsetClockMoveToTheirTrueTimeOnceItIsSet(long wrongS) {
    try (StackRig rig = new StackRig(data, SITE)) {
      rig.run(5, 360).time.step(Duration.ofSeconds(wrongS), false);
      rig.pass(360).run(40, 360).run(5, 100).time.step(Duration.ofSeconds(-wrongS), true);
      rig.pass(620);

      assertThat(episodes(rig)).containsExactly("08:12-08:18 excess unknown");
      assertThat(rig.report().operatingS()).isEqualTo(1800);
      assertThat(rig.report().unsetClockS()).isZero();
      rig.assertSound();
    }
  }

  @Test
  void aClockThatIsNeverSetStillGivesPeriodsAndTheReportSaysSo() {
    try (StackRig rig = new StackRig(data, SITE)) {
      rig.time.step(Duration.ZERO, false);

      assertThat(episodes(rig.run(30, 720))).containsExactly("08:00-08:12 excess unknown");
      assertThat(rig.report().unsetClockS()).isEqualTo(720);
    }
  }

  @Test
  void theUnitWarnsWhileThePeriodCanBeSavedAndKeepsTheAllowanceOverARestart() {
    try (StackRig rig =
        new StackRig(data, SITE + "allowance_pct = 27\n[alarm.high_opacity]\nenabled = false")) {
      rig.run(25, 360).run(5, 15);
      assertThat(rig.lines()).noneMatch(line -> line.contains("excess"));
      assertThat(rig.restart(0).stack("/allowance/spent")).isEqualTo("true");

      rig.pass(45).run(90, 10).run(5, 30);
      assertThat(rig.lines()).as("one puff").noneMatch(line -> line.contains("excess"));
      rig.run(30, 25);
      assertThat(rig.alarms()).containsExactly("excess-ahead");
      assertThat(rig.generator.isOn(Outputs.Line.ALARM_RELAY)).isTrue();

      double room = Double.parseDouble(rig.stack("/period/room"));
      assertThat(room).isBetween(20.0, 23.0);
      rig.run(room - 1, 235).run(30, 360).pass(3);
      assertThat(episodes(rig)).containsExactly("08:12-08:18 excess unknown");
      assertThat(rig.alarms()).contains("excess");
    }
  }

  @Test
  void underALimitInMinutesTheWarningComesTwoMinutesAhead() {
    try (StackRig rig = new StackRig(data, SITE + "minutes_per_hour = 3")) {
      assertThat(rig.run(25, 65).alarms()).isEmpty();
      assertThat(rig.pass(10).alarms()).containsExactly("excess-ahead");
      assertThat(rig.stack("/allowance/used_min")).isEqualTo("1.17");
      assertThat(rig.pass(110).stack("/allowance/spent")).isEqualTo("true");
    }
  }

  @Test
  void aCauseIsASignedRecordThatChangesNoOther() {
    try (StackRig rig = new StackRig(data, SITE)) {
      List<String> before = rig.run(30, 365).lines();
      String span =
          "'of':'excess','start':'2026-03-02T08:00:00Z','end':'2026-03-02T02:06:00-06:00'";
      rig.command("cause", "{" + span + ",'cause':'process','remedy':'Shed load'}");
      rig.command("cause", "{" + span + ",'cause':'control-equipment','note':'Filter cracked'}");

      assertThat(rig.lines()).hasSize(before.size() + 2).startsWith(before.toArray(String[]::new));
      assertThat(rig.report().episodes().get(0).explanation())
          .isEqualTo(new Explanation(Cause.CONTROL_EQUIPMENT, "Filter cracked", "", "tester"));
      assertThat(rig.send("cause", "{" + span + ",'cause':'monitor'}").body().toString())
          .contains("is no cause of excess; give one of startup-shutdown");
      assertThat(
              rig.send("cause", "{" + span.replace("02T02", "09T02") + ",'cause':'process'}")
                  .status())
          .isEqualTo(400);
      rig.assertSound();
    }
  }

  @Test
  void aNewLimitIsRecordedOnceAndAppliesFromItsStart() {
    try (StackRig rig = new StackRig(data, SITE)) {
      rig.run(30, 360).restart(0).reconfigure(SITE.replace("20", "40")).pass(360);

      assertThat(episodes(rig)).containsExactly("08:00-08:06 excess unknown");
      assertThat(rig.lines()).filteredOn(line -> line.contains("\"kind\":\"site\"")).hasSize(2);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "meter = 2 | no source gives opacity2",
        "operating_channel = \"load\" | name another of this unit's channels (opacity, speed)",
        "allowance_pct = 10 | is under the limit",
        "minutes_per_hour = 90 | give 0 to 59",
        "limit = 5 | the nearest known one is limit_pct"
      })
  void aWrongSettingIsNamed(String line, String error) {
    assertThatThrownBy(() -> new StackRig(data, SITE + line).close())
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(error);
  }
}
