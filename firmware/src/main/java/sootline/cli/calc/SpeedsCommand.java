package sootline.cli.calc;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import sootline.json.Json;
import sootline.procedure.nte.LugCurve;
import sootline.procedure.nte.Zone;

/** {@code sootline calc speeds}. */
@Command(
    name = "speeds",
    description = "Finds nlo, nhi, speeds A, B and C, and the not-to-exceed zone.",
    footerHeading = Sum.EXAMPLE,
    footer = "  sootline calc speeds examples/calc/lug-curve.csv")
final class SpeedsCommand extends Sum {
  @Parameters(paramLabel = "LUG_CURVE", description = EngineFiles.LUG_CURVE)
  private Path file;

  @Override
  ObjectNode compute() {
    LugCurve curve = EngineFiles.lugCurve(file);
    ObjectNode answer = Json.object();
    answer.set("n_lo_rpm", Json.number(curve.lowRpm(), 2));
    answer.set("n_hi_rpm", Json.number(curve.highRpm(), 2));
    answer.set("a_rpm", Json.number(curve.speedAt(0.25), 2));
    answer.set("b_rpm", Json.number(curve.speedAt(0.5), 2));
    answer.set("c_rpm", Json.number(curve.speedAt(0.75), 2));
    answer.set("max_power_rpm", Json.number(curve.maxPower().rpm(), 2));
    answer.set("zone", new Zone(curve).toJson());
    curve.warnings().forEach(answer.putArray("warnings")::add);
    return answer;
  }

  @Override
  String text(JsonNode answer) {
    JsonNode zone = answer.path("zone");
    return """
        Maximum power   %s kW at %s rpm
        Maximum torque  %s N·m
        nlo             %s rpm
        nhi             %s rpm
        Speed A         %s rpm
        Speed B         %s rpm
        Speed C         %s rpm
        NTE zone        over %s rpm, with at least %s N·m and %s kW
        """
        .formatted(
            show(zone, "max_power_kw", 1),
            show(answer, "max_power_rpm", 0),
            show(zone, "max_torque_nm", 1),
            show(answer, "n_lo_rpm", 0),
            show(answer, "n_hi_rpm", 0),
            show(answer, "a_rpm", 0),
            show(answer, "b_rpm", 0),
            show(answer, "c_rpm", 0),
            show(zone, "min_speed_rpm", 0),
            show(zone, "min_torque_nm", 1),
            show(zone, "min_power_kw", 1));
  }
}
