package sootline.evidence;

import com.fasterxml.jackson.databind.JsonNode;
import sootline.smoke.Trace;

/** One signed result, computed again from its trace as {@code verify} would. */
public record Recomputation(Standing standing, String words) {

  /** What the verdict is worth. */
  public enum Standing {
    /** It follows from its trace. */
    CONFIRMED,
    /**
     * It is of other rules, so only its verdict could be compared; or the unit could not judge it.
     */
    AUTHENTIC,
    /** It is authentic, but today's rules give another verdict or refuse its sheet. */
    REVISED,
    DIFFERS
  }

  /** {@code result} is a record's {@code data}. */
  public static Recomputation of(JsonNode result, Trace trace) {
    Verification outcome = new Verification();
    String verdict = result.path("verdict").asText();
    return new Rejudge(outcome)
        .fault(result, trace)
        .map(problem -> new Recomputation(Standing.DIFFERS, verdict + " " + problem))
        .orElseGet(
            () -> {
              String words = outcome.standingOf(result.path("test_id").asText());
              Standing otherwise = outcome.verdictsStand() ? Standing.AUTHENTIC : Standing.REVISED;
              return new Recomputation(
                  words.equals(Rejudge.FOLLOWS) ? Standing.CONFIRMED : otherwise,
                  verdict + " " + words);
            });
  }
}
