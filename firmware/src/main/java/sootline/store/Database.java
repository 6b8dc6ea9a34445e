package sootline.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
  private final Envelope envelope;
  private Head head = Head.ofNewStream(0);
  private long delivered;
  private @Nullable String newStreamCause;

  private Database(Sql sql, Envelope envelope) {
    this.sql = sql;
    this.envelope = envelope;
  }

  /**
   * Opens or makes the database. It always commits, which also syncs whatever a killed process left
   * in the page cache before any of it is published.
   *
   * @param damaged the database that was just set aside, if any
   */
  static Database open(DataFolder folder, StoreSettings settings, Stamp now, @Nullable Path damaged)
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
            Sql.forWriting(file), new Envelope(settings.device(), settings.simulated(), key::sign));
    try {
      database.prepare(folder, settings, now, damaged);
      return database;
    } catch (IOException | SQLException | RuntimeException e) {
      database.close();
      throw e;
    }
  }

  private void prepare(DataFolder folder, StoreSettings settings, Stamp now, @Nullable Path damaged)
      throws IOException, SQLException {
    sql.run("PRAGMA wal_autocheckpoint = " + Retention.logPages(settings.quotaBytes()));
    sql.run("BEGIN IMMEDIATE");
    Schema.migrate(sql, folder.database());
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
    newStreamCause = newStreamCause(folder.lastMark(), damaged);
    Transaction transaction = new Transaction(sql, envelope, head, now);
    if (newStreamCause != null) {
      transaction.startNewStream();
    }
    commit(transaction, delivered);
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
    Head next = transaction.head();
    // Writing a row's own values back would change no page, and so sync nothing.
    sql.run("DELETE FROM head");
    sql.run(
        "INSERT INTO head VALUES (?, ?, ?, ?, ?, 0)",
        next.position(),
        next.stream(),
        next.seq(),
        next.hash(),
        deliveredPosition);
    sql.run("COMMIT");
    head = next;
    delivered = deliveredPosition;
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
