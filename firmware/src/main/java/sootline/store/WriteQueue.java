package sootline.store;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** The writes that wait for the disk, in order. Each stays here until it has been committed. */
final class WriteQueue {
  private static final long ROUND_MS = 1000;
  private static final int BATCH = 32;
  private static final Optional<String> STOPPED =
      Optional.of("The unit stopped before the disk took the write; look for it after the restart");

  private final Deque<Job> waiting = new ArrayDeque<>();
  private boolean closing;
  private boolean stopped;

  /** Never blocks. Once the queue has stopped, the sender is told so at once. */
  void add(Job job) {
    if (!offer(job)) {
      job.tellSender(STOPPED);
    }
  }

  private synchronized boolean offer(Job job) {
    if (!stopped) {
      waiting.add(job);
      notifyAll();
    }
    return !stopped;
  }

  synchronized int size() {
    return waiting.size();
  }

  /**
   * The oldest writes, as soon as there are any, or none after a round. A disk that refuses is left
   * alone for the whole round.
   */
  synchronized List<Job> nextBatch(boolean writable) throws InterruptedException {
    long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(ROUND_MS);
    while (!closing && (waiting.isEmpty() || !writable) && System.nanoTime() < end) {
      TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
    }
    return waiting.stream().limit(BATCH).toList();
  }

  /** Takes the oldest writes out, one for each outcome, and then tells their senders. */
  void settle(List<Optional<String>> problems) {
    List<Job> settled;
    synchronized (this) {
      settled = problems.stream().map(problem -> waiting.remove()).toList();
    }
    for (int i = 0; i < settled.size(); i++) {
      settled.get(i).tellSender(problems.get(i));
    }
  }

  /** From now on no batch is waited for. */
  synchronized void beginClosing() {
    closing = true;
    notifyAll();
  }

  synchronized boolean closing() {
    return closing;
  }

  /** Tells the senders of what is left that it was not stored. It still counts in the size. */
  void stop() {
    List<Job> left;
    synchronized (this) {
      stopped = true;
      left = List.copyOf(waiting);
    }
    left.forEach(job -> job.tellSender(STOPPED));
  }
}
