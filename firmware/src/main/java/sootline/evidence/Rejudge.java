package sootline.evidence;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import sootline.input.BadInput;
import sootline.input.Toml;
import sootline.procedure.Procedure;
import sootline.procedure.catalog.Procedures;
import sootline.procedure.rule.Verdict;
import sootline.provisioning.Sha256;
import sootline.smoke.Trace;
import sootline.store.ResultSummary;
import sootline.store.record.TraceHash;
import sootline.store.record.TracePart;

/**
 * Rebuilds each test's trace from its parts, and computes its result again. Under the revision of
 * the rules that made it, the two must agree. Under another, today's verdict stands beside it.
 */
final class Rejudge {
  static final String FOLLOWS = "follows from its trace";

  private final Verification outcome;
  private final Map<String, SortedMap<Integer, JsonNode>> parts = new LinkedHashMap<>();
  private final Map<String, RecordLine> results = new LinkedHashMap<>();

  Rejudge(Verification outcome) {
    this.outcome = outcome;
  }

  /** Takes a record. A test is judged, and forgotten, as soon as all of it has come. */
  void accept(RecordLine line) {
    boolean isPart = line.type().equals("trace");
    if (!isPart && !line.type().equals("result")) {
      return;
    }
    String id = line.data().path("test_id").asText();
    SortedMap<Integer, JsonNode> own = parts.computeIfAbsent(id, unused -> new TreeMap<>());
    if (isPart) {
      own.put(line.data().path("part").asInt(), line.data());
    } else {
      results.put(id, line);
    }
    RecordLine result = results.get(id);
    if (result != null && own.size() == result.data().path("trace").path("parts").asInt()) {
      results.remove(id);
      parts.remove(id);
      fault(result.data(), TracePart.traceOf(result.data(), own.values()))
          .ifPresent(problem -> outcome.fault(result, problem));
    }
  }

  /** What is wrong with a result, given its whole trace. */
  Optional<String> fault(JsonNode result, Trace trace) {
    return forgery(result, trace).or(() -> judge(result.path("test_id").asText(), result, trace));
  }

  /** What no change of the rules can excuse. */
  private static Optional<String> forgery(JsonNode result, Trace trace) {
    if (!Sha256.of(result.path("sheet").asText()).equals(result.path("sheet_sha256").asText())) {
      return Optional.of("names another sheet than the one that it holds");
    }
    TraceHash hash = new TraceHash(trace.channels());
    try {
      trace.read(hash::add);
    } catch (IllegalArgumentException e) {
      return Optional.of("has a trace that cannot be read: " + e.getMessage());
    }
    return hash.finish().equals(result.path("trace").path("sha256").asText())
        ? Optional.empty()
        : Optional.of("names another trace than its parts give");
  }

  /** Returns the fault, if the result should follow from its trace and does not. */
  private Optional<String> judge(String id, JsonNode result, Trace trace) {
    String verdict = result.path("verdict").asText();
    if (!result.path("judged").asBoolean(true)) {
      outcome.confirm(
          id, new Verification.Test(verdict, "is authentic; the unit could not judge it"));
      return verdict.equals(Verdict.INVALID.name()) && result.path("values").isEmpty()
          ? Optional.empty()
          : Optional.of("was not judged, but gives a verdict or values");
    }
    int revision = result.path("revision").asInt(1);
    Optional<Procedure> procedure = Procedures.named(result.path("procedure").asText());
    boolean sameRules = procedure.filter(today -> today.revision() == revision).isPresent();
    int todaysRevision = procedure.map(Procedure::revision).orElse(0);
    try {
      JsonNode today =
          Procedures.judge(
                  trace, Procedures.sheet(Toml.parse("its sheet", result.path("sheet").asText())))
              .toJson();
      Optional<String> difference =
          sameRules ? Difference.between(result, today) : Optional.empty();
      if (!sameRules) {
        outcome.confirm(
            id,
            verdict,
            new Verification.Revised(
                revision,
                todaysRevision,
                Optional.of(today.path("verdict").asText()),
                ResultSummary.reasons(today)));
      } else if (difference.isEmpty()) {
        outcome.confirm(id, new Verification.Test(verdict, FOLLOWS));
      }
      return difference.map(words -> "does not follow from its trace: " + words);
    } catch (BadInput e) {
      if (sameRules) {
        return Optional.of("cannot be computed again: " + e.getMessage());
      }
      outcome.confirm(
          id,
          verdict,
          new Verification.Revised(
              revision, todaysRevision, Optional.empty(), List.of(String.valueOf(e.getMessage()))));
      return Optional.empty();
    }
  }

  /**
   * Reports the tests that stayed incomplete.
   *
   * @param chainsChecked whether any record that should not be missing has been reported already
   */
  void finish(boolean chainsChecked) {
    parts.forEach(
        (id, own) -> {
          RecordLine result = results.get(id);
          if (result == null) {
            outcome.note("test " + id + " has no result here yet");
          } else if (chainsChecked) {
            outcome.note("test " + id + " was not computed again: part of its trace is not here");
          } else {
            int absent = 1;
            while (own.containsKey(absent)) {
              absent++;
            }
            outcome.fault(result, "rests on trace part " + absent + ", which is missing");
          }
        });
  }
}
