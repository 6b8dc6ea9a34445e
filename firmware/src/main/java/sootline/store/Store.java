package sootline.store;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import sootline.input.BadInput;
import sootline.input.FileErrors;
import sootline.store.disk.DataFolder;
import sootline.store.disk.MappedIndex;
import sootline.store.disk.Reader;
import sootline.store.disk.Sql;
import sootline.store.record.Stamp;

/**
 * The queue of writes, and the one thread that commits them in order. While the disk refuses, they
 * wait in memory and are tried again; handing one in never blocks.
 */
public final class Store implements AutoCloseable {
  private static final long RETRY_MS = 1000;
  private static final int BATCH = 32;

  private final DataFolder folder;
  private final Supplier<Stamp> clock;
  private final MappedIndex mapping;
  private final Outbox outbox;
  private final History history;
  private final Writer writer;
  private final Deque<Writer.Job> waiting = new ArrayDeque<>();
  private final Thread thread = new Thread(this::work, "storage");
  private volatile StoreState state;
  private volatile @Nullable SQLException damage;
  private volatile long rounds;
  private volatile boolean closing;

  private Store(StoreSettings settings, Supplier<Stamp> clock) {
    this.folder = new DataFolder(settings.folder());
    this.clock = clock;
    this.mapping = new MappedIndex(folder);
    Reader outgoing = new Reader(folder.database(), mapping::safe, this::reportDamage);
    Reader browsing = new Reader(folder.database(), mapping::safe, this::reportDamage);
    this.outbox = new Outbox(outgoing);
    this.history = new History(browsing);
    this.writer = new Writer(settings, folder, mapping, outbox, List.of(outgoing, browsing), clock);
    this.state = writer.state("the database is not open yet");
  }

  /**
   * Opens the store. A full or read-only disk is no error here: it shows in {@link #state()}.
   *
   * @throws BadInput if the folder is another process's or user's, or a newer release wrote it
   */
  public static Store open(StoreSettings settings, Supplier<Stamp> clock) {
    Store store = new Store(settings, clock);
    try {
      store.commitFirst();
    } catch (RuntimeException e) {
      store.writer.close();
      store.folder.close();
      throw e;
    }
    store.thread.setDaemon(true);
    store.thread.start();
    store.checkLargeFileInBackground();
    return store;
  }

  private void commitFirst() {
    try {
      writer.commit(List.of());
      state = writer.state(null);
    } catch (AccessDeniedException | FileAlreadyExistsException e) {
      throw FileErrors.explain(folder.path(), e);
    } catch (IOException e) {
      if (!Files.isDirectory(folder.path())) {
        throw FileErrors.explain(folder.path(), e);
      }
      fail(e);
    } catch (SQLException e) {
      fail(e);
    }
  }

  public void submit(Write write) {
    submit(write, () -> {});
  }

  /** Hands in a write; {@code committed} runs on the storage thread once it is on the disk. */
  public void submit(Write write, Runnable committed) {
    Writer.Job job = new Writer.Job(write, clock.get(), committed);
    synchronized (waiting) {
      waiting.add(job);
      waiting.notifyAll();
    }
  }

  /** How many writes wait. Those who write without end look here first, to bound the memory. */
  public int backlog() {
    synchronized (waiting) {
      return waiting.size();
    }
  }

  /** Waits until all that was handed in is committed, and says whether it was in time. */
  public boolean flush(Duration patience) {
    CountDownLatch done = new CountDownLatch(1);
    submit(nothing -> {}, done::countDown);
    try {
      return done.await(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  public StoreState state() {
    return state;
  }

  /** Rises for as long as the storage thread is not stuck, even when the disk is full. */
  public long rounds() {
    return rounds;
  }

  public Outbox outbox() {
    return outbox;
  }

  public History history() {
    return history;
  }

  private void work() {
    try {
      boolean last = false;
      for (long round = 1; !last; round++) {
        List<Writer.Job> batch = nextBatch();
        last = closing && batch.size() < BATCH;
        last |= !commit(batch, last) && closing;
        rounds = round;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      writer.close();
      folder.close();
    }
  }

  private List<Writer.Job> nextBatch() throws InterruptedException {
    synchronized (waiting) {
      long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(RETRY_MS);
      while (!closing && (waiting.isEmpty() || !state.writable()) && System.nanoTime() < end) {
        TimeUnit.NANOSECONDS.timedWait(waiting, end - System.nanoTime());
      }
      return waiting.stream().limit(BATCH).toList();
    }
  }

  private boolean commit(List<Writer.Job> batch, boolean last) {
    try {
      SQLException found = damage;
      if (found != null) {
        writer.setAside(found);
        damage = null;
      }
      boolean due = !batch.isEmpty() || found != null || (last && writer.hasUnsavedDeliveries());
      if (due || !state.writable() || !mapping.safe()) {
        writer.commit(batch);
      }
    } catch (IOException | SQLException | RuntimeException e) {
      writer.close();
      fail(e);
      return false;
    }
    if (!state.writable()) {
      Logger.info("Records are being stored again");
    }
    state = writer.state(null);
    synchronized (waiting) {
      batch.forEach(job -> waiting.remove());
    }
    batch.forEach(job -> job.committed().run());
    return true;
  }

  private void fail(Exception cause) {
    String error =
        "Nothing can be stored in "
            + folder.path()
            + " ("
            + cause.getMessage()
            + "); free some space there, or make the disk writable";
    if (state.writable() || rounds == 0) {
      Logger.error("{}", error);
    }
    state = writer.state(error);
  }

  private void reportDamage(SQLException error) {
    damage = error;
  }

  private void checkLargeFileInBackground() {
    if (folder.database().toFile().length() <= Database.CHECKED_AT_OPEN_BYTES) {
      return;
    }
    String stream = state.stream();
    Runnable check =
        () -> {
          try (Sql sql = Sql.forReading(folder.database())) {
            sql.checkPages();
          } catch (SQLException e) {
            if (Sql.isDamage(e) && state.stream().equals(stream)) {
              reportDamage(e);
            }
          }
        };
    Thread checker = new Thread(check, "storage-check");
    checker.setDaemon(true);
    checker.start();
  }

  /** Commits what waits, if the disk allows, and lets go of the folder. */
  @Override
  public void close() {
    closing = true;
    synchronized (waiting) {
      waiting.notifyAll();
    }
    try {
      thread.join(10_000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
