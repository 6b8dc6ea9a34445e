package sootline.uplink;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import sootline.provisioning.MqttSettings;

/**
 * The messages that await the broker's acknowledgement, and how fast more may follow. After a break
 * they go one at a time, which shows whether one of them was the cause.
 */
final class Flight {
  private static final int MOST_BYTES = 512 << 10;
  private static final int BREAKS_OF_A_REFUSAL = 2;

  /** Half of what AWS IoT Core takes. It discards what comes faster, unacknowledged. */
  private static final double CAREFUL_RATE_PER_S = 50;

  private final MqttSettings.Allowance allowance;
  private final LongSupplier nanos;
  private final Concession slowly;
  private final Deque<Sent> sent = new ArrayDeque<>();
  private int bytes;
  private int singly;
  private long progressNanos;
  private long nextNanos;
  private long suspectPosition = -1;
  private int breaks;

  private record Sent(Parcel parcel, AtomicBoolean done) {}

  Flight(MqttSettings.Allowance allowance, LongSupplier nanos) {
    this.allowance = allowance;
    this.nanos = nanos;
    slowly = new Concession(nanos);
    nextNanos = nanos.getAsLong();
  }

  boolean isEmpty() {
    return sent.isEmpty();
  }

  boolean hasRoom() {
    return sent.size() < (singly > 0 ? 1 : allowance.window()) && bytes < MOST_BYTES;
  }

  /** How long the rate holds the next message back. */
  long waitNanos() {
    return Math.max(0, nextNanos - nanos.getAsLong());
  }

  /** Counts a message as sent, and gives what to run at its acknowledgement, on any thread. */
  Runnable add(Parcel parcel) {
    long now = nanos.getAsLong();
    double ratePerS =
        slowly.holds() ? Math.min(CAREFUL_RATE_PER_S, allowance.ratePerS()) : allowance.ratePerS();
    nextNanos = now + Math.round(1e9 / ratePerS);
    progressNanos = sent.isEmpty() ? now : progressNanos;
    AtomicBoolean done = new AtomicBoolean();
    sent.add(new Sent(parcel, done));
    bytes += parcel.bytes();
    return () -> done.set(true);
  }

  /** Passes the acknowledged messages that have none outstanding before them. */
  void settle(Consumer<Parcel> acknowledged) {
    while (!sent.isEmpty() && sent.getFirst().done().get()) {
      Parcel parcel = sent.removeFirst().parcel();
      bytes -= parcel.bytes();
      singly = Math.max(0, singly - 1);
      progressNanos = nanos.getAsLong();
      acknowledged.accept(parcel);
    }
  }

  boolean silentFor(Duration patience) {
    return !sent.isEmpty() && nanos.getAsLong() - progressNanos > patience.toNanos();
  }

  /** The message that was alone in flight, if one was. */
  private Optional<Parcel> alone() {
    return sent.size() == 1 ? Optional.of(sent.getFirst().parcel()) : Optional.empty();
  }

  /** Forgets the messages of a broken connection, and gives the one that has proved the cause. */
  Optional<Parcel> broke(boolean timedOut) {
    Optional<Parcel> alone = alone();
    if (alone.isPresent()) {
      long position = alone.get().entry().position();
      breaks = position == suspectPosition ? breaks + 1 : 1;
      suspectPosition = position;
    } else if (timedOut && !sent.isEmpty()) {
      slowly.make("the broker left messages unacknowledged");
    }
    singly = Math.max(singly, sent.size());
    sent.clear();
    bytes = 0;
    Optional<Parcel> cause = alone.filter(parcel -> breaks >= BREAKS_OF_A_REFUSAL);
    breaks = cause.isPresent() ? 0 : breaks;
    return cause;
  }
}
