package sootline.store;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;
import org.tinylog.Logger;
import sootline.store.disk.DataFolder;
import sootline.store.disk.MappedIndex;
import sootline.store.disk.Reader;
import sootline.store.disk.Sql;
import sootline.store.record.Head;
import sootline.store.record.Stamp;

/** Commits batches, and gets the database open again after any failure. One thread uses it. */
final class Writer implements AutoCloseable {
  /** Free disk below this is not ours to take: the log and the system need it. */
  private static final long DISK_MARGIN_BYTES = 3 << 20;

  private StoreSettings settings;
  private final DataFolder folder;
  private final MappedIndex mapping;
  private final Outbox outbox;
  private final List<Reader> readers;
  private final Supplier<Stamp> clock;

  private @Nullable Database database;
  private @Nullable Path setAside;
  private @Nullable String newStreamCause;
  private @Nullable Attempt doubtful;
  private boolean syncFailed;
  private boolean closePending;
  private long usedBytes;
  private long roomBytes;

  /** A commit of jobs. Should it report an error, it may have reached the disk all the same. */
  private record Attempt(long commits, Head head, List<Optional<String>> problems) {
    boolean reached(Database open) {
      return open.commits() == commits && open.head().equals(head);
    }
  }

  Writer(
      StoreSettings settings,
      DataFolder folder,
      MappedIndex mapping,
      Outbox outbox,
      List<Reader> readers,
      Supplier<Stamp> clock) {
    this.settings = settings;
    this.folder = folder;
    this.mapping = mapping;
    this.outbox = outbox;
    this.readers = readers;
    this.clock = clock;
  }

  /** Takes another quota, or another word on whether the sources are simulated. */
  void change(StoreSettings next) {
    // Opening it again migrates it.
    closePending |= settings.keepFormat() && !next.keepFormat();
    settings = next;
    if (database != null) {
      database.sealAs(next.simulated());
    }
  }

  /**
   * Commits the jobs together, opening the database first if need be. After a failure, the next
   * call must begin with the same jobs.
   *
   * @return for each of the first jobs, which are now dealt with, why it was set aside if it was
   */
  List<Optional<String>> commit(List<Job> jobs) throws IOException, SQLException {
    mapping.requireSafe(outbox.head());
    if (closePending || mapping.removed()) {
      close();
    }
    try {
      Database open = open();
      Attempt attempt = doubtful;
      if (attempt == null || !attempt.reached(open)) {
        doubtful = null;
        makeRoom(open);
        attempt = apply(open, jobs);
      }
      announce(open, 0);
      folder.keepReserve();
      doubtful = null;
      return attempt.problems();
    } catch (SQLException e) {
      syncFailed |= e.getErrorCode() == SQLiteErrorCode.SQLITE_IOERR.code;
      close();
      if (Sql.isDamage(e) && setAside == null) {
        setAside(e);
        return commit(jobs);
      } else if (e.getErrorCode() == SQLiteErrorCode.SQLITE_FULL.code && folder.spendReserve()) {
        return commit(jobs);
      }
      throw e;
    }
  }

  /** Moves a damaged database out of the way; the next commit starts a new one. */
  void setAside(SQLException damage) throws IOException {
    mapping.requireSafe(outbox.head());
    close();
    setAside = folder.setAside();
    Logger.error("The database is corrupt ({}); it is now {}", damage.getMessage(), setAside);
  }

  boolean hasUnsavedDeliveries() {
    return database != null && database.delivered() != outbox.deliveredPosition();
  }

  StoreState state(@Nullable String error) {
    return new StoreState(
        outbox.head().stream(),
        error,
        usedBytes,
        settings.quotaBytes(),
        folder.freeBytes(),
        roomBytes,
        newStreamCause);
  }

  private Database open() throws IOException, SQLException {
    if (database == null) {
      folder.hold();
      database = Database.open(folder, settings, clock.get(), setAside, syncFailed);
      mapping.setMapped(true);
      setAside = null;
      syncFailed = false;
      if (database.newStreamCause() != null) {
        newStreamCause = database.newStreamCause();
      }
      // A reader that opened while there was no log would never see a change.
      readers.forEach(Reader::close);
      folder.mark(database.head());
      outbox.opened(database);
    }
    return database;
  }

  private Attempt apply(Database open, List<Job> jobs) throws SQLException {
    Transaction transaction = open.begin(clock.get());
    List<Optional<String>> problems = new ArrayList<>();
    for (Job job : jobs) {
      problems.add(job.applyTo(transaction));
    }
    Attempt attempt = new Attempt(open.commits() + 1, transaction.head(), problems);
    doubtful = attempt;
    open.commit(transaction, outbox.deliveredPosition());
    return attempt;
  }

  /** Drops records until the next commit fits both the quota and the disk. */
  private void makeRoom(Database open) throws SQLException {
    Retention retention = new Retention(settings.quotaBytes());
    long diskBytes = Retention.fileBytes(open.sql()) + folder.freeBytes() - DISK_MARGIN_BYTES;
    // Pages that the file has already can be used again on a full disk.
    long reusableBytes = Retention.fileBytes(open.sql()) - (256 << 10);
    long limit =
        Math.min(retention.limitBytes(), Math.max(diskBytes, Math.max(reusableBytes, 1 << 20)));
    usedBytes = Retention.usedBytes(open.sql());
    for (int round = 0; usedBytes > limit && round < 8; round++) {
      Transaction transaction = open.begin(clock.get());
      int undelivered = retention.dropSome(transaction, outbox.deliveredPosition());
      open.commit(transaction, outbox.deliveredPosition());
      announce(open, Math.max(0, undelivered));
      usedBytes = Retention.usedBytes(open.sql());
      if (undelivered < 0) {
        break;
      }
    }
    roomBytes = Math.min(retention.limitBytes(), diskBytes) - usedBytes;
    if (roomBytes < 2 << 20 && folder.freeBytes() > DISK_MARGIN_BYTES) {
      roomBytes += Retention.droppableBytes(open.sql(), outbox.deliveredPosition());
    }
  }

  private void announce(Database open, long droppedUndelivered) {
    folder.mark(open.head());
    outbox.committed(open.head(), droppedUndelivered);
  }

  /** Closes the database now, or before the next commit if it may not be touched. */
  @Override
  public void close() {
    closePending = !mapping.safe();
    if (closePending) {
      return;
    }
    readers.forEach(Reader::close);
    if (database != null) {
      database.close();
      database = null;
    }
    mapping.setMapped(false);
  }
}
