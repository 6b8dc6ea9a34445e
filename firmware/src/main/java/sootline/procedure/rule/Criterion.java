package sootline.procedure.rule;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import sootline.json.Json;

/**
 * One rule, applied. It says whether a test or a cycle counts, not whether the engine complies.
 *
 * @param measured NaN where there is no figure
 * @param message what went wrong or is missing; empty when it plainly passed
 */
public record Criterion(Rule rule, Status status, double measured, String message) {
  /** Both kinds of "not checked" are one word in a result; only the first holds a verdict back. */
  public enum Status {
    PASSED,
    FAILED,
    LACKS_EVIDENCE,
    NOT_RECORDED
  }

  public String id() {
    return rule.id();
  }

  public boolean failed() {
    return status == Status.FAILED;
  }

  public boolean lacksEvidence() {
    return status == Status.LACKS_EVIDENCE;
  }

  /** Failed, or not shown to hold. */
  public boolean unmet() {
    return failed() || lacksEvidence();
  }

  /** The same finding, under the paragraph of another regulation. */
  public Criterion citing(String paragraph) {
    return new Criterion(rule.citing(paragraph), status, measured, message);
  }

  /** The same finding, with the meter or mode that it concerns named; empty names nothing. */
  public Criterion about(String subject) {
    if (subject.isEmpty()) {
      return this;
    }
    String named = message.isEmpty() ? "" : subject + ": " + message;
    return new Criterion(rule.labelled(rule.label() + ", " + subject), status, measured, named);
  }

  /** The same finding, with its moment named. */
  public Criterion at(String moment) {
    String named = message.isEmpty() ? "" : "at " + moment + ", " + message;
    return new Criterion(rule.labelled(rule.label() + " at " + moment), status, measured, named);
  }

  /** The same figure, not judged, as an earlier fault may have led to it. */
  public Criterion following(Criterion cause) {
    return failed()
        ? new Criterion(
            rule, Status.NOT_RECORDED, measured, "not judged after " + cause.id() + " had failed")
        : this;
  }

  public static ArrayNode toJson(List<Criterion> criteria) {
    ArrayNode json = Json.array();
    criteria.forEach(criterion -> criterion.writeTo(json.addObject()));
    return json;
  }

  private void writeTo(ObjectNode json) {
    json.put("id", id()).put("label", rule.label());
    json.put(
        "status",
        switch (status) {
          case PASSED -> "passed";
          case FAILED -> "failed";
          case LACKS_EVIDENCE, NOT_RECORDED -> "not-checked";
        });
    json.set("measured", Json.number(measured, 3));
    double offBy = rule.band().distance(measured);
    if (failed() && offBy > 0) {
      json.set("off_by", Json.number(offBy, 3));
    }
    json.put("unit", rule.unit()).put("allowed", rule.allowed()).put("rule", rule.paragraph());
    if (status == Status.LACKS_EVIDENCE || status == Status.NOT_RECORDED) {
      json.put("needed", lacksEvidence());
    }
    if (!message.isEmpty()) {
      json.put("message", message);
    }
  }
}
