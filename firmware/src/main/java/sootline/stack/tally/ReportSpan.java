package sootline.stack.tally;

import java.time.Instant;
import java.util.Optional;
import sootline.input.BadInput;
import sootline.stack.Slots;

/** The whole minutes that a report covers. It holds its start, but not its end. */
public record ReportSpan(long fromS, long toS) {
  private static final int LONGEST_YEARS = 5;
  public static final long LONGEST_S = LONGEST_YEARS * 366 * 86_400L;

  /** The start of the year 9000: later than any reading, and still a time of four digits. */
  public static final long FAR_S = 221_845_392_000L;

  public ReportSpan {
    fromS = Math.floorDiv(fromS, 60) * 60;
    toS = -Math.floorDiv(-toS, 60) * 60;
    if (toS <= fromS) {
      throw new BadInput("the span ends no later than it begins; give an end after its start");
    }
    if (toS - fromS > LONGEST_S) {
      throw new BadInput(
          "the span from %s to %s is over %d years; give a shorter one, by its start and its end"
              .formatted(Instant.ofEpochSecond(fromS), Instant.ofEpochSecond(toS), LONGEST_YEARS));
    }
  }

  /** From the start of the first slot that is known to the end of the last. */
  public record Edges(long firstS, long endS) {}

  /** Those of the slots that start in a range, if any is known. */
  public static Optional<Edges> edges(StackReadings readings, long fromS, long toS) {
    long[] edges = {Long.MAX_VALUE, Long.MIN_VALUE};
    readings.each(
        fromS,
        toS,
        slots -> {
          long known = slots.known();
          if (known != 0) {
            edges[0] = Math.min(edges[0], slots.timeS(Long.numberOfTrailingZeros(known)));
            edges[1] = Math.max(edges[1], slots.timeS(64 - Long.numberOfLeadingZeros(known)));
          }
        });
    return Optional.of(new Edges(edges[0], edges[1])).filter(found -> found.firstS < found.endS);
  }

  public boolean holds(long timeS) {
    return timeS >= fromS && timeS < toS;
  }

  /** Those slots of the period from this time that are in the span, a bit each. */
  long slotsOf(long startS) {
    return below(toS - startS) & ~below(fromS - startS);
  }

  private static long below(long seconds) {
    return (1L << Math.max(0, Math.min(Slots.COUNT, seconds / Slots.SLOT_S))) - 1;
  }
}
