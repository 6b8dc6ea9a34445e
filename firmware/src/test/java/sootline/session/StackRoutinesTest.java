package sootline.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.hal.Outputs;
import sootline.rig.StackRig;
import sootline.rig.SteppedTime;
import sootline.stack.qa.Duties;
import sootline.stack.tally.StackReport;

class StackRoutinesTest {
  private static final String BY_HAND = "[monitor]\ncheck_every_h = 0\n" + StackRig.SITE;

  @TempDir private Path data;

  private static String outcome(StackRig rig) {
    return rig.stack("/last_routine/outcome");
  }

  @Test
  void aFailedDailyCheckIsDowntimeUntilTheNextOnePasses() {
    try (StackRig rig = new StackRig(data, BY_HAND)) {
      rig.enterFilters().run(5, 365);
      assertThat(rig.stack("/due/0/state")).isEqualTo("due");
      rig.generator.setDirt(4.3);
      rig.command("daily-check", "{}").take(0, 20).pass(2);
      assertThat(outcome(rig)).isEqualTo("failed");
      assertThat(rig.alarms()).contains("out-of-control");

      rig.generator.setDirt(0);
      rig.read("zero", "{}", 0).restart(0).pass(709);
      assertThat(rig.stack("/out_of_control")).as("after a zero and a restart").isEqualTo("true");
      assertThat(rig.status().at("/monitor/quality/opacity").asText()).isEqualTo("flagged");
      rig.command("daily-check", "{}").take(0, 20).pass(690);

      assertThat(rig.stack("/due/0/state")).isEqualTo("done");
      assertThat(rig.alarms()).doesNotContain("out-of-control");
      StackReport report = rig.report();
      assertThat(StackRig.episodes(report))
          .containsExactly(
              "08:06-08:18 downtime monitor", "08:18-08:24 downtime quality-assurance");
      assertThat(report.quality().outOfControl())
          .singleElement()
          .satisfies(
              stretch ->
                  assertThat(stretch.endS().orElseThrow() - stretch.failed().timeS())
                      .isBetween(730L, 740L));
      rig.assertSound();
    }
  }

  @Test
  void driftIsJudgedAtTheExitPathAndAStuckMeterFails() {
    try (StackRig rig = new StackRig(data, BY_HAND + "exit_path_m = 0.6")) {
      rig.enterFilters().pass(2);
      assertThat(outcome(rig.command("daily-check", "{}").take(0, 22.2))).isEqualTo("passed");
      assertThat(outcome(rig.command("daily-check", "{}").take(0, 22.8))).isEqualTo("failed");
      assertThat(outcome(rig.command("daily-check", "{'serial':'ND40'}").take(0, 0)))
          .isEqualTo("failed");
      assertThat(outcome(rig.command("daily-check", "{}").take(0, 20))).isEqualTo("passed");
      assertThat(rig.status().at("/meters/0/flagged").asBoolean()).isFalse();
    }
  }

  @Test
  void breakingOffUndoesNoFailureAndPassesNothing() {
    try (StackRig rig = new StackRig(data, BY_HAND)) {
      rig.enterFilters().pass(2).command("daily-check", "{}").take(6).cutPower(5).pass(2);
      assertThat(outcome(rig)).isEqualTo("failed");

      rig.command("daily-check", "{}").take(0).command("end-routine", "{}");
      assertThat(outcome(rig)).isEqualTo("abandoned");
      rig.command("daily-check", "{}").take(0).read("zero", "{}", 0);
      assertThat(rig.stack("/last_routine/remark"))
          .isEqualTo("Another check of the meter was made");
      assertThat(rig.stack("/out_of_control")).isEqualTo("true");
    }
  }

  @Test
  void withShuttersTheUnitChecksItselfEachDayAndADeadMeterFails() {
    try (StackRig rig = new StackRig(data, StackRig.SITE + "upscale_pct = 30")) {
      rig.generator.setDirt(3);
      assertThat(outcome(rig.run(5, 1000))).isEqualTo("passed");
      assertThat(rig.stack("/last_routine/by")).isEqualTo("schedule");
      assertThat(rig.stack("/clean_optics")).isEqualTo("false");
      assertThat(StackRig.episodes(rig.pass(90).report()))
          .containsExactly("08:12-08:18 downtime quality-assurance");

      rig.generator.setDirt(5);
      assertThat(rig.restart(86_400).pass(1000).stack("/last_routine/id")).isEqualTo("2");
      assertThat(outcome(rig)).isEqualTo("passed");
      assertThat(rig.stack("/clean_optics")).isEqualTo("true");

      rig.generator.setDead(true);
      assertThat(outcome(rig.command("daily-check", "{}").pass(60))).isEqualTo("failed");
      assertThat(rig.generator.isOn(Outputs.Line.SPAN_SHUTTER)).isFalse();
      assertThat(rig.recorded().checks(0).path("zero")).hasSize(3);
    }
  }

  @Test
  void anAuditForgivesASlipButKeepsItOnTheSheet() {
    try (StackRig rig = new StackRig(data, BY_HAND + "company = '<b>Works'")) {
      rig.enterFilters().pass(2).command("audit", "{'aligned':true}").take(0, 10);
      assertThat(rig.send("take-reading", "{'again':true}").status())
          .as("a good reading")
          .isEqualTo(409);
      rig.take(40).read("take-reading", "{'again':true}", 20).take(40, 10, 20, 40, 10, 20, 40);

      assertThat(outcome(rig)).isEqualTo("passed");
      assertThat(rig.stack("/due/1/state")).isEqualTo("done");
      assertThat(rig.recorded().sheet(1).orElseThrow())
          .contains(
              "PASSED",
              "Calibration error of ND40",
              "set aside",
              "4.303",
              "&lt;b&gt;Works",
              "SIMULATED",
              "not a certified");
      rig.assertSound();
    }
  }

  @Test
  void anAuditFailsByScatterAlignmentOrCompensationAndNoDailyCheckClearsIt() {
    try (StackRig rig = new StackRig(data, BY_HAND)) {
      rig.enterFilters().pass(2).command("audit", "{'aligned':true}");
      rig.take(0, 10, 21.5, 40, 10, 18.5, 40, 10, 20, 40).pass(2);
      assertThat(rig.status().at("/alarms/0/message").asText())
          .startsWith("Calibration error of ND20 was 3.");
      assertThat(rig.command("daily-check", "{}").take(0, 20).stack("/out_of_control"))
          .isEqualTo("true");

      assertThat(outcome(rig.command("audit", "{'aligned':false}").command("end-routine", "{}")))
          .isEqualTo("failed");
      rig.read("zero", "{}", 4.5).command("audit", "{'aligned':true}").command("end-routine", "{}");
      assertThat(rig.stack("/last_routine/measures/1/passed")).isEqualTo("false");
    }
  }

  @Test
  void aZeroAlignmentFailsOverTwoPoints() {
    try (StackRig rig = new StackRig(data, BY_HAND)) {
      assertThat(outcome(rig.pass(2).command("zero-alignment", "{}").take(0, 2.3)))
          .isEqualTo("failed");
      assertThat(outcome(rig.command("zero-alignment", "{}").take(0, 1.7))).isEqualTo("passed");
    }
  }

  @Test
  void aRoutineThatCannotBeMadeSaysWhy() {
    try (StackRig rig = new StackRig(data, BY_HAND)) {
      assertThat(rig.send("daily-check", "{}").body().toString()).contains("enter the filters");
      assertThat(rig.enterFilters().send("audit", "{}").body().toString())
          .contains("aligned is missing");
      assertThat(
              rig.send("audit", "{'aligned':true,'serials':['ND10','ND10','ND20']}")
                  .body()
                  .toString())
          .contains("three different filters");
      assertThat(rig.send("take-reading", "{}").status()).isEqualTo(409);
      assertThat(rig.restart(366 * 86_400).send("daily-check", "{}").body().toString())
          .contains("over a year old");
    }
  }

  @Test
  void anAuditFallsDueAt168OperatingHoursOfAQuarterAndAnAlignmentAt28Days() {
    Duties duties = new Duties(ZoneOffset.UTC);
    long march = SteppedTime.START.getEpochSecond();
    IntStream.range(0, 27).forEach(day -> duties.operated(march + day * 86_400L, 6 * 3600, false));
    long lastDay = march + 27 * 86_400L;
    assertThat(duties.status(lastDay).findValuesAsText("state")).containsOnly("not-yet");

    duties.operated(0, 360, true);
    duties.operated(lastDay, 6 * 3600, false);
    assertThat(duties.status(lastDay).findValuesAsText("state")).containsOnly("due");
    assertThat(duties.status(lastDay).findValuesAsText("by"))
        .containsExactly("2026-03-29", "2026-03-31", "2026-12-31");
    assertThat(duties.status(lastDay + 3 * 86_400).findValuesAsText("state"))
        .containsExactly("not-yet", "not-yet", "due");
  }
}
