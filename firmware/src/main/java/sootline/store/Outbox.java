package sootline.store;

import java.security.PublicKey;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sootline.input.BadInput;
import sootline.provisioning.Announced;
import sootline.store.disk.Reader;
import sootline.store.disk.Sql;
import sootline.store.record.Envelope;
import sootline.store.record.Head;
import sootline.store.record.RecordType;

/** The committed records in order, and how far they are delivered. */
public final class Outbox {
  private static final int BATCH_BYTES = 256 << 10;

  private final Reader reader;
  private Head head = new Head(0, "", 0, Head.NO_HASH);
  private long delivered;
  private long queued;
  private int epoch;
  private Optional<String> fingerprint = Optional.empty();
  private Optional<PublicKey> publicKey = Optional.empty();
  private Runnable listener = () -> {};

  /**
   * A record to publish.
   *
   * @param epoch changes when the stream does, after which positions mean other records
   */
  public record Entry(
      int epoch, long position, String stream, long seq, String type, String payload) {}

  Outbox(Reader reader) {
    this.reader = reader;
  }

  /** Sets what runs, on the storage thread, after each commit. */
  public synchronized void onCommit(Runnable next) {
    listener = next;
  }

  /** The next records after a position, at most {@code limit} of them. */
  public List<Entry> after(long position, int limit) {
    long last;
    int now;
    synchronized (this) {
      last = head.position();
      now = epoch;
    }
    return position >= last ? List.of() : reader.read(sql -> read(sql, now, position, last, limit));
  }

  private static List<Entry> read(Sql sql, int epoch, long after, long last, int limit)
      throws SQLException {
    List<Entry> entries = new ArrayList<>();
    int[] bytes = {0};
    sql.each(
        "SELECT position, type, payload FROM records WHERE position > ? AND position <= ? LIMIT ?",
        row -> {
          String payload = row.getString(3);
          if (payload == null || !Envelope.intact(payload)) {
            throw Sql.damaged("the record at position " + row.getLong(1) + " has lost its hash");
          }
          Head head = Envelope.headOf(row.getLong(1), payload);
          entries.add(
              new Entry(
                  epoch, head.position(), head.stream(), head.seq(), row.getString(2), payload));
          bytes[0] += payload.length();
          return bytes[0] < BATCH_BYTES;
        },
        after,
        last,
        limit);
    return entries;
  }

  /** Notes that this record and all before it are delivered. The next commit saves that. */
  public synchronized void acknowledge(int entryEpoch, long position) {
    if (entryEpoch == epoch && position > delivered) {
      delivered = position;
      queued--;
    }
  }

  /** Counts this record and all after it as undelivered again. */
  public void takeBack(Entry entry) {
    long before = entry.position() - 1;
    long until = deliveredPosition();
    if (before < until) {
      long count = reader.read(sql -> count(sql, before, until));
      synchronized (this) {
        if (entry.epoch() == epoch) {
          queued = queued() + count;
          delivered = before;
        }
      }
    }
  }

  private static long count(Sql sql, long after, long last) throws SQLException {
    return sql.number(
        "SELECT count(*) FROM records INDEXED BY records_by_type WHERE position > ? AND position <= ? AND type IN "
            + Stream.of(RecordType.values())
                .map(RecordType::word)
                .collect(Collectors.joining("', '", "('", "')")),
        after,
        last);
  }

  /** The key that the records are checked with, once the database has opened. */
  public synchronized Optional<PublicKey> publicKey() {
    return publicKey;
  }

  public synchronized Optional<String> fingerprint() {
    return fingerprint;
  }

  public synchronized int epoch() {
    return epoch;
  }

  public synchronized long deliveredPosition() {
    return delivered;
  }

  /** The seq of the newest record of the present stream that is delivered. */
  public synchronized long deliveredSeq() {
    return Math.max(0, head.seq() - (head.position() - delivered));
  }

  public synchronized Head head() {
    return head;
  }

  /** The count of undelivered records. */
  public synchronized long queued() {
    // A record that was dropped while in flight is taken off twice.
    return delivered >= head.position() ? 0 : Math.max(1, queued);
  }

  /** The position just before a seq of the present stream. */
  public synchronized long positionBefore(long seq) {
    if (seq < 1 || seq > head.seq()) {
      throw new BadInput("replay: from_seq is " + seq + "; give 1 to " + head.seq());
    }
    return head.position() - head.seq() + seq - 1;
  }

  /** Starts from what a database holds. Within one stream, what is known delivered stays so. */
  void opened(Database database) throws SQLException {
    Optional<Long> known;
    synchronized (this) {
      known = Optional.of(delivered).filter(d -> head.stream().equals(database.head().stream()));
    }
    long from = known.orElse(database.delivered());
    long count = count(database.sql(), from, Long.MAX_VALUE);
    synchronized (this) {
      epoch += known.isPresent() ? 0 : 1;
      delivered = known.isPresent() ? delivered : from;
      head = database.head();
      queued = count;
      fingerprint = Optional.of(Announced.fingerprint(database.publicKey()));
      publicKey = Optional.of(database.publicKey());
    }
  }

  void committed(Head next, long droppedUndelivered) {
    Runnable told;
    synchronized (this) {
      queued = queued() + next.position() - head.position() - droppedUndelivered;
      head = next;
      told = listener;
    }
    told.run();
  }
}
