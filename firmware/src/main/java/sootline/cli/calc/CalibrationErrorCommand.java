package sootline.cli.calc;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sootline.stack.qa.AssessmentLimits;
import sootline.stack.qa.CalibrationError;

/** {@code sootline calc calibration-error}. */
@Command(
    name = "calibration-error",
    description =
        "One filter's calibration error in a stack monitor's audit. Exits 1 if it is over the limit.",
    footerHeading = Sum.EXAMPLE,
    footer = "  sootline calc calibration-error --filter 20 --path-ratio 1.5 29.0 29.4 28.8")
final class CalibrationErrorCommand extends Sum {
  @Option(
      names = "--filter",
      required = true,
      paramLabel = "PERCENT",
      description = "Its certified opacity.")
  private double filterPct;

  @Option(
      names = "--path-ratio",
      paramLabel = "R",
      description = "The stack's exit path over the meter's (default: 1).")
  private double pathRatio = 1;

  @Parameters(
      arity = "1..*",
      paramLabel = "READING",
      description = "What the monitor read, in %% at the exit path.")
  private double[] readingsPct = new double[0];

  @Override
  ObjectNode compute() {
    double expectedPct =
        AssessmentLimits.atExit(
            inRange("--filter", filterPct, 1, 99), inRange("--path-ratio", pathRatio, 0.01, 100));
    Arrays.stream(readingsPct).forEach(pct -> inRange("a reading", pct, -10, 110));
    return CalibrationError.of(expectedPct, readingsPct).toJson();
  }

  @Override
  String text(JsonNode answer) {
    return """
        The filter at the exit path: %s %%
        Mean difference: %s
        Confidence coefficient: %s (t = %s, s = %s, n = %s)
        Calibration error: %s, which is %s the limit of %s
        """
        .formatted(
            show(answer, "expected_pct", 4),
            show(answer, "mean_difference", 4),
            show(answer, "confidence", 4),
            show(answer, "t", 3),
            show(answer, "standard_deviation", 4),
            show(answer, "count", 0),
            show(answer, "error_pct", 4),
            exitCode(answer) == 0 ? "within" : "over",
            show(answer, "limit_pct", 0));
  }

  @Override
  int exitCode(JsonNode answer) {
    return answer.path("passed").asBoolean() ? 0 : 1;
  }
}
