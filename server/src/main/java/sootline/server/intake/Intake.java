package sootline.server.intake;

import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tinylog.Logger;
import sootline.server.data.Chore;
import sootline.server.data.Counters;
import sootline.server.data.FleetDatabase;
import sootline.store.disk.StoreFailure;
import sootline.uplink.link.BrokerLink;

/** Commits messages in batches, and acknowledges each only after its commit. */
public final class Intake implements AutoCloseable {
  private static final int BATCH = 500;
  private static final int MOST_QUEUED_BYTES = 4 << 20;
  private static final int LEAST_COST_BYTES = 1024;

  private final FleetDatabase database;
  private final Counters counters;
  private final Clock clock;
  private final KeyRing keys = new KeyRing();
  private final Receipting receipts;
  private final BlockingQueue<Queued> queue = new LinkedBlockingQueue<>();
  private final Semaphore room = new Semaphore(MOST_QUEUED_BYTES);
  private final Deque<Queued> inHand = new ArrayDeque<>();
  private final Chore chore = new Chore("intake", Duration.ofSeconds(1), this::step);
  private int singly;

  private record Queued(Letter letter, int costBytes, Runnable acknowledge) {}

  @FunctionalInterface
  private interface Work {
    void run(Sorting sorting) throws SQLException;
  }

  public Intake(FleetDatabase database, Counters counters, Clock clock) {
    this.database = database;
    this.counters = counters;
    this.clock = clock;
    receipts = new Receipting(database);
    chore.start();
  }

  /** Takes a message. While the database is behind, this waits, and so does the broker. */
  public void accept(BrokerLink.Arrival message) {
    int cost = Math.max(LEAST_COST_BYTES, message.payload().length);
    try {
      room.acquire(cost);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return;
    }
    queue.add(
        new Queued(
            Letter.of(message.topic(), message.payload(), message.retained(), keys),
            cost,
            message.acknowledge()));
    chore.nudge();
  }

  /** Passes a receipt for each stream that was heard of since the last call, with its topic. */
  public void sendReceipts(BiConsumer<String, String> to) {
    receipts.send(to);
  }

  /** Tries some waiting lines of units whose keys have changed, and says whether there were any. */
  public boolean retryWaiting() {
    List<String> devices =
        database.read(
            sql ->
                sql.list(
                    """
                    SELECT device FROM units WHERE waiting_bytes > 0 AND EXISTS
                      (SELECT 1 FROM waiting WHERE waiting.device = units.device AND waiting.trust < units.trust) LIMIT 8
                    """,
                    row -> row.getString(1)));
    devices.forEach(device -> commit(Stream.of(device), sorting -> sorting.takeWaiting(device)));
    return !devices.isEmpty();
  }

  /** Drops some lines that have waited since before a time, and says whether there were any. */
  public boolean expireWaiting(long beforeMs) {
    List<String> devices =
        database.read(
            sql ->
                sql.list(
                    "SELECT DISTINCT device FROM waiting WHERE received_ms < ? LIMIT 8",
                    row -> row.getString(1),
                    beforeMs));
    devices.forEach(
        device -> commit(Stream.of(device), sorting -> sorting.expireWaiting(device, beforeMs)));
    return !devices.isEmpty();
  }

  /**
   * A batch that the database refuses is tried again. One that has a bad message is taken apart.
   */
  private boolean step() {
    if (inHand.isEmpty()) {
      queue.drainTo(inHand, BATCH);
    }
    List<Queued> batch = inHand.stream().limit(singly > 0 ? 1 : BATCH).toList();
    if (batch.isEmpty()) {
      return false;
    }
    try {
      commit(
          batch.stream().flatMap(each -> Sorting.deviceOf(each.letter).stream()),
          sorting -> {
            for (Queued each : batch) {
              sorting.take(each.letter);
            }
          });
    } catch (RuntimeException e) {
      if (e instanceof StoreFailure failure && !database.blamesValues(failure)) {
        throw e;
      } else if (batch.size() > 1) {
        singly = batch.size();
        return true;
      }
      Logger.error(
          e,
          "A message of {} could not be stored",
          Sorting.deviceOf(batch.get(0).letter).orElse("?"));
      counters.add(Counters.Fate.MALFORMED);
    }
    singly = Math.max(0, singly - 1);
    for (Queued each : batch) {
      inHand.remove();
      each.acknowledge.run();
      room.release(each.costBytes);
    }
    return true;
  }

  private void commit(Stream<String> devices, Work work) {
    SortedSet<String> sorted = devices.collect(Collectors.toCollection(TreeSet::new));
    Sorting.Sorted outcome =
        database.write(
            sql -> {
              Sorting sorting = new Sorting(sql, database, keys, sorted, clock.millis());
              work.run(sorting);
              return sorting.finish();
            });
    outcome.fates().forEach(counters::add);
    receipts.owe(outcome.streams());
  }

  @Override
  public void close() {
    chore.close();
  }
}
