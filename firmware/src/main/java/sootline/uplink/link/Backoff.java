package sootline.uplink.link;

import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;

/** The pause before another try at a connection, with jitter so that no fleet returns in a wave. */
public final class Backoff {
  /** A link that lasted this long was a good one. */
  public static final long STABLE_NANOS = TimeUnit.SECONDS.toNanos(30);

  private static final long FIRST_MS = 250;
  private static final long LONGEST_MS = 10_000;

  private Backoff() {}

  public static long nanos(int failures) {
    long longestMs = Math.min(LONGEST_MS, FIRST_MS << Math.min(failures, 16));
    return TimeUnit.MILLISECONDS.toNanos(
        ThreadLocalRandom.current().nextLong(longestMs / 2, longestMs));
  }
}
