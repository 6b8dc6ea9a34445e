package sootline.demo;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Consumer;
import sootline.hal.sim.SimulatedEngine.Design;
import sootline.json.Json;

/**
 * A made-up engine that suits a procedure.
 *
 * @param figures what its sheet holds besides the procedure's name and the engine's id
 * @param test how the operator drives it through the test
 * @param afterwards how the operator drives it once the demo has its result
 */
record DemoEngine(
    String procedure,
    Design design,
    double pathLengthM,
    ObjectNode figures,
    Consumer<Operator> test,
    Consumer<Operator> afterwards) {

  ObjectNode sheet() {
    ObjectNode sheet = Json.object().put("procedure", procedure);
    sheet.setAll(figures.deepCopy());
    sheet.withObjectProperty("engine").putIfAbsent("id", sheet.textNode("SIM-" + procedure));
    return sheet;
  }

  DemoEngine withId(String id) {
    ObjectNode named = figures.deepCopy();
    named.withObjectProperty("engine").put("id", id);
    return new DemoEngine(procedure, design, pathLengthM, named, test, afterwards);
  }
}
