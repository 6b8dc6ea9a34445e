package sootline.procedure.dynamometer;

import java.util.ArrayList;
import java.util.List;
import sootline.procedure.Criterion;
import sootline.procedure.Information;
import sootline.procedure.Rule;
import sootline.smoke.Units;

/** Section 12: the air, the fuel and the engine's warm-up, as far as the sheet gives them. */
final class Conditions {
  // Hotter air and lower pressure make more smoke. They are allowed, and earn nothing.
  private static final Rule INTAKE_AIR =
      Rule.atLeast("conditions.intake_air", "Intake air temperature", 68, "°F", "12(a)");
  private static final Rule BAROMETER =
      Rule.atMost("conditions.barometer", "Barometric pressure", 31, "inHg", "12(a)");
  private static final Rule FUEL =
      Rule.between("conditions.fuel", "Fuel inlet temperature", 90, 110, "°F", "12(a)");

  private static final Rule COLD_IDLE =
      Rule.between("warm_up.cold_idle", "Cold idle duration", 2, 3, "min", "12(c)(2)(i)");
  private static final Rule HALF_POWER =
      Rule.between("warm_up.half_power", "Half-power run duration", 5, 7, "min", "12(c)(2)(ii)");
  private static final Rule FULL_POWER =
      Rule.between("warm_up.full_power", "Full-power run duration", 25, 30, "min", "12(c)(2)(iii)");

  private Conditions() {}

  static List<Criterion> judgeAir(Information.Group items) {
    items.rejectBoth("barometer_inhg", "barometer_kpa");
    double inHg = items.number("barometer_inhg", BAROMETER.label(), "inHg", 10, 40);
    double kpa = items.number("barometer_kpa", BAROMETER.label(), "kPa", 35, 135);
    double airF = fahrenheit(items, "intake_air", INTAKE_AIR.label());
    double fuelF = fahrenheit(items, "fuel", FUEL.label());
    items.number("humidity_g_kg", "Intake air humidity", "g/kg", 0, 200);
    items.number("relative_humidity_pct", "Intake air relative humidity", "%", 0, 100);
    items.flag("humidity_conditioned", "Humidity-conditioned air supply");
    items.text("fuel_type", "Fuel");
    return List.of(
        INTAKE_AIR.judgeIfGiven(airF, "conditions.intake_air_f"),
        FUEL.judgeIfGiven(fuelF, "conditions.fuel_f"),
        BAROMETER.judgeIfGiven(
            Double.isNaN(inHg) ? kpa / Units.KPA_PER_INHG : inHg, "conditions.barometer_inhg"));
  }

  static List<Criterion> judgeWarmUp(Information.Group items) {
    List<Criterion> criteria = new ArrayList<>();
    criteria.add(COLD_IDLE.judge(items.number("cold_idle_min", "Cold idle", "min", 0, 1e4)));
    criteria.add(HALF_POWER.judge(items.number("half_power_min", "Half power", "min", 0, 1e4)));
    double fullMin = items.number("full_power_min", "Full power", "min", 0, 1e4);
    // 12(c)(2)(iv): stable oil and water temperatures stand in for the timed run.
    if (!items.flag("temperatures_stable", "Oil and water temperatures stable")) {
      criteria.add(FULL_POWER.judge(fullMin));
    }
    criteria.removeIf(Criterion::lacksEvidence);
    return criteria;
  }

  private static double fahrenheit(Information.Group items, String stem, String label) {
    items.rejectBoth(stem + "_f", stem + "_c");
    double fahrenheit = items.number(stem + "_f", label, "°F", -80, 300);
    double celsius = items.number(stem + "_c", label, "°C", -60, 150);
    return Double.isNaN(fahrenheit) ? Units.fahrenheit(celsius) : fahrenheit;
  }
}
