package sootline.uplink;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import sootline.store.Outbox;
import sootline.store.record.Head;
import sootline.store.record.Receipt;
import sootline.uplink.link.Topics;

/**
 * Counts as delivered what a server's receipts cover, and picks the records to send again. Receipts
 * come on any thread; all else is for the uplink's.
 */
final class Receipts {
  /** The wait before a record is sent again, if the server has later ones. */
  static final Duration AFTER_A_GAP = Duration.ofSeconds(3);

  /** The same if it has none, and so may only be behind. */
  static final Duration AFTER_SILENCE = Duration.ofSeconds(30);

  /** Mosquitto queues 1,000 messages for a subscriber, and drops the rest. */
  static final int ROUND = 512;

  private static final int BATCH = 64;
  private static final int MOST_DOUBLINGS = 4;
  private static final int ROUNDS_OF_A_REFUSAL = 3;
  private static final int MOST_COPIES = 3;
  private static final int MOST_STREAMS = 16;

  private final Outbox outbox;
  private final Topics topics;
  private final LongSupplier nanos;
  private final Map<String, Receipt> latest = new LinkedHashMap<>();
  private boolean uncounted;
  private boolean heardSinceRound;
  private long heardNanos;
  private long delivered = -1;
  private long progressNanos;
  private long roundNanos;
  private int vainRounds;
  private int vainSendings;
  private int leftInRound;
  private boolean onlyGaps;
  private long cursor;
  private long lastSentAgain;
  private int copies = 1;
  private Outbox.@Nullable Entry neverArrives;

  Receipts(Outbox outbox, Topics topics, LongSupplier nanos) {
    this.outbox = outbox;
    this.topics = topics;
    this.nanos = nanos;
    progressNanos = nanos.getAsLong();
    roundNanos = progressNanos;
  }

  /** One that names records not yet made is of an earlier life of this card, and says nothing. */
  synchronized void arrived(Receipt receipt) {
    Head head = outbox.head();
    if (receipt.stream().equals(head.stream()) && receipt.highest() > head.seq()) {
      return;
    }
    latest.remove(receipt.stream());
    latest.put(receipt.stream(), receipt);
    if (latest.size() > MOST_STREAMS) {
      latest.remove(latest.keySet().iterator().next());
    }
    uncounted = true;
    heardSinceRound = true;
    heardNanos = nanos.getAsLong();
  }

  /** The time since the last receipt, or NaN. */
  synchronized double ageS() {
    return latest.isEmpty() ? Double.NaN : (nanos.getAsLong() - heardNanos) / 1e9;
  }

  private synchronized Optional<Receipt> of(String stream) {
    return Optional.ofNullable(latest.get(stream));
  }

  private boolean covered(Outbox.Entry entry) {
    return of(entry.stream()).filter(receipt -> receipt.covers(entry.seq())).isPresent();
  }

  /** Whether the server holds a later record, so that this one is not just on its way. */
  private boolean overtaken(Outbox.Entry entry) {
    return of(entry.stream()).filter(receipt -> receipt.highest() > entry.seq()).isPresent();
  }

  private synchronized boolean takeUncounted() {
    boolean any = uncounted;
    uncounted = false;
    return any;
  }

  /** Moves the outbox's mark to the first stored record that the server lacks. */
  void count() {
    if (takeUncounted()) {
      retreat();
      boolean more = true;
      while (more) {
        List<Outbox.Entry> entries = outbox.after(outbox.deliveredPosition(), BATCH);
        List<Outbox.Entry> had = entries.stream().takeWhile(this::covered).toList();
        had.forEach(entry -> outbox.acknowledge(entry.epoch(), entry.position()));
        more = !had.isEmpty() && had.size() == entries.size();
      }
    }
    if (delivered != outbox.deliveredPosition() || outbox.queued() == 0) {
      delivered = outbox.deliveredPosition();
      progressNanos = nanos.getAsLong();
      vainRounds = 0;
      vainSendings = 0;
    }
  }

  /** A new server, or one restored from a backup, lacks what was once delivered. */
  private void retreat() {
    of(outbox.head().stream())
        .filter(receipt -> receipt.seq() < outbox.deliveredSeq())
        .flatMap(
            receipt ->
                outbox.after(outbox.positionBefore(receipt.seq() + 1), 1).stream().findFirst())
        .filter(entry -> !covered(entry))
        .ifPresent(outbox::takeBack);
  }

  /** The next records to send again, of those up to a position that the broker has taken. */
  List<Outbox.Entry> missing(long acknowledged) {
    if (leftInRound == 0) {
      beginRoundIfDue(acknowledged);
    }
    List<Outbox.Entry> again = new ArrayList<>();
    while (leftInRound > 0 && again.isEmpty()) {
      List<Outbox.Entry> entries = outbox.after(cursor, Math.min(BATCH, leftInRound));
      List<Outbox.Entry> inReach =
          entries.stream()
              .takeWhile(
                  entry -> entry.position() <= acknowledged && (!onlyGaps || overtaken(entry)))
              .toList();
      inReach.stream().filter(entry -> !covered(entry)).forEach(again::add);
      boolean ended = entries.isEmpty() || inReach.size() < entries.size();
      leftInRound = ended ? 0 : leftInRound - again.size();
      cursor = ended ? 0 : entries.get(entries.size() - 1).position();
      roundNanos = nanos.getAsLong();
    }
    again.forEach(entry -> lastSentAgain = entry.position());
    return again;
  }

  /**
   * How often in a row to send each of them. A broker deals a shared subscription's messages out in
   * turn, also to a server that is down, so a single copy may go to that one every time.
   */
  int copies() {
    return copies;
  }

  private void beginRoundIfDue(long acknowledged) {
    long waitedNanos = nanos.getAsLong() - Math.max(progressNanos, roundNanos);
    boolean allArrived = cursor > 0 && delivered >= cursor;
    if (delivered >= acknowledged
        || !heard()
        || (!allArrived && waitedNanos < patience(AFTER_A_GAP))) {
      return;
    }
    Optional<Outbox.Entry> first = outbox.after(delivered, 1).stream().findFirst();
    onlyGaps = first.filter(this::overtaken).isPresent();
    if (first.isEmpty() || (!allArrived && !onlyGaps && waitedNanos < patience(AFTER_SILENCE))) {
      return;
    }
    // After a round in vain the next goes on from its end, where a lost declaration of a gap may
    // be.
    cursor = vainRounds == 0 ? delivered : Math.max(cursor, delivered);
    if (onlyGaps && cursor == delivered && ++vainSendings > ROUNDS_OF_A_REFUSAL) {
      neverArrives = first.get();
      vainSendings = 0;
      vainRounds = 0;
    }
    vainRounds++;
    copies = lastSentAgain > delivered ? Math.min(MOST_COPIES, copies + 1) : 1;
    leftInRound = ROUND;
    synchronized (this) {
      heardSinceRound = false;
    }
  }

  private long patience(Duration first) {
    return first.toNanos() << Math.min(vainRounds, MOST_DOUBLINGS);
  }

  private synchronized boolean heard() {
    return heardSinceRound;
  }

  /** Gives, once, a record that the broker keeps acknowledging and dropping. */
  Optional<Outbox.Entry> neverArrives() {
    Optional<Outbox.Entry> entry = Optional.ofNullable(neverArrives);
    neverArrives = null;
    return entry;
  }

  Optional<String> trouble() {
    return nanos.getAsLong() - progressNanos < AFTER_SILENCE.toNanos()
        ? Optional.empty()
        : Optional.of(
            "no server confirms the records after seq %d; check that it runs and trusts this unit's key, and that the broker lets the unit publish on %s and read %s"
                .formatted(outbox.deliveredSeq(), topics.of("#"), topics.of(Topics.RECEIPT)));
  }
}
