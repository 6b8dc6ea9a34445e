package sootline.cli.calc;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import sootline.input.BadInput;
import sootline.json.Json;
import sootline.smoke.Opacity;
import sootline.smoke.Units;

/** {@code sootline calc path-length}. */
@Command(
    name = "path-length",
    description = "Converts opacity between two optical paths, and to and from k.",
    footerHeading = Sum.EXAMPLE,
    footer = {
      "  sootline calc path-length --opacity 14.1 --from 1.11 --to 1",
      "  sootline calc path-length --k 1.5 --to 5in"
    })
final class PathLengthCommand extends Sum {
  private static final Pattern LENGTH = Pattern.compile("(\\d*\\.?\\d+) ?(|m|cm|mm|in)");
  private static final Map<String, Double> METRES =
      Map.of("cm", 0.01, "mm", 0.001, "in", Units.M_PER_INCH);

  @Option(names = "--opacity", paramLabel = "PERCENT", description = "The measured opacity.")
  private @Nullable Double opacityPct;

  @Option(names = "--from", paramLabel = "PATH", description = "Its path: 0.127, 127mm or 5in.")
  private @Nullable String from;

  @Option(names = "--k", paramLabel = "PER_M", description = "Or the extinction coefficient.")
  private @Nullable Double extinctionPerM;

  @Option(names = "--to", paramLabel = "PATH", description = "The path to convert to.")
  private @Nullable String to;

  @Override
  ObjectNode compute() {
    if (opacityPct != null && from != null && extinctionPerM == null) {
      double measuredPct = inRange("--opacity", opacityPct, -100, 200);
      double fromM = metres("--from", from);
      double toM = to == null ? fromM : metres("--to", to);
      ObjectNode answer = Json.object().put("measured_pct", measuredPct);
      answer.set("measured_path_m", Json.number(fromM, 6));
      double opacity = Opacity.atPath(measuredPct, fromM, toM);
      return answer.setAll(answer(opacity, toM, Opacity.extinctionPerM(measuredPct, fromM)));
    }
    if (extinctionPerM != null && to != null && opacityPct == null && from == null) {
      double k = inRange("--k", extinctionPerM, 0, 10_000);
      double toM = metres("--to", to);
      return answer(Opacity.ofExtinction(k, toM), toM, k);
    }
    throw new BadInput("calc path-length: give --opacity with --from, or --k with --to");
  }

  @Override
  String text(JsonNode answer) {
    return "%s %% opacity over %s m\nk = %s\n"
        .formatted(
            show(answer, "opacity_pct", 2),
            show(answer, "path_m", 6),
            answer.path("k_per_m").isNull() ? "infinite" : show(answer, "k_per_m", 4) + " /m");
  }

  private static ObjectNode answer(double opacityPct, double pathM, double extinctionPerM) {
    ObjectNode answer = Json.object();
    answer.set("opacity_pct", Json.number(opacityPct, 9));
    answer.set("path_m", Json.number(pathM, 6));
    return answer.set("k_per_m", Json.number(extinctionPerM, 9));
  }

  private static double metres(String option, String text) {
    Matcher length = LENGTH.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!length.matches()) {
      throw new BadInput(
          option + " is \"" + text + "\"; give a length such as 0.127, 127mm or 5in");
    }
    double metres = Double.parseDouble(length.group(1)) * METRES.getOrDefault(length.group(2), 1.0);
    return inRange(option + ", in metres,", metres, 0.001, 10);
  }
}
