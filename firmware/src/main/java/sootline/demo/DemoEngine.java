package sootline.demo;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import sootline.hal.sim.SimulatedEngine.Design;
import sootline.hal.sim.SimulatedEngine.Point;
import sootline.json.Json;

/** A made-up engine that suits a procedure, and its sheet. */
record DemoEngine(String procedure, Design design, double pathLengthM, ObjectNode figures) {
  static final double IDLE_RPM = 650;
  static final double PEAK_TORQUE_RPM = 1400;
  static final double RATED_RPM = 2100;

  private static final List<Point> TRUCK =
      List.of(
          new Point(600, 800),
          new Point(1000, 1300),
          new Point(PEAK_TORQUE_RPM, 1500),
          new Point(1800, 1360),
          new Point(RATED_RPM, 1187),
          new Point(2300, 0));
  private static final List<Point> PRIME_MOVER =
      List.of(new Point(200, 12_000), new Point(950, 23_000));

  static DemoEngine of(String procedure) {
    ObjectNode figures = Json.object().put("id", "SIM-" + procedure);
    if (procedure.startsWith("locomotive")) {
      return new DemoEngine(
          procedure, new Design(300, PRIME_MOVER, 0.13), 0.62, figures.put("tier", 2));
    }
    if (procedure.equals("nte")) {
      ArrayNode curve = figures.putArray("lug_curve");
      TRUCK.forEach(point -> curve.addArray().add(point.rpm()).add(point.torqueNm()));
      return new DemoEngine(procedure, new Design(IDLE_RPM, TRUCK, 0.17), 0.127, figures);
    }
    figures
        .put("rated_power_hp", 350)
        .put("rated_speed_rpm", RATED_RPM)
        .put("peak_torque_speed_rpm", PEAK_TORQUE_RPM)
        .put("idle_speed_rpm", IDLE_RPM);
    return new DemoEngine(procedure, new Design(IDLE_RPM, TRUCK, 0.62), 0.127, figures);
  }

  ObjectNode sheet() {
    return Json.object().put("procedure", procedure).set("engine", figures);
  }
}
