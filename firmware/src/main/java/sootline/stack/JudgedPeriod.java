package sootline.stack;

/**
 * What a period came to. Sets of slots are masks, with a bit for each.
 *
 * @param counted the slots of its operating minutes
 * @param excess those of them that are reported as excess
 * @param meanPct over the smoke that its operating minutes have; NaN if they have none
 * @param sizePct what is held against the limit: the rounded mean, or else the highest slot
 * @param points its slots with a good reading
 * @param lack what most of its other slots are
 * @param doubtful over the limit and no excess, where a gap may be the only reason
 */
public record JudgedPeriod(
    long startS,
    Standing standing,
    long counted,
    long excess,
    double meanPct,
    double sizePct,
    int points,
    Slots.Quality lack,
    boolean doubtful) {

  /** All but a stopped period and downtime are valid time. */
  public enum Standing {
    STOPPED,
    VALID,
    /** Over the limit, within the hour's allowance. */
    LET_OFF,
    EXCESS,
    DOWNTIME
  }

  public static long seconds(long mask) {
    return (long) Long.bitCount(mask) * Slots.SLOT_S;
  }
}
