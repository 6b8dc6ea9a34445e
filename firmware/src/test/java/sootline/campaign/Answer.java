package sootline.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;
import java.util.stream.Stream;
import sootline.input.BadInput;
import sootline.input.Toml;
import sootline.procedure.catalog.Procedures;
import sootline.smoke.Trace;

/** What the product says of a generated test: the campaign's only contact with it. */
record Answer(JsonNode result) {
  static Answer to(Specimen test) {
    try {
      return new Answer(
          Procedures.judge(
                  Trace.of(test.trace().block()),
                  Procedures.sheet(Toml.parse("sheet.toml", test.sheet().toml())))
              .toJson());
    } catch (BadInput refusal) {
      return new Answer(
          JsonNodeFactory.instance
              .objectNode()
              .put("verdict", "REFUSED")
              .put("message", refusal.getMessage()));
    }
  }

  String verdict() {
    return result.path("verdict").asText();
  }

  boolean is(String verdict) {
    return verdict().equals(verdict);
  }

  /** The first criterion of the whole test that failed, or "nothing". */
  String firstCause() {
    return firstFailed(result);
  }

  /** The first criterion that failed in a cycle, counted from 0, or "nothing". */
  String firstCause(int cycle) {
    return firstFailed(result.path("cycles").path(cycle));
  }

  private static String firstFailed(JsonNode owner) {
    return objections(owner)
        .filter(Answer::failed)
        .map(criterion -> criterion.path("id").asText())
        .findFirst()
        .orElse("nothing");
  }

  private static Stream<JsonNode> objections(JsonNode owner) {
    return owner
        .path("criteria")
        .valueStream()
        .filter(criterion -> failed(criterion) || criterion.path("needed").asBoolean());
  }

  private static boolean failed(JsonNode criterion) {
    return criterion.path("status").asText().equals("failed");
  }

  /** The refusal, or else each objection and warning. */
  List<String> messages() {
    return Stream.of(
            Stream.of(result.path("message").asText()).filter(text -> !text.isEmpty()),
            messages("", result),
            result
                .path("cycles")
                .valueStream()
                .flatMap(cycle -> messages("cycle " + cycle.path("number") + " ", cycle)),
            result.path("warnings").valueStream().map(warning -> "warning: " + warning))
        .flatMap(messages -> messages)
        .toList();
  }

  private static Stream<String> messages(String place, JsonNode owner) {
    return objections(owner)
        .map(each -> place + each.path("id").asText() + ": " + each.path("message").asText());
  }
}
