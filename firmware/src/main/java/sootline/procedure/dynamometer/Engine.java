package sootline.procedure.dynamometer;

import sootline.input.Table;
import sootline.procedure.Information;
import sootline.smoke.Decimals;
import sootline.smoke.Units;

/**
 * The figures of an engine that shape its cycle.
 *
 * @param ratedRpm the reference speed: maximum test speed under part 1065
 * @param holdReferenceKw what the hold's power is judged against; NaN to take it from the trace
 */
record Engine(
    double ratedKw,
    double ratedRpm,
    double intermediateRpm,
    double curbIdleRpm,
    double idleToleranceRpm,
    double holdReferenceKw) {

  static Engine of(CycleRules rules, Information.Group items) {
    Table table = items.table();
    String needs = "the " + rules.name() + " test needs it to ";
    double ratedKw = powerKw(items, "rated_power", "Rated power");
    if (Double.isNaN(ratedKw)) {
      throw table.missing("rated_power_hp", needs + "choose the standard path (or rated_power_kw)");
    }
    String cure = needs + "find the modes";
    double testRpm =
        rules.mapped()
            ? items.number("max_test_speed_rpm", "Maximum test speed", "rpm", 200, 20_000)
            : Double.NaN;
    if (Double.isNaN(testRpm)) {
      table.requireNumber("rated_speed_rpm", 200, 20_000, cure);
    }
    double ratedRpm =
        or(testRpm, items.number("rated_speed_rpm", "Rated speed", "rpm", 200, 20_000));
    double peakRpm =
        items.require("peak_torque_speed_rpm", "Peak-torque speed", "rpm", 100, 20_000, cure);
    double intermediateRpm = Math.max(0.60 * ratedRpm, Math.min(0.75 * ratedRpm, peakRpm));
    items.note("Intermediate speed", Decimals.text(intermediateRpm, 1) + " rpm");
    double idleRpm = items.require("idle_speed_rpm", "Curb idle speed", "rpm", 50, 20_000, cure);
    if (idleRpm >= 0.85 * ratedRpm) {
      throw table.error("idle_speed_rpm", "is 85 % of rated speed or more; check both figures");
    }
    double toleranceRpm = items.number("idle_tolerance_rpm", "Idle tolerance", "rpm", 1, 500);
    double referenceKw = powerKw(items, "preconditioning_power", "Preconditioning power");
    if (rules.mapped()) {
      referenceKw = or(powerKw(items, "max_mapped_power", "Maximum mapped power"), ratedKw);
    }
    recordSpecifications(items);
    return new Engine(
        ratedKw, ratedRpm, intermediateRpm, idleRpm, or(toleranceRpm, 50), referenceKw);
  }

  /** Where the second acceleration ends. */
  double releaseRpm() {
    return 0.85 * ratedRpm;
  }

  /** Where the third acceleration ends. */
  double holdRpm() {
    return 0.95 * ratedRpm;
  }

  /** Below this the lug has begun. */
  double lugRpm() {
    return ratedRpm - 50;
  }

  boolean idlesAt(double speedRpm) {
    return Decimals.atMost(Math.abs(speedRpm - curbIdleRpm), idleToleranceRpm);
  }

  /** The items of section 10(a) that no rule uses. */
  private static void recordSpecifications(Information.Group items) {
    items.number("rated_torque_lbft", "Rated maximum torque", "lb·ft", 0, 1e6);
    items.number("rated_torque_nm", "Rated maximum torque", "N·m", 0, 1e6);
    items.number("displacement_l", "Displacement", "L", 0, 1e4);
    items.number("governed_speed_rpm", "Governed speed", "rpm", 200, 20_000);
    items.number("fuel_at_max_power_lb_h", "Fuel consumption at maximum power", "lb/h", 0, 1e5);
    items.number("fuel_at_max_torque_lb_h", "Fuel consumption at maximum torque", "lb/h", 0, 1e5);
    items.number("max_air_flow_cfm", "Maximum air flow", "ft³/min", 0, 1e6);
  }

  private static double powerKw(Information.Group items, String stem, String label) {
    items.rejectBoth(stem + "_hp", stem + "_kw");
    return or(
        items.number(stem + "_hp", label, "hp", 0.1, 1e5) * Units.KW_PER_HP,
        items.number(stem + "_kw", label, "kW", 0.1, 1e5));
  }

  private static double or(double given, double fallback) {
    return Double.isNaN(given) ? fallback : given;
  }
}
