package sootline.demo;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import sootline.hal.sim.SimulatedEngine.Design;
import sootline.hal.sim.SimulatedEngine.Point;
import sootline.input.Toml;
import sootline.json.Json;
import sootline.smoke.Notch;

/** The simulated engine of each procedure. A new procedure needs one entry in {@link #ALL}. */
final class DemoEngines {
  static final double IDLE_RPM = 650;
  static final double RATED_RPM = 2100;
  private static final double PEAK_TORQUE_RPM = 1400;
  private static final double GOVERNED_RPM = 2250;
  private static final int MOST_CYCLES = 6;
  private static final int MOST_ACCELERATIONS = 9;

  private static final List<Point> TRUCK_CURVE =
      List.of(
          new Point(600, 800),
          new Point(1000, 1300),
          new Point(PEAK_TORQUE_RPM, 1500),
          new Point(1800, 1360),
          new Point(RATED_RPM, 1187),
          new Point(2300, 0));
  static final Design TRUCK = new Design(IDLE_RPM, TRUCK_CURVE, 0.62);
  private static final Design CLEAN_TRUCK = new Design(IDLE_RPM, TRUCK_CURVE, 0.17);
  private static final Design PRIME_MOVER =
      new Design(300, List.of(new Point(200, 12_000), new Point(950, 23_000)), 0.13);

  /** In the order of 40 CFR 1033.515, table 1. */
  private static final List<Notch> NOTCHES =
      Stream.of("low-idle", "idle", "db", "1", "2", "3", "4", "5", "6", "7", "8")
          .map(word -> Notch.ofWord(word).orElseThrow())
          .toList();

  /** Throttle, speed and seconds of a drive in and out of the not-to-exceed zone. */
  private static final double[][] ROAD = {
    {0, 650, 30}, {70, 1500, 90}, {10, 900, 25}, {90, 1800, 120}, {55, 1650, 60},
    {0, 650, 40}, {80, 1400, 20}, {15, 1000, 30}, {100, 1950, 100}, {60, 1550, 75}
  };

  private static final List<DemoEngine> ALL =
      List.of(
          onDynamometer("federal"),
          onDynamometer("california"),
          onDynamometer("nonroad-1065"),
          onRails("locomotive"),
          onRails("locomotive-1033"),
          onRoad("nte"),
          inTheYard(
              "snap", "jurisdiction = 'epa'\nengine = { model_year = 2004, rated_power_hp = 350 }"),
          inTheYard("free-acceleration", "engine = { class = 'turbocharged' }"));

  private DemoEngines() {}

  static DemoEngine of(String procedure) {
    return ALL.stream()
        .filter(engine -> engine.procedure().equals(procedure))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    procedure + " has no simulated engine; add one to DemoEngines"));
  }

  private static DemoEngine onDynamometer(String procedure) {
    ObjectNode figures = Json.object();
    figures
        .putObject("engine")
        .put("rated_power_hp", 350)
        .put("rated_speed_rpm", RATED_RPM)
        .put("peak_torque_speed_rpm", PEAK_TORQUE_RPM)
        .put("idle_speed_rpm", IDLE_RPM);
    return new DemoEngine(procedure, TRUCK, 0.127, figures, DemoEngines::cycles, DemoEngines::road);
  }

  private static DemoEngine onRails(String procedure) {
    ObjectNode figures = Json.object();
    figures.putObject("engine").put("tier", 2).put("low_idle", true).put("dynamic_brake", true);
    return new DemoEngine(
        procedure, PRIME_MOVER, 0.62, figures, DemoEngines::notches, Operator::rest);
  }

  private static DemoEngine onRoad(String procedure) {
    ObjectNode figures = Json.object();
    ArrayNode curve = figures.putObject("engine").putArray("lug_curve");
    TRUCK_CURVE.forEach(point -> curve.addArray().add(point.rpm()).add(point.torqueNm()));
    return new DemoEngine(
        procedure, CLEAN_TRUCK, 0.127, figures, DemoEngines::road, DemoEngines::road);
  }

  private static DemoEngine inTheYard(String procedure, String figures) {
    String rest =
        "\nvehicle = { plate = 'SIM 001', model = 'Simulated truck' }\nshop.name = 'Simulated shop'";
    return new DemoEngine(
        procedure,
        TRUCK,
        0.127,
        (ObjectNode) Json.tree(Toml.tree(procedure, figures + rest)),
        DemoEngines::accelerations,
        Operator::rest);
  }

  private static void accelerations(Operator operator) {
    operator.move(0, IDLE_RPM, 1, 7);
    for (int count = 0; count < MOST_ACCELERATIONS; count++) {
      operator.move(100, GOVERNED_RPM, 1.3, 3.4);
      operator.move(0, IDLE_RPM, 2.5, 9.2);
    }
  }

  private static void cycles(Operator operator) {
    operator.move(100, RATED_RPM, 8, 620);
    for (int cycle = 0; cycle < MOST_CYCLES; cycle++) {
      operator.move(0, IDLE_RPM, 6, 313);
      operator.move(30, IDLE_RPM + 200, 1.2, 1.5);
      operator.move(100, 0.85 * RATED_RPM + 20, 5.1, 5.2);
      operator.move(0, PEAK_TORQUE_RPM, 2, 2.2);
      operator.move(100, RATED_RPM, 11.8, 62);
      operator.move(100, PEAK_TORQUE_RPM - 15, 38, 38.5);
    }
  }

  private static void notches(Operator operator) {
    for (Notch notch : NOTCHES) {
      int power = Math.max(0, notch.code());
      operator.announce(notch);
      operator.move(power * 12.5, PRIME_MOVER.idleRpm() + power * 75, 8, 190);
    }
  }

  /** Ordinary work, with changes of load. */
  private static void road(Operator operator) {
    for (double[] leg : ROAD) {
      operator.move(leg[0], leg[1], 6, leg[2]);
    }
  }
}
