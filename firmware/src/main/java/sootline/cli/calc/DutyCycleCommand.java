package sootline.cli.calc;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sootline.calc.DutyCycle;
import sootline.json.Json;
import sootline.smoke.Channels;
import sootline.smoke.Notch;
import sootline.smoke.Units;
import sootline.tracefile.columns.ColumnUnit;
import sootline.tracefile.columns.Quantity;
import sootline.tracefile.columns.Use;
import sootline.tracefile.table.SmallTable;

/** {@code sootline calc duty-cycle}. */
@Command(
    name = "duty-cycle",
    description = "Weights a locomotive's emissions over the duty cycles of 40 CFR 92.132.",
    footerHeading = Sum.EXAMPLE,
    footer = "  sootline calc duty-cycle examples/calc/notches.csv --idle-shutdown 0.25")
final class DutyCycleCommand extends Sum {
  private static final String NOTCH = "notch";
  private static final String POWER = "power_bhp";
  private static final String RATE_UNIT = "(?i)[ _(\\[]+g[ _/]hr?[)\\]]?$";

  @Parameters(
      paramLabel = "MODES.csv",
      description =
          "A row for each notch (low-idle if fitted, idle, db, 1 to 8), with the columns notch,"
              + " power_bhp, and grams an hour of each pollutant, such as nox_g_h.")
  private Path file;

  @Option(
      names = "--idle-shutdown",
      paramLabel = "FRACTION",
      description = "The share of idle time that an idle shutdown saves, 0 to 1.")
  private double idleShutdown;

  @Override
  ObjectNode compute() {
    inRange("--idle-shutdown", idleShutdown, 0, 1);
    SmallTable table =
        SmallTable.read(
            file, each -> each.channel(NOTCH).isPresent(), NOTCH + "," + POWER + ",nox_g_h");
    Use notches = table.channel(NOTCH).orElseThrow(() -> table.lacks(NOTCH));
    Use power =
        table
            .named(POWER)
            .map(use -> use.in(ColumnUnit.HORSEPOWER))
            .or(
                () ->
                    table.channel(Channels.TORQUE).filter(use -> use.quantity() == Quantity.POWER))
            .orElseThrow(() -> table.lacks(POWER));
    List<String> rates =
        table.namesBut(notches, power).stream()
            .filter(column -> !pollutant(column).equals(column))
            .toList();
    if (rates.isEmpty()) {
      throw table.error("has no pollutant; add a column of grams an hour, such as nox_g_h");
    }
    ObjectNode answer = Json.object().put("unit", "g/bhp-hr").put("idle_shutdown", idleShutdown);
    ArrayNode warnings = Json.array();
    for (String rate : rates) {
      Map<Notch, DutyCycle.Mode> modes = modes(table, notches, power, table.require(rate));
      answer.put("idle_notches", modes.containsKey(Notch.LOW_IDLE) ? 2 : 1);
      for (DutyCycle cycle : DutyCycle.values()) {
        if (cycle.missingFrom(modes).isEmpty()) {
          answer
              .withObjectProperty(cycle.name().toLowerCase(Locale.ROOT))
              .set(pollutant(rate), Json.number(cycle.gramsPerBhpHour(modes, idleShutdown), 9));
        }
      }
    }
    if (!answer.has("line_haul")) {
      warnings.add("the line-haul cycle needs a row for db, so only the switch cycle is given");
    }
    table.namesBut(notches, power).stream()
        .filter(column -> !rates.contains(column))
        .forEach(column -> warnings.add(column + " is left out: its name does not end in _g_h"));
    return answer.set("warnings", warnings);
  }

  @Override
  String text(JsonNode answer) {
    String line = "%-12s %10s %10s\n";
    StringBuilder text = new StringBuilder(line.formatted("g/bhp-hr", "line-haul", "switch"));
    for (Map.Entry<String, JsonNode> pollutant : answer.path("switch").properties()) {
      String name = pollutant.getKey();
      String lineHaul = answer.has("line_haul") ? show(answer.path("line_haul"), name, 4) : "-";
      text.append(line.formatted(name, lineHaul, show(answer.path("switch"), name, 4)));
    }
    return text.toString();
  }

  private static String pollutant(String column) {
    return column.replaceFirst(RATE_UNIT, "");
  }

  private static Map<Notch, DutyCycle.Mode> modes(
      SmallTable table, Use notches, Use power, Use rate) {
    Map<Notch, DutyCycle.Mode> modes = new EnumMap<>(Notch.class);
    table.forEach(
        row -> {
          Notch notch = notch(row, notches);
          double powerBhp = row.number(power, notch.code() > 0 ? 0.5 : 0, 1e5) / Units.KW_PER_HP;
          if (modes.put(notch, new DutyCycle.Mode(powerBhp, row.number(rate, 0, 1e9))) != null) {
            throw row.error(notches, "repeats " + notch.word() + "; give each notch once");
          }
        });
    List<String> missing = DutyCycle.SWITCH.missingFrom(modes).stream().map(Notch::word).toList();
    if (!missing.isEmpty()) {
      throw table.error("has no row for notch " + String.join(", ", missing) + "; add each one");
    }
    return modes;
  }

  /** Takes the names of Table B132-1 too, such as "Normal Idle" and "Notch 3". */
  private static Notch notch(SmallTable.Row row, Use column) {
    String word =
        row.text(column)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[ _-]+", "-")
            .replaceFirst("^(normal-|notch-?|n(?=\\d))", "")
            .replaceFirst("[.,]0+$", "")
            .replace("dynamic-brake", "db");
    return Notch.ofWord(word)
        .orElseThrow(
            () ->
                row.error(
                    column, "is \"" + row.text(column) + "\"; give low-idle, idle, db, or 1 to 8"));
  }
}
