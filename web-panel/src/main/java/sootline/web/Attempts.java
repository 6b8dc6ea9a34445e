package sootline.web;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.LongSupplier;

/** Limits password guesses, for each sender and for all together, over a sliding window. */
final class Attempts {
  private record Attempt(String sender, long atNs) {}

  private final Deque<Attempt> recent = new ArrayDeque<>();
  private final Duration window;
  private final int each;
  private final int inAll;
  private final LongSupplier nanos;

  Attempts(Duration window, int each, int inAll, LongSupplier nanos) {
    this.window = window;
    this.each = each;
    this.inAll = inAll;
    this.nanos = nanos;
  }

  /** The seconds until this sender has a guess of its own again; 0 if it has one now. */
  long ownWaitS(String sender) {
    long now = nanos.getAsLong();
    recent.removeIf(attempt -> now - attempt.atNs >= window.toNanos());
    List<Attempt> own = recent.stream().filter(attempt -> attempt.sender.equals(sender)).toList();
    return own.size() < each ? 0 : untilForgottenS(own.get(0));
  }

  /** The same, with the limit on all senders together. */
  long waitS(String sender) {
    long ownS = ownWaitS(sender);
    return ownS > 0 || recent.size() < inAll ? ownS : untilForgottenS(recent.getFirst());
  }

  void count(String sender) {
    recent.add(new Attempt(sender, nanos.getAsLong()));
  }

  void forget(String sender) {
    recent.removeIf(attempt -> attempt.sender.equals(sender));
  }

  private long untilForgottenS(Attempt attempt) {
    return Math.max(1, window.minusNanos(nanos.getAsLong() - attempt.atNs).toSeconds());
  }
}
