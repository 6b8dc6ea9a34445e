package sootline.procedure.dynamometer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sootline.input.Table;
import sootline.procedure.Criterion;
import sootline.procedure.Information;
import sootline.procedure.Rule;
import sootline.smoke.Units;

/** Sections 8 and 9: the exhaust, the inlet and each meter's place, where the sheet gives them. */
final class Equipment {
  private enum Mounting {
    END_OF_LINE,
    IN_LINE
  }

  /** A key whose figure is judged as it stands. */
  private record Item(String key, Rule rule) {
    Optional<Criterion> judge(Information.Group items) {
      return given(rule, items.number(key, rule.label(), rule.unit(), 0, 1e5));
    }
  }

  private static final Rule BACK_PRESSURE =
      Rule.within("equipment.back_pressure", "Back pressure less its limit", 0.2, "inHg", "8(c)");
  private static final Rule INLET =
      Rule.within(
          "equipment.inlet_restriction", "Inlet restriction less its limit", 1, "inH₂O", "8(d)");

  /** Table 1 gives nominal sizes, half an inch apart at the least. */
  private static final Rule PIPE =
      Rule.within("meter.pipe_diameter", "Pipe diameter less the standard", 0.2, "in", "8(c)(1)");

  private static final Item SPEED_RESOLUTION =
      new Item(
          "speed_resolution_rpm",
          Rule.atMost("equipment.speed_resolution", "Speed resolution", 30, "rpm", "9(b)(3)(iv)"));

  private static final Item AIR_SENSOR =
      new Item(
          "air_sensor_distance_in",
          Rule.atMost(
              "conditions.air_sensor", "Air thermometer to engine", 48, "in", "10(c)(5)(iii)"));

  private static final List<Item> METER_ITEMS =
      List.of(
          new Item(
              "distance_ft",
              Rule.between("meter.distance", "Distance from the engine", 10, 20, "ft", "9(c)(1)")),
          new Item(
              "outlet_gap_in",
              Rule.between("meter.outlet_gap", "Beam to pipe outlet", 0.75, 1.25, "in", "9(c)(3)")),
          new Item(
              "resolution_pct",
              Rule.atMost("meter.resolution", "Opacity resolution", 1, "%", "9(b)(3)(iii)")),
          new Item(
              "response_s",
              Rule.atMost("meter.response_time", "Response time", 0.5, "s", "9(b)(4)")),
          new Item(
              "beam_diameter_in",
              Rule.between("meter.beam", "Beam diameter", 0.5, 1.13, "in", "9(b)(2)(iii)")),
          new Item(
              "divergence_deg",
              Rule.atMost("meter.divergence", "Beam divergence", 4, "°", "9(b)(2)(iii)")),
          new Item(
              "viewing_angle_deg",
              Rule.atMost(
                  "meter.viewing_angle", "Detector's viewing angle", 16, "°", "9(b)(2)(v)")),
          new Item(
              "lamp_temperature_k",
              Rule.between(
                  "meter.lamp", "Lamp colour temperature", 2800, 3250, "K", "9(b)(2)(ii)")),
          new Item(
              "led_peak_nm",
              Rule.between(
                  "meter.led", "Spectral peak of the LED", 550, 570, "nm", "9(b)(2)(ii)")));

  private Equipment() {}

  static List<Criterion> judge(Table sheet, Information information, double standardPathM) {
    Information.Group engine = information.group("Engine", sheet.table("engine"));
    Information.Group cell = information.group("Equipment", sheet.table("equipment"));
    List<Criterion> criteria = new ArrayList<>();
    nearLimit(BACK_PRESSURE, "back_pressure_inhg", "exhaust back pressure", cell, engine)
        .ifPresent(criteria::add);
    nearLimit(INLET, "inlet_restriction_inh2o", "air inlet restriction", cell, engine)
        .ifPresent(criteria::add);
    SPEED_RESOLUTION.judge(cell).ifPresent(criteria::add);
    AIR_SENSOR
        .judge(information.group("Conditions", sheet.table("conditions")))
        .ifPresent(criteria::add);
    List<Table> meters = sheet.tables("meter");
    for (int number = 1; number <= meters.size(); number++) {
      String name = meters.size() == 1 ? "" : "meter " + number;
      judgeMeter(information.group("Meter " + number, meters.get(number - 1)), standardPathM)
          .forEach(criterion -> criteria.add(criterion.about(name)));
    }
    return criteria;
  }

  private static List<Criterion> judgeMeter(Information.Group items, double standardPathM) {
    List<Criterion> criteria = new ArrayList<>();
    Optional<Mounting> mounting = items.table().choice("mounting", Mounting.class);
    mounting.ifPresent(given -> items.note("Mounting", Table.word(given)));
    double pipeIn = items.number("pipe_diameter_in", "Exhaust pipe diameter", "in", 0.1, 100);
    if (mounting.orElse(Mounting.END_OF_LINE) == Mounting.END_OF_LINE) {
      given(PIPE, pipeIn - standardPathM / Units.M_PER_INCH).ifPresent(criteria::add);
    }
    METER_ITEMS.forEach(item -> item.judge(items).ifPresent(criteria::add));
    return criteria;
  }

  private static Optional<Criterion> nearLimit(
      Rule rule, String key, String name, Information.Group cell, Information.Group engine) {
    double limit = engine.number("max_" + key, "Maximum " + name, rule.unit(), 0, 1000);
    double measured = cell.number(key, "Test " + name, rule.unit(), 0, 1000);
    return Double.isNaN(measured)
        ? Optional.empty()
        : Optional.of(rule.judge(measured - limit, "engine.max_" + key + " is missing"));
  }

  private static Optional<Criterion> given(Rule rule, double figure) {
    return Double.isNaN(figure) ? Optional.empty() : Optional.of(rule.judge(figure));
  }
}
