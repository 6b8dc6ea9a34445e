package sootline.cli.calc;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sootline.calc.Denormaliser;
import sootline.calc.RampedModal;
import sootline.input.BadInput;
import sootline.json.Json;
import sootline.procedure.nte.LugCurve;
import sootline.procedure.nte.Point;
import sootline.smoke.Decimals;
import sootline.smoke.Units;
import sootline.tracefile.columns.Use;
import sootline.tracefile.columns.Vocabulary;
import sootline.tracefile.table.SmallTable;

/** {@code sootline calc cycle}. */
@Command(
    name = "cycle",
    description =
        "Turns a normalised schedule (40 CFR 86.1333) or the ramped-modal cycle (86.1362) into an"
            + " engine's speed and torque, as CSV.",
    sortOptions = false,
    footerHeading = Sum.EXAMPLE,
    footer = {
      "  sootline calc cycle examples/calc/schedule.csv --idle 600 \\",
      "    --max-test-speed 2100 --lug-curve examples/calc/lug-curve.csv",
      "  sootline calc cycle --ramped-modal --idle 600 \\",
      "    --lug-curve examples/calc/lug-curve.csv"
    })
final class CycleCommand extends Sum {
  private static final String TIME = "time_s";
  private static final String SPEED = "speed_pct";
  private static final String TORQUE = "torque_pct";
  private static final String MOTORING = "(?i)m|motoring|closed[ -]?(rack|throttle)|\\(a\\)";

  @Parameters(
      arity = "0..1",
      paramLabel = "SCHEDULE.csv",
      description = "The columns speed_pct, torque_pct (M for motoring) and, if wanted, time_s.")
  private @Nullable Path schedule;

  @Option(names = "--ramped-modal", description = "Gives that cycle in place of a schedule.")
  private boolean rampedModal;

  @Option(
      names = "--lug-curve",
      required = true,
      paramLabel = "FILE",
      description = EngineFiles.LUG_CURVE)
  private Path lugCurve;

  @Option(names = "--idle", required = true, paramLabel = "RPM", description = "Curb idle speed.")
  private double idleRpm;

  @Option(names = "--max-test-speed", paramLabel = "RPM", description = "Needed for a schedule.")
  private @Nullable Double maxTestRpm;

  @Option(names = "--otto", description = "The engine is Otto-cycle, not diesel.")
  private boolean otto;

  @Override
  ObjectNode compute() {
    if (rampedModal == (schedule != null)) {
      throw new BadInput("calc cycle: give either a schedule or --ramped-modal");
    }
    inRange("--idle", idleRpm, 50, 10_000);
    LugCurve curve = EngineFiles.lugCurve(lugCurve);
    ObjectNode answer = Json.object();
    ArrayNode rows = answer.putArray("rows");
    ArrayNode warnings = answer.putArray("warnings");
    if (schedule == null) {
      for (RampedModal.Step step : RampedModal.of(curve, idleRpm)) {
        addRow(rows, step.timeS(), step.point()).put("mode", step.mode());
      }
      curve.warnings().forEach(warnings::add);
    } else if (maxTestRpm == null) {
      throw new BadInput("calc cycle: a schedule needs --max-test-speed");
    } else {
      inRange("--max-test-speed", maxTestRpm, idleRpm + 1, 30_000);
      denormalise(schedule, new Denormaliser(curve, idleRpm, maxTestRpm, otto), rows, warnings);
    }
    return answer;
  }

  @Override
  String text(JsonNode answer) {
    StringJoiner header = new StringJoiner(",", "", "\n");
    answer.path("rows").path(0).fieldNames().forEachRemaining(header::add);
    StringBuilder text = new StringBuilder(header.toString());
    for (JsonNode row : answer.path("rows")) {
      StringJoiner line = new StringJoiner(",", "", "\n");
      for (JsonNode cell : row) {
        line.add(cell.isNumber() ? Decimals.text(cell.asDouble(), 3) : cell.asText(""));
      }
      text.append(line);
    }
    return text.toString();
  }

  private static void denormalise(
      Path schedule, Denormaliser engine, ArrayNode rows, ArrayNode warnings) {
    SmallTable table =
        SmallTable.read(schedule, each -> each.named(SPEED).isPresent(), SPEED + "," + TORQUE);
    Use speeds = table.require(SPEED);
    Use torques = table.require(TORQUE);
    Optional<Use> times =
        table
            .named(TIME)
            .or(
                () ->
                    table
                        .channel(Vocabulary.TIME)
                        .filter(use -> !use.column().content().isStamp()));
    List<Point> offCurve = new ArrayList<>();
    table.forEach(
        row -> {
          boolean motoring = row.text(torques).matches(MOTORING);
          double torquePct = motoring ? Double.NaN : row.number(torques, -100, 110);
          Point point = engine.at(row.number(speeds, -30, 150), torquePct);
          double timeS = times.isPresent() ? row.number(times.get(), 0, 1e9) : rows.size() + 1;
          addRow(rows, timeS, point).put("motoring", motoring);
          if (torquePct > 0
              && (point.rpm() < engine.curve().firstRpm()
                  || point.rpm() > engine.curve().lastRpm())) {
            offCurve.add(point);
          }
        });
    if (!offCurve.isEmpty()) {
      warnings.add(
          offCurve.size() + " loaded rows lie beyond the lug curve, and take its end's torque");
    }
  }

  private static ObjectNode addRow(ArrayNode rows, double timeS, Point point) {
    ObjectNode row = rows.addObject().put(TIME, timeS);
    row.set(EngineFiles.SPEED, Json.number(point.rpm(), 1));
    row.set(EngineFiles.TORQUE_NM, Json.number(point.torqueNm(), 1));
    return row.set(EngineFiles.TORQUE_LB_FT, Json.number(point.torqueNm() / Units.NM_PER_LB_FT, 1));
  }
}
