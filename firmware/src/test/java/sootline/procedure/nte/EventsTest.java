package sootline.procedure.nte;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.procedure.Judged;
import sootline.procedure.Rows;
import sootline.procedure.TestSheet;
import sootline.procedure.Work;

/** Events, their exclusions and their 30-second means. */
class EventsTest {
  private final TestSheet sheet = TestSheet.nte();

  /** One event, from 10 to 110 s, at 2 %. */
  private final Rows rows = Work.road(4, 10, 100, 10);

  @Test
  void eventIsThirtyWholeSecondsInTheZone() {
    assertThat(sheet.judge(Work.road(4, 10, 29, 5, 30, 5, 31.75)).events())
        .containsExactly("44+30", "79+31");
  }

  @Test
  void noValidEventIsNeverAPass() {
    assertThat(sheet.judge(Work.road(1, 10, 29, 10)).outcome()).isEqualTo("UNVERIFIED nte.events");
  }

  @ParameterizedTest
  @CsvSource({"4.5, PASS", "4.51, FAIL"})
  void highestThirtySecondsAreJudged(double smoke, String outcome) {
    Judged judged = sheet.judge(rows.set("opacity", 47, 77, smoke));

    assertThat(judged.outcome()).isEqualTo(outcome);
    assertThat(judged.value("transient")).isEqualTo(smoke);
    assertThat(judged.at("/windows/0/start_s").asDouble()).isEqualTo(47);
  }

  @Test
  void eachSampleIsConvertedToFiveInchesBeforeTheMean() {
    rows.map("opacity", (timeS, old) -> timeS % 0.5 == 0 ? 0 : 40);

    assertThat(sheet.set("meter/0/path_length_m", 0.0635).judge(rows).value("transient"))
        .isCloseTo(32, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({"opacity", "speed", "torque"})
  void eventRunsOnAcrossThreeUnreadSeconds(String channel) {
    Judged bridged = sheet.judge(rows.set(channel, 50, 53, Double.NaN));
    Judged broken = sheet.judge(rows.set(channel, 50, 54, Double.NaN));

    assertThat(bridged.events()).containsExactly("10+100");
    assertThat(bridged.at("/events/0/unread_s").asInt()).isEqualTo(3);
    assertThat(bridged.outcome()).isEqualTo("PASS");
    assertThat(bridged.warnings()).contains("3 s lack a reading");
    assertThat(broken.events()).containsExactly("10+40", "54+56");
    assertThat(broken.outcome()).isEqualTo("UNVERIFIED nte.coverage");
  }

  @Test
  void steadyStateTestNeedsNoEvent() {
    Rows brief = Work.road(4, 10, 15, 10);

    assertThat(sheet.judge(brief).outcome()).isEqualTo("UNVERIFIED nte.events");
    assertThat(sheet.set("nte/steady_state", true).judge(brief).outcome()).isEqualTo("PASS");
  }

  @Test
  void longPauseInTheLogCostsNothing() {
    Judged judged = sheet.judge(rows.mapTime(timeS -> timeS < 60 ? timeS : timeS + 1e9));

    assertThat(judged.events()).containsExactly("10+50", "1000000060+50");
  }

  @ParameterizedTest
  @CsvSource({"29, PASS", "30, UNVERIFIED nte.coverage"})
  void thirtyUnreadSecondsOnEndAreTooManyInAnyShift(int unreadS, String outcome) {
    Rows shift = Work.road(1, 10, 4000).set("opacity", 2000, 2000 + unreadS, Double.NaN);

    assertThat(sheet.judge(shift).outcome()).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource({"starting, starting_s", "emergency_aecd, emergency_aecd_s"})
  void startingAndEmergencyTimeAreExcluded(String channel, String key) {
    rows.set("opacity", 10, 15, 80);
    Judged bySheet = TestSheet.nte().set("nte/" + key, "[[10.5, 15]]").judge(rows);
    Judged byChannel = sheet.judge(rows.with(channel, 0).set(channel, 10.5, 15, 1));

    assertThat(bySheet.events()).containsExactly("15+95");
    assertThat(byChannel.events()).isEqualTo(bySheet.events());
    assertThat(byChannel.outcome()).isEqualTo("PASS").isEqualTo(bySheet.outcome());
    assertThat(byChannel.at("/time/excluded_s").asInt()).isEqualTo(5);
  }

  /** At 1 bar the manifold is cold up to 100 °F, and the coolant up to 139.96 °F. */
  @ParameterizedTest
  @CsvSource({
    "manifold_temp, 100, 100, 50+60",
    "manifold_temp, 100, 100.1, 10+100",
    "manifold_temp, 275, 120, 50+60",
    "coolant_temp, 100, 139.9, 50+60",
    "coolant_temp, 100, 140, 10+100"
  })
  void coldOperationOfAnEgrEngineIsExcluded(String channel, int kpa, double coldF, String event) {
    rows.with("manifold_pressure", kpa).with(channel, 90).set(channel, 0, 50, (coldF - 32) / 1.8);

    assertThat(sheet.judge(rows).events()).containsExactly("10+100");
    assertThat(sheet.set("engine/egr", true).judge(rows).events()).containsExactly(event);
  }

  @Test
  void coldLinesAreSettingsAndNeedTheirChannels() {
    assertThat(sheet.set("engine/egr", true).judge(rows).outcome())
        .isEqualTo("UNVERIFIED nte.cold_exclusion");
    rows.with("manifold_pressure", 100).with("manifold_temp", 30);
    assertThat(sheet.judge(rows).events()).isEmpty();
    assertThat(sheet.set("nte/cold/manifold_offset", 5).judge(rows).outcome()).isEqualTo("PASS");
  }

  @ParameterizedTest
  @CsvSource({
    "exhaust_temp, 250, 249.9, exhaust",
    "ambient_temp, 35, 35.1, ambient",
    "ambient_temp, 12.8, 12.7, ambient",
    "humidity, 7.14, 7.13, humidity",
    "humidity, 10.71, 10.72, humidity"
  })
  void gasAnalysersConditionsOnlyFlag(String channel, double inside, double outside, String flag) {
    assertThat(sheet.judge(rows.with(channel, inside)).at("/events/0/flags")).isEmpty();
    Judged judged = sheet.judge(rows.set(channel, 60, 61, outside));
    assertThat(judged.at("/events/0/flags/0").asText()).startsWith(flag);
    assertThat(judged.outcome()).isEqualTo("PASS");
  }

  @Test
  void eachMeterMustComply() {
    Judged judged =
        sheet.addMeter().judge(rows.copy("opacity", "opacity2").set("opacity2", 20, 50, 6));

    assertThat(judged.outcome()).isEqualTo("FAIL");
    assertThat(judged.at("/values/transient/by_meter").toString()).isEqualTo("[2.0,6.0]");
  }

  @Test
  void liveTestShowsThePointAndTheRunningEvent() {
    JsonNode early = sheet.progress(Work.road(4, 10, 20.5));
    JsonNode later = sheet.progress(Work.road(4, 10, 45.5));

    assertThat(early.path("mode").asText()).isEqualTo("in-zone");
    assertThat(early.path("mode_s").asInt()).isEqualTo(20);
    assertThat(early.at("/point/speed_rpm").asInt()).isEqualTo(1500);
    assertThat(early.path("events")).isEmpty();
    assertThat(later.at("/events/0/duration_s").asInt()).isEqualTo(45);
    assertThat(later.at("/values/transient/value").asDouble()).isEqualTo(2);
    assertThat(sheet.progress(rows).path("mode").asText()).isEqualTo("outside");
  }
}
