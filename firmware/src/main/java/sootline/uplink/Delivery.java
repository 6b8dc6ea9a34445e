package sootline.uplink;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import sootline.provisioning.MqttSettings;
import sootline.store.Outbox;
import sootline.store.disk.StoreFailure;
import sootline.uplink.link.BrokerLink;
import sootline.uplink.link.Topics;

/** Sends the outbox in order, and resumes after a break. One thread steps it. */
final class Delivery {
  private static final int BATCH = 128;
  private static final long NO_REPLAY = -1;
  private static final long IDLE_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final Outbox outbox;
  private final Topics topics;
  private final Optional<Receipts> receipts;
  private final Runnable wake;
  private final Flight flight;
  private final Refusals refusals;
  private final Deque<Parcel> ready = new ArrayDeque<>();
  private final AtomicLong replayAfter = new AtomicLong(NO_REPLAY);
  private int epoch = -1;
  private long acknowledged;
  private long taken;

  /**
   * The first message that waits for its topic to be allowed. None after it counts as delivered.
   */
  private @Nullable Parcel held;

  private @Nullable Parcel trial;

  Delivery(
      Outbox outbox,
      Topics topics,
      MqttSettings.Allowance allowance,
      Optional<Receipts> receipts,
      LongSupplier nanos,
      Runnable wake) {
    this.outbox = outbox;
    this.topics = topics;
    this.receipts = receipts;
    this.wake = wake;
    flight = new Flight(allowance, nanos);
    refusals = new Refusals(topics, allowance.messageBytes(), nanos);
  }

  /** Has the stored records sent again from a seq on. Any thread may ask. */
  void replay(long fromSeq) {
    replayAfter.set(outbox.positionBefore(fromSeq));
    wake.run();
  }

  /** Takes the acknowledgements, and sends what it may. Returns how long it can then rest. */
  long step(BrokerLink link) throws IOException {
    settle();
    if (flight.silentFor(Duration.ofMillis(2L * link.patienceMs()))) {
      throw new SocketTimeoutException("no acknowledgement");
    }
    boolean mustDrain = epoch != outbox.epoch() || replayAfter.get() != NO_REPLAY;
    if (mustDrain && !flight.isEmpty()) {
      return IDLE_NANOS;
    } else if (mustDrain) {
      rewind();
    }
    try {
      receipts.ifPresent(Receipts::count);
      if (ready.isEmpty()) {
        refill();
      }
    } catch (StoreFailure e) {
      Logger.debug(e, "The outbox cannot be read just now");
    }
    if (ready.isEmpty()) {
      return IDLE_NANOS;
    }
    while (!ready.isEmpty() && flight.hasRoom() && flight.waitNanos() == 0) {
      send(ready.removeFirst(), link);
    }
    return flight.hasRoom() ? flight.waitNanos() : IDLE_NANOS;
  }

  private void refill() {
    if (held != null && refusals.trialIsDue()) {
      trial = new Parcel(held.entry(), held.word(), held.payload(), held.bytes(), false);
      ready.add(trial);
    }
    if (receipts.isPresent()) {
      receipts
          .get()
          .neverArrives()
          .ifPresent(entry -> refusals.cutSmaller(parcels(entry, false).get(0)));
      for (Outbox.Entry entry : receipts.get().missing(acknowledged)) {
        parcels(entry, false)
            .forEach(parcel -> ready.addAll(Collections.nCopies(receipts.get().copies(), parcel)));
      }
    }
    for (Outbox.Entry entry : outbox.after(taken, BATCH)) {
      if (entry.epoch() == epoch) {
        ready.addAll(parcels(entry, true));
        taken = entry.position();
      }
    }
  }

  private List<Parcel> parcels(Outbox.Entry entry, boolean inTurn) {
    return Parcel.of(entry, refusals.mostBytes(), inTurn);
  }

  private void send(Parcel parcel, BrokerLink link) throws IOException {
    Runnable done = flight.add(parcel);
    if (refusals.bars(parcel) && !parcel.equals(trial)) {
      held = held == null ? parcel : held;
      done.run();
      wake.run();
      return;
    }
    link.publish(
        topics.of(parcel.word()),
        parcel.payload(),
        false,
        () -> {
          done.run();
          wake.run();
        });
  }

  /** Counts what the broker has acknowledged. */
  void settle() {
    flight.settle(
        parcel -> {
          long position = parcel.entry().position();
          if (parcel.equals(trial)) {
            trial = null;
            refusals.liftBars();
            replayAfter.set(outbox.deliveredPosition());
          } else if (parcel.completes()) {
            acknowledged = position;
            if (receipts.isEmpty() && (held == null || position < held.entry().position())) {
              outbox.acknowledge(parcel.entry().epoch(), position);
            }
          }
        });
  }

  /**
   * Forgets what was in flight on a connection that is gone; it will be sent again.
   *
   * @return whether a message has proved to be the cause
   */
  boolean broke(boolean timedOut) {
    settle();
    Optional<Parcel> cause = flight.broke(timedOut);
    cause.ifPresent(refusals::hungUpOn);
    ready.clear();
    trial = null;
    taken = acknowledged;
    return cause.isPresent();
  }

  private void rewind() {
    if (epoch != outbox.epoch()) {
      epoch = outbox.epoch();
      acknowledged = outbox.deliveredPosition();
      held = null;
    }
    long replay = replayAfter.getAndSet(NO_REPLAY);
    if (replay != NO_REPLAY) {
      acknowledged = Math.min(acknowledged, replay);
    }
    if (held != null && acknowledged <= outbox.deliveredPosition()) {
      held = null;
    }
    ready.clear();
    taken = acknowledged;
  }

  /** What keeps records from arriving as they should, with the cures. */
  Stream<String> troubles() {
    return Stream.concat(refusals.troubles(), receipts.flatMap(Receipts::trouble).stream());
  }
}
