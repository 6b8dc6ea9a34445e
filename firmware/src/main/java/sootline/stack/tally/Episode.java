package sootline.stack.tally;

import java.util.List;
import sootline.stack.Cause;
import sootline.stack.Explanation;

/**
 * Periods on end that a report lists as one, as they share a kind and an explanation.
 *
 * @param seconds the time that counts, which may be less than that from start to end
 * @param sizesPct each period's figure; none for downtime
 */
public record Episode(
    Kind kind,
    long startS,
    long endS,
    long seconds,
    List<Double> sizesPct,
    Explanation explanation) {

  /** What is listed. */
  public enum Kind {
    EXCESS,
    DOWNTIME,
    /** Over the limit, but not counted as excess, perhaps only because readings are missing. */
    UNCOUNTED,
    /** Time with no record, in which a person says that the source stood still. */
    NOT_OPERATING
  }

  public double highestPct() {
    return sizesPct.stream().mapToDouble(pct -> pct).max().orElse(Double.NaN);
  }

  /** Whether a person has yet to explain it. The unit's own checks need no explaining. */
  public boolean open() {
    return (kind == Kind.EXCESS || kind == Kind.DOWNTIME)
        && explanation.by().isEmpty()
        && explanation.cause() != Cause.QUALITY_ASSURANCE;
  }
}
