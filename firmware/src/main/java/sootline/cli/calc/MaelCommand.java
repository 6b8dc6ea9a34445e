package sootline.cli.calc;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sootline.calc.EmissionMap;
import sootline.input.BadInput;
import sootline.json.Json;
import sootline.procedure.nte.Point;
import sootline.procedure.nte.Zone;
import sootline.smoke.Decimals;

/** {@code sootline calc mael}. */
@Command(
    name = "mael",
    description = "Gives the maximum allowable emission limits of 40 CFR 86.1360, at any point.",
    sortOptions = false,
    footerHeading = Sum.EXAMPLE,
    footer = {
      "  sootline calc mael examples/calc/test-points.csv --pollutant nox \\",
      "    --standard 2.0 --weighted-average 1.8 --speed 1500 --torque 900",
      "%nExit status: 1 if --measured is over the limit."
    })
final class MaelCommand extends Sum {
  @Parameters(
      paramLabel = "POINTS.csv",
      description =
          "The 12 non-idle test points: speed_rpm, load_pct, torque_nm or torque_lbft, and a"
              + " column for each pollutant, in g/bhp-hr.")
  private Path file;

  @Option(names = "--pollutant", required = true, paramLabel = "NAME", description = "Its column.")
  private String pollutant;

  @Option(names = "--standard", required = true, paramLabel = "G", description = "Its standard.")
  private double standard;

  @Option(
      names = "--weighted-average",
      required = true,
      paramLabel = "G",
      description = "The test's weighted result.")
  private double weightedAverage;

  @Option(names = "--speed", paramLabel = "RPM", description = "A control point's speed.")
  private @Nullable Double speedRpm;

  @Option(names = "--torque", paramLabel = "NM", description = "Its torque, in N·m.")
  private @Nullable Double torqueNm;

  @Option(names = "--measured", paramLabel = "G", description = "The emission measured there.")
  private @Nullable Double measured;

  @Option(names = "--nte-limit", paramLabel = "G", description = "Caps the limits in the NTE zone.")
  private @Nullable Double nteLimit;

  @Option(names = "--lug-curve", paramLabel = "FILE", description = "Gives that zone.")
  private @Nullable Path lugCurve;

  /** (f)(3): no limit in the zone is over the not-to-exceed limit. */
  private record Cap(Zone zone, double limit) {}

  @Override
  ObjectNode compute() {
    EmissionMap map = TestPoints.read(file, pollutant);
    double factor =
        EmissionMap.adjustment(
            inRange("--standard", standard, 1e-6, 1e6),
            inRange("--weighted-average", weightedAverage, 1e-6, 1e6));
    Optional<Cap> cap = cap();
    ObjectNode answer = Json.object().put("pollutant", pollutant).put("unit", "g/bhp-hr");
    answer.set("adjustment", Json.number(factor, 9));
    ArrayNode modes = answer.putArray("modes");
    for (EmissionMap.Mode mode : map.modes()) {
      modes.add(
          limitAt(mode.point(), factor * mode.emission(), cap)
              .put("load_pct", mode.loadPct())
              .put("measured", mode.emission()));
    }
    if (speedRpm != null && torqueNm != null) {
      Point z = new Point(speedRpm, torqueNm);
      ObjectNode point = limitAt(z, factor * map.at(z).orElseThrow(() -> outside(map)), cap);
      if (measured != null) {
        point.put("measured", inRange("--measured", measured, 0, 1e6));
        point.put("complies", Decimals.atMost(measured, point.path("limit").asDouble()));
      }
      answer.set("point", point);
    } else if (speedRpm != null || torqueNm != null || measured != null) {
      throw new BadInput("calc mael: a control point needs both --speed and --torque");
    }
    return answer;
  }

  @Override
  String text(JsonNode answer) {
    String line = "%8s %8s %9s %8s%s\n";
    StringBuilder text = new StringBuilder();
    text.append(pollutant).append(" in g/bhp-hr; test values times ");
    text.append(show(answer, "adjustment", 4)).append('\n');
    text.append(line.formatted("rpm", "N·m", "measured", "limit", ""));
    for (JsonNode mode : answer.path("modes")) {
      text.append(
          line.formatted(
              show(mode, "speed_rpm", 0),
              show(mode, "torque_nm", 0),
              show(mode, "measured", 4),
              show(mode, "limit", 4),
              mode.path("capped").asBoolean() ? "  the NTE limit" : ""));
    }
    JsonNode z = answer.path("point");
    if (z.isObject()) {
      text.append(
          "Limit at %s rpm and %s N·m: %s\n"
              .formatted(show(z, "speed_rpm", 1), show(z, "torque_nm", 1), show(z, "limit", 4)));
    }
    if (z.has("complies")) {
      text.append("The measured ").append(show(z, "measured", 4));
      text.append(z.path("complies").asBoolean() ? " complies\n" : " is over it\n");
    }
    return text.toString();
  }

  @Override
  int exitCode(JsonNode answer) {
    return answer.path("point").path("complies").asBoolean(true) ? 0 : 1;
  }

  private Optional<Cap> cap() {
    if (nteLimit == null && lugCurve == null) {
      return Optional.empty();
    }
    if (nteLimit == null || lugCurve == null) {
      throw new BadInput("calc mael: give --nte-limit together with --lug-curve, for its zone");
    }
    Zone zone = new Zone(EngineFiles.lugCurve(lugCurve));
    return Optional.of(new Cap(zone, inRange("--nte-limit", nteLimit, 0, 1e6)));
  }

  private static ObjectNode limitAt(Point point, double adjusted, Optional<Cap> cap) {
    Optional<Cap> binding =
        cap.filter(c -> adjusted > c.limit && c.zone.holds(point.rpm(), point.torqueNm()));
    ObjectNode json = Json.object().put("speed_rpm", point.rpm());
    json.set("torque_nm", Json.number(point.torqueNm(), 3));
    json.set("limit", Json.number(binding.map(Cap::limit).orElse(adjusted), 9));
    return json.put("capped", binding.isPresent());
  }

  private static BadInput outside(EmissionMap map) {
    return new BadInput(
        "calc mael: the point is outside the control area; give %d to %d rpm, and 25 to 100 %% load"
            .formatted(Math.round(map.firstRpm()), Math.round(map.lastRpm())));
  }
}
