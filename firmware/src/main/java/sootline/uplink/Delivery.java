package sootline.uplink;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.tinylog.Logger;
import sootline.store.Outbox;
import sootline.store.disk.StoreFailure;

/** Sends the outbox in order, with a window of records in flight, and resumes after a break. */
final class Delivery {
  private static final int WINDOW = 256;
  private static final int WINDOW_BYTES = 512 << 10;
  private static final long NO_REPLAY = -1;

  private final Outbox outbox;
  private final String topicPrefix;
  private final Runnable wake;
  private final Deque<InFlight> window = new ArrayDeque<>();
  private final AtomicLong replayAfter = new AtomicLong(NO_REPLAY);
  private int epoch = -1;
  private long acknowledged;
  private long sent;
  private int bytesInFlight;
  private long progressNanos;

  private record InFlight(int epoch, long position, int bytes, AtomicBoolean done) {}

  Delivery(Outbox outbox, String topicPrefix, Runnable wake) {
    this.outbox = outbox;
    this.topicPrefix = topicPrefix;
    this.wake = wake;
  }

  /** Has the stored records sent again from a seq on. Any thread may ask. */
  void replay(long fromSeq) {
    replayAfter.set(outbox.positionBefore(fromSeq));
    wake.run();
  }

  /** Forgets what was in flight on a connection that is gone; it will be sent again. */
  void restart() {
    settle();
    window.clear();
    bytesInFlight = 0;
    sent = acknowledged;
  }

  /** Takes the acknowledgements, refills the window, and says whether it sent anything. */
  boolean step(BrokerLink link) throws IOException, MqttException {
    settle();
    if (window.isEmpty()) {
      progressNanos = System.nanoTime();
      rewind();
    } else if (System.nanoTime() - progressNanos
        > TimeUnit.MILLISECONDS.toNanos(2L * link.patienceMs())) {
      throw new SocketTimeoutException("no acknowledgement");
    }
    boolean mustDrain = epoch != outbox.epoch() || replayAfter.get() != NO_REPLAY;
    if (mustDrain || window.size() > WINDOW / 2 || bytesInFlight > WINDOW_BYTES / 2) {
      return false;
    }
    long before = sent;
    try {
      for (Outbox.Entry entry : outbox.after(sent, WINDOW - window.size())) {
        if (entry.epoch() == epoch) {
          send(entry, link);
        }
      }
    } catch (StoreFailure e) {
      Logger.debug(e, "The outbox cannot be read just now");
    }
    return sent != before;
  }

  private void send(Outbox.Entry entry, BrokerLink link) throws MqttException {
    AtomicBoolean done = new AtomicBoolean();
    link.publish(
        topicPrefix + entry.type(),
        entry.payload(),
        false,
        () -> {
          done.set(true);
          wake.run();
        });
    window.add(new InFlight(entry.epoch(), entry.position(), entry.payload().length(), done));
    bytesInFlight += entry.payload().length();
    sent = entry.position();
  }

  private void settle() {
    while (!window.isEmpty() && window.getFirst().done().get()) {
      InFlight first = window.removeFirst();
      outbox.acknowledge(first.epoch(), first.position());
      acknowledged = first.position();
      bytesInFlight -= first.bytes();
      progressNanos = System.nanoTime();
    }
  }

  private void rewind() {
    if (epoch != outbox.epoch()) {
      epoch = outbox.epoch();
      acknowledged = outbox.deliveredPosition();
    }
    long replay = replayAfter.getAndSet(NO_REPLAY);
    if (replay != NO_REPLAY) {
      acknowledged = Math.min(acknowledged, replay);
    }
    sent = acknowledged;
  }
}
