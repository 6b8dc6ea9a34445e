package sootline.store;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import sootline.input.BadInput;
import sootline.input.FileErrors;
import sootline.store.disk.DataFolder;
import sootline.store.disk.MappedIndex;
import sootline.store.disk.Reader;
import sootline.store.record.Stamp;

/**
 * The one thread that commits writes in order. While the disk refuses, they wait in memory and are
 * tried again; handing one in never blocks.
 */
public final class Store implements AutoCloseable {

  private static final Duration CHANGE_PATIENCE = Duration.ofSeconds(3);

  private final DataFolder folder;
  private final Supplier<Stamp> clock;
  private final MappedIndex mapping;
  private final Outbox outbox;
  private final History history;
  private final Writer writer;
  private final WriteQueue queue = new WriteQueue();
  private final Thread thread = new Thread(this::work, "storage");

  @SuppressWarnings("ThreadLocalUsage") // One store must not follow another's writes.
  private final ThreadLocal<List<CompletableFuture<Optional<String>>>> followed =
      new ThreadLocal<>();

  private volatile StoreSettings settings;
  private volatile StoreState state;
  private volatile @Nullable SQLException damage;
  private volatile long rounds;

  private Store(StoreSettings settings, Supplier<Stamp> clock) {
    this.settings = settings;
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
    PageCheck.startIfLarge(
        store.folder.database(), () -> store.state.stream(), store::reportDamage);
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

  public void submit(Write write, Runnable committed) {
    submit(write, committed, why -> {});
  }

  /**
   * Hands in a write. Just one of the two callbacks runs, once, on the storage thread if that has
   * not ended. While the disk refuses, neither does.
   *
   * @param committed runs once the write is on the disk
   * @param notStored takes the cause and cure, if the write threw or the store closed without it
   */
  public void submit(Write write, Runnable committed, Consumer<String> notStored) {
    CompletableFuture<Optional<String>> outcome = new CompletableFuture<>();
    Optional.ofNullable(followed.get()).ifPresent(outcomes -> outcomes.add(outcome));
    queue.add(
        new Job(
            write,
            clock.get(),
            problem -> {
              try {
                problem.ifPresentOrElse(notStored, committed);
              } finally {
                outcome.complete(problem);
              }
            }));
  }

  /**
   * Runs an action, and follows the writes that it hands in on this thread.
   *
   * @return why one of them was not stored, or nothing once all are
   */
  public CompletableFuture<Optional<String>> outcomeOf(Runnable action) {
    List<CompletableFuture<Optional<String>>> outcomes = new ArrayList<>();
    followed.set(outcomes);
    try {
      action.run();
    } finally {
      followed.remove();
    }
    return outcomes.stream()
        .reduce((all, next) -> all.thenCombine(next, (first, second) -> first.or(() -> second)))
        .orElse(CompletableFuture.completedFuture(Optional.empty()));
  }

  /** How many writes wait. Those who write without end look here first, to bound the memory. */
  public int backlog() {
    return queue.size();
  }

  /**
   * Waits until all that was handed in is committed or set aside, and says whether it was in time.
   */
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

  /**
   * Takes other settings for the same folder. What was handed in before is stored under the old
   * ones.
   */
  public void change(StoreSettings next) {
    if (!next.equals(settings)) {
      // A batch has one envelope.
      flush(CHANGE_PATIENCE);
      settings = next;
      flush(CHANGE_PATIENCE);
    }
  }

  /** Refuses a quota that records would have to be dropped for. */
  public void requireRoomIn(long quotaBytes) {
    if (new Retention(quotaBytes).limitBytes() < state.usedBytes()) {
      throw new BadInput(
          "the records take %d MB already, and some would be dropped to fit; give them more room"
              .formatted(1 + (state.usedBytes() >> 20)));
    }
  }

  public StoreState state() {
    return state;
  }

  /**
   * Rises for as long as the storage thread is neither stuck nor faulty, even when the disk is
   * full.
   */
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
      boolean done = false;
      while (!done) {
        boolean last = queue.closing();
        boolean committed = commit(queue.nextBatch(state.writable()), last);
        done = last && (!committed || backlog() == 0);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      queue.stop();
      writer.close();
      folder.close();
    }
  }

  private boolean commit(List<Job> batch, boolean last) {
    List<Optional<String>> problems = List.of();
    try {
      writer.change(settings);
      SQLException found = damage;
      if (found != null) {
        writer.setAside(found);
        damage = null;
      }
      boolean due = !batch.isEmpty() || found != null || (last && writer.hasUnsavedDeliveries());
      if (due || !state.writable() || !mapping.safe()) {
        problems = writer.commit(batch);
      }
    } catch (IOException | SQLException | BadInput e) {
      writer.close();
      fail(e);
      rounds = Math.incrementExact(rounds);
      return false;
    } catch (RuntimeException | Error e) {
      // This round does not count, so a fault that lasts has the watchdog restart the unit.
      writer.close();
      failByOurFault(e);
      return false;
    }
    if (!state.writable()) {
      Logger.info("Records are being stored again");
    }
    state = writer.state(null);
    queue.settle(problems);
    rounds = Math.incrementExact(rounds);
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

  private void failByOurFault(Throwable cause) {
    String error =
        "Nothing can be stored, by a fault of ours ("
            + cause
            + "); restart the unit, and please report it with its log";
    if (!error.equals(state.error())) {
      Logger.error(cause, "{}", error);
    }
    state = writer.state(error);
  }

  private void reportDamage(SQLException error) {
    damage = error;
  }

  /** Commits what waits, if the disk allows, and lets go of the folder. A loss is logged. */
  @Override
  public void close() {
    queue.beginClosing();
    try {
      thread.join(10_000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (backlog() > 0) {
      Logger.error(
          "Up to {} writes are lost. {}",
          backlog(),
          state.writable() ? "The disk did not answer in time; check it" : state.error());
    }
  }
}
