package sootline.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.PublicKey;
import java.sql.SQLException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sootline.provisioning.SigningKey;
import sootline.store.disk.DataFolder;
import sootline.store.disk.Schema;
import sootline.store.disk.Sql;
import sootline.store.record.Envelope;
import sootline.store.record.Head;
import sootline.store.record.Stamp;

/** The writer's open database, and the head of its chain. */
final class Database implements AutoCloseable {
  /** A larger file is checked in the background, so that it does not hold up the start. */
  static final long CHECKED_AT_OPEN_BYTES = 16 << 20;

  private final Sql sql;
  private Envelope envelope;
  private final PublicKey publicKey;
  private Head head = Head.ofNewStream(0);
  private long delivered;
  private long commits;
  private @Nullable String newStreamCause;

  private Database(Sql sql, Envelope envelope, PublicKey publicKey) {
    this.publicKey = publicKey;
    this.sql = sql;
    this.envelope = envelope;
  }

  /**
   * Opens or makes the database. It always commits, which also syncs whatever a killed process left
   * in the page cache before any of it is published.
   *
   * @param damaged the database that was just set aside, if any
   * @param syncFailed whether a sync may have failed since the last opening
   */
  static Database open(
      DataFolder folder,
      StoreSettings settings,
      Stamp now,
      @Nullable Path damaged,
      boolean syncFailed)
      throws IOException, SQLException {
    Path file = folder.database();
    if (Files.exists(file)) {
      try (Sql look = Sql.forReading(file)) {
        Schema.version(look, file);
        if (Files.size(file) <= CHECKED_AT_OPEN_BYTES) {
          look.checkPages();
        }
      }
    }
    SigningKey key = SigningKey.loadOrCreate(folder.path());
    Database database =
        new Database(
            Sql.forWriting(file),
            new Envelope(settings.device(), settings.simulated(), key::sign),
            key.publicKey());
    try {
      database.emptyLog(syncFailed);
      database.prepare(folder, settings, now, damaged);
      return database;
    } catch (IOException | SQLException | RuntimeException | Error e) {
      database.close();
      throw e;
    }
  }

  /**
   * Writes the log's pages anew, into the database proper. Linux marks a page clean when its sync
   * fails, so it reads well until the power goes, and then cuts off every later commit in the log.
   */
  private void emptyLog(boolean needed) throws SQLException {
    boolean blocked = sql.number("PRAGMA wal_checkpoint(TRUNCATE)") != 0;
    if (blocked && needed) {
      throw new SQLException("after a disk error, another program has to stop reading first");
    }
  }

  void sealAs(boolean simulated) {
    envelope = envelope.asSimulated(simulated);
  }

  private void prepare(DataFolder folder, StoreSettings settings, Stamp now, @Nullable Path damaged)
      throws IOException, SQLException {
    sql.run("PRAGMA wal_autocheckpoint = " + Retention.logPages(settings.quotaBytes()));
    sql.run("BEGIN IMMEDIATE");
    boolean onlyRehearsed = settings.keepFormat() && Schema.version(sql, folder.database()) > 0;
    // A migration that fails on this unit's data must do so while there is still a way back.
    sql.run("SAVEPOINT migration");
    Schema.migrate(sql, folder.database());
    if (onlyRehearsed) {
      sql.run("ROLLBACK TO migration");
    }
    sql.run("RELEASE migration");
    if (sql.number("SELECT count(*) FROM head") == 0) {
      head = Head.ofNewStream(damaged == null ? 0 : Salvage.copy(damaged, sql));
      sql.run(
          "INSERT INTO head VALUES (?, ?, 0, ?, 0, 0)",
          head.position(),
          head.stream(),
          head.hash());
    }
    head = headIn(sql);
    delivered = sql.number("SELECT delivered FROM head");
    commits = sql.number("SELECT rowid FROM head");
    newStreamCause = newStreamCause(folder.lastMark(), damaged);
    Transaction transaction = new Transaction(sql, envelope, head, now);
    if (newStreamCause != null) {
      transaction.startNewStream();
    }
    commit(transaction, delivered, commits);
  }

  private @Nullable String newStreamCause(Optional<DataFolder.Mark> mark, @Nullable Path damaged)
      throws SQLException {
    if (damaged != null) {
      return "The database was corrupt and is set aside as " + damaged.getFileName();
    }
    if (sql.number("SELECT is_copy FROM head") != 0) {
      return "The database was restored from a backup";
    }
    // A mark of another stream is older than a head that has just started one, after a power cut.
    boolean wentBack =
        mark.filter(
                m -> m.stream().equals(head.stream()) ? m.seq() > head.seq() : head.position() == 0)
            .filter(m -> m.seq() > 0)
            .isPresent();
    return wentBack ? "The database has lost its newest records, or was replaced" : null;
  }

  static Head headIn(Sql sql) throws SQLException {
    return sql
        .list(
            "SELECT position, stream, seq, hash FROM head",
            row -> new Head(row.getLong(1), row.getString(2), row.getLong(3), row.getString(4)))
        .stream()
        .findFirst()
        .orElseThrow(() -> Sql.damaged("the head of the chain is gone"));
  }

  Transaction begin(Stamp now) throws SQLException {
    sql.run("BEGIN IMMEDIATE");
    return new Transaction(sql, envelope, head, now);
  }

  void commit(Transaction transaction, long deliveredPosition) throws SQLException {
    commit(transaction, deliveredPosition, commits + 1);
  }

  private void commit(Transaction transaction, long deliveredPosition, long count)
      throws SQLException {
    Head next = transaction.head();
    // Writing a row's own values back would change no page, and so sync nothing.
    sql.run("DELETE FROM head");
    sql.run(
        "INSERT INTO head (rowid, position, stream, seq, hash, delivered, is_copy)"
            + " VALUES (?, ?, ?, ?, ?, ?, 0)",
        count,
        next.position(),
        next.stream(),
        next.seq(),
        next.hash(),
        deliveredPosition);
    sql.run("COMMIT");
    head = next;
    delivered = deliveredPosition;
    commits = count;
  }

  /**
   * Counts the commits but for those of opening, so it shows one that left the head as it was. It
   * is the head's rowid, which costs the card no further page.
   */
  long commits() {
    return commits;
  }

  PublicKey publicKey() {
    return publicKey;
  }

  Sql sql() {
    return sql;
  }

  Head head() {
    return head;
  }

  /** The position up to which records were known to be delivered at the last commit. */
  long delivered() {
    return delivered;
  }

  @Nullable String newStreamCause() {
    return newStreamCause;
  }

  @Override
  public void close() {
    sql.close();
  }
}
