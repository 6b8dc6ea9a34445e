package sootline.cli.calc;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import sootline.input.BadInput;
import sootline.json.Json;
import sootline.procedure.nte.Replicates;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Value;
import sootline.procedure.rule.Verdict;

/** {@code sootline calc replicates}. */
@Command(
    name = "replicates",
    description = "Averages the valid tests of a set of NTE replicates, by 40 CFR 86.1372(d).",
    footerHeading = Sum.EXAMPLE,
    footer = {
      "  sootline calc replicates first.json second.json third.json fourth.json",
      "%nExit status: as for analyze."
    })
final class ReplicatesCommand extends Sum {
  @Parameters(
      arity = "1..*",
      paramLabel = "RESULT.json",
      description = "Each test's result, from analyze --json or from a unit.")
  private List<Path> files;

  @Override
  ObjectNode compute() {
    List<SavedResult> all = files.stream().map(SavedResult::read).toList();
    for (int i = 0; i < all.size(); i++) {
      all.get(i).requireReplicateOf(all.subList(0, i));
    }
    SavedResult first =
        all.stream()
            .filter(SavedResult::valid)
            .findFirst()
            .orElseThrow(
                () -> new BadInput("calc replicates: no result is PASS or FAIL; run valid tests"));
    List<Replicates.Test> others = new ArrayList<>();
    all.stream().filter(other -> !other.equals(first)).forEach(other -> others.add(other.test()));
    Replicates replicates = new Replicates(others);
    List<Value> values = replicates.average(first.values());
    List<Criterion> criteria = List.of(replicates.judge(values));
    ObjectNode answer = Json.object().put("verdict", Verdict.of(criteria, values).name());
    answer.set("values", Value.toJson(values));
    answer.set("criteria", Criterion.toJson(criteria));
    return answer.set(
        "tests", new Replicates(all.stream().map(SavedResult::test).toList()).toJson());
  }

  @Override
  String text(JsonNode answer) {
    long valid =
        answer.path("tests").valueStream().filter(t -> t.path("valid").asBoolean()).count();
    String problem = answer.path("criteria").path(0).path("message").asText();
    return "%s: the mean of %d valid tests of %d\n"
            .formatted(answer.path("verdict").asText(), valid, files.size())
        + answer.path("values").properties().stream()
            .map(Map.Entry::getValue)
            .map(ReplicatesCommand::line)
            .collect(Collectors.joining())
        + (problem.isEmpty() ? "" : problem + "\n");
  }

  @Override
  int exitCode(JsonNode answer) {
    return Verdict.valueOf(answer.path("verdict").asText()).exitCode();
  }

  private static String line(JsonNode value) {
    return "%-20s %s, reported %s %s, %s\n"
        .formatted(
            value.path("label").asText(),
            show(value, "value", 3),
            show(value, "reported", 1),
            value.path("unit").asText(),
            value.path("judged").asBoolean() ? "limit " + show(value, "limit", 2) : "not judged");
  }
}
