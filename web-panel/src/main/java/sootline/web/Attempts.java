package sootline.web;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.LongSupplier;

/** Limits password guesses, for each address and for all together, over a sliding window. */
final class Attempts {
  static final Duration WINDOW = Duration.ofMinutes(5);
  static final int PER_ADDRESS = 5;
  static final int IN_ALL = 50;

  private record Attempt(String address, long atNs) {}

  private final Deque<Attempt> recent = new ArrayDeque<>();
  private final LongSupplier nanos;

  Attempts(LongSupplier nanos) {
    this.nanos = nanos;
  }

  /**
   * Counts an attempt before it is tried, so that parallel guesses gain nothing.
   *
   * @return 0 if it may go ahead, else the seconds to wait
   */
  synchronized long begin(String address) {
    long now = nanos.getAsLong();
    recent.removeIf(attempt -> now - attempt.atNs >= WINDOW.toNanos());
    List<Attempt> own = recent.stream().filter(attempt -> attempt.address.equals(address)).toList();
    if (own.size() < PER_ADDRESS && recent.size() < IN_ALL) {
      recent.add(new Attempt(address, now));
      return 0;
    }
    Attempt oldest = own.size() >= PER_ADDRESS ? own.get(0) : recent.getFirst();
    return Math.max(1, WINDOW.minusNanos(now - oldest.atNs).toSeconds());
  }

  synchronized void succeeded(String address) {
    recent.removeIf(attempt -> attempt.address.equals(address));
  }
}
