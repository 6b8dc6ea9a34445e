package sootline.cli.calc;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import sootline.input.BadInput;
import sootline.json.Json;
import sootline.smoke.Decimals;

/** One calculation. Its text is made from its JSON, so the two cannot differ. */
abstract class Sum implements Callable<Integer> {
  static final String EXAMPLE = "%nExample:%n";

  @Spec private CommandSpec spec;

  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  abstract ObjectNode compute();

  abstract String text(JsonNode answer);

  int exitCode(JsonNode answer) {
    return 0;
  }

  @Override
  public final Integer call() {
    ObjectNode answer = compute();
    spec.commandLine().getOut().print(json ? Json.write(answer) + "\n" : text(answer));
    if (!json) {
      answer
          .path("warnings")
          .forEach(warning -> spec.commandLine().getErr().println("Warning: " + warning.asText()));
    }
    return exitCode(answer);
  }

  /** A figure of the answer, with at most so many decimals. */
  static String show(JsonNode object, String key, int decimals) {
    return Decimals.text(object.path(key).asDouble(), decimals);
  }

  static double inRange(String option, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      throw new BadInput(
          "%s is %s; give %s to %s"
              .formatted(
                  option, Decimals.text(value, 6), Decimals.text(min, 6), Decimals.text(max, 6)));
    }
    return value;
  }
}
