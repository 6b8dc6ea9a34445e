package sootline.procedure.dynamometer;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.procedure.Drive;
import sootline.procedure.Judged;
import sootline.procedure.Rows;
import sootline.procedure.TestSheet;

/** Sections 8 to 12 of the California text: what a sheet says of the cell. */
class TestCellTest {
  private static final Rows ROWS = Drive.threeCycles(2);
  private final TestSheet sheet =
      TestSheet.dynamometer("california")
          .set("engine/max_back_pressure_inhg", 3)
          .set("engine/max_inlet_restriction_inh2o", 25);

  @ParameterizedTest(name = "{0}: {1} is valid, {2} is not")
  @CsvSource({
    "conditions/intake_air_f, 68, 67.9, conditions.intake_air",
    "conditions/intake_air_c, 20, 19.9, conditions.intake_air",
    "conditions/fuel_f, 90, 89.9, conditions.fuel",
    "conditions/fuel_f, 110, 110.1, conditions.fuel",
    "conditions/barometer_inhg, 31, 31.01, conditions.barometer",
    "conditions/barometer_kpa, 104.97, 104.99, conditions.barometer",
    "warm_up/cold_idle_min, 2, 1.9, warm_up.cold_idle",
    "warm_up/cold_idle_min, 3, 3.1, warm_up.cold_idle",
    "warm_up/half_power_min, 5, 4.9, warm_up.half_power",
    "warm_up/half_power_min, 7, 7.1, warm_up.half_power",
    "warm_up/full_power_min, 25, 24.9, warm_up.full_power",
    "warm_up/full_power_min, 30, 30.1, warm_up.full_power",
    "equipment/back_pressure_inhg, 2.8, 2.79, equipment.back_pressure",
    "equipment/back_pressure_inhg, 3.2, 3.21, equipment.back_pressure",
    "equipment/inlet_restriction_inh2o, 24, 23.9, equipment.inlet_restriction",
    "equipment/inlet_restriction_inh2o, 26, 26.1, equipment.inlet_restriction",
    "equipment/speed_resolution_rpm, 30, 31, equipment.speed_resolution",
    "meter/0/pipe_diameter_in, 4.8, 4.7, meter.pipe_diameter",
    "meter/0/pipe_diameter_in, 5.2, 5.3, meter.pipe_diameter",
    "meter/0/distance_ft, 10, 9.9, meter.distance",
    "meter/0/distance_ft, 20, 20.1, meter.distance",
    "meter/0/outlet_gap_in, 0.75, 0.74, meter.outlet_gap",
    "meter/0/outlet_gap_in, 1.25, 1.26, meter.outlet_gap",
    "meter/0/resolution_pct, 1, 1.1, meter.resolution",
    "meter/0/response_s, 0.5, 0.51, meter.response_time",
    "meter/0/beam_diameter_in, 0.5, 0.49, meter.beam",
    "meter/0/beam_diameter_in, 1.13, 1.14, meter.beam",
    "meter/0/lamp_temperature_k, 2800, 2799, meter.lamp",
    "meter/0/lamp_temperature_k, 3250, 3251, meter.lamp",
    "meter/0/led_peak_nm, 550, 549, meter.led",
    "meter/0/led_peak_nm, 570, 571, meter.led",
    "meter/0/divergence_deg, 4, 4.1, meter.divergence",
    "meter/0/viewing_angle_deg, 16, 16.1, meter.viewing_angle",
    "conditions/air_sensor_distance_in, 48, 48.1, conditions.air_sensor"
  })
  void eachFigureIsJudgedIfItIsGiven(String key, double inside, double outside, String id) {
    assertThat(sheet.set(key, inside).judge(ROWS).outcome()).isEqualTo("PASS");
    assertThat(sheet.set(key, outside).judge(ROWS).outcome()).isEqualTo("INVALID " + id);
  }

  @Test
  void hotterAirAndLowerPressureAreAllowedAndEarnNothing() {
    Judged plain = sheet.judge(ROWS);
    Judged hot =
        sheet.set("conditions/intake_air_f", 105).set("conditions/barometer_inhg", 24).judge(ROWS);

    assertThat(hot.outcome()).isEqualTo("PASS");
    assertThat(hot.at("/values")).isEqualTo(plain.at("/values"));
  }

  @Test
  void stableTemperaturesStandInForTheTimedRun() {
    sheet.set("warm_up/full_power_min", 12).set("warm_up/temperatures_stable", true);

    assertThat(sheet.judge(ROWS).outcome()).isEqualTo("PASS");
  }

  @Test
  void inLineMeterMayHaveAnyPipe() {
    sheet.set("meter/0/pipe_diameter_in", 8).set("meter/0/mounting", "'in-line'");

    assertThat(sheet.judge(ROWS).outcome()).isEqualTo("PASS");
  }

  @Test
  void backPressureWithNoLimitWithholdsTheVerdict() {
    sheet.remove("engine/max_back_pressure_inhg").set("equipment/back_pressure_inhg", 3);

    assertThat(sheet.judge(ROWS).outcome()).isEqualTo("UNVERIFIED equipment.back_pressure");
  }

  @Test
  void recordHoldsTheSheetsItemsAndTheObservedHold() {
    sheet.set("test/number", "'T-9'").set("engine/displacement_l", 10.8);
    Judged judged = sheet.judge(ROWS);

    assertThat(judged.at("/information").findValuesAsText("value")).contains("T-9", "10.8 L");
    assertThat(judged.at("/cycles/0/observed/hold_speed_rpm").asDouble()).isEqualTo(2000);
    assertThat(judged.at("/cycles/0/observed/hold_torque_nm").asDouble()).isEqualTo(1432.4);
    assertThat(judged.at("/cycles/0/criteria/0/rule").asText()).contains("California", "13(b)(1)");
  }
}
