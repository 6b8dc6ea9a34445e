package sootline.server.data;

import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;
import sootline.input.BadInput;
import sootline.store.disk.Sql;
import sootline.store.disk.StoreFailure;

/**
 * One writing connection that threads take turns on, and a few for reading. Each opens again after
 * an error.
 */
public final class FleetDatabase implements AutoCloseable {
  private static final String POSTGRES = "jdbc:postgresql:";
  private static final int MOST_READERS = 4;
  private static final int PATIENCE_S = 60;

  private final Path file;
  private final Optional<String> url;
  private final ReentrantLock writing = new ReentrantLock(true);
  private final Semaphore reading = new Semaphore(MOST_READERS, true);
  private final Deque<Sql> idleReaders = new ConcurrentLinkedDeque<>();
  private @Nullable Sql writer;
  private volatile @Nullable String error;
  private volatile boolean closed;

  /** Work with a connection. */
  @FunctionalInterface
  public interface Job<T> {
    T run(Sql sql) throws SQLException;
  }

  /** The same, with no outcome. */
  @FunctionalInterface
  public interface Change {
    void run(Sql sql) throws SQLException;
  }

  /** Opens PostgreSQL at a JDBC address, or else SQLite in a file, and migrates it. */
  public FleetDatabase(Path file, Optional<String> url) {
    if (url.filter(given -> !given.startsWith(POSTGRES)).isPresent()) {
      throw new BadInput(
          "--database is not PostgreSQL's; write it as jdbc:postgresql://HOST/NAME?user=USER, or leave it out for SQLite");
    }
    this.file = file;
    this.url = url;
    try {
      change(sql -> FleetSchema.migrate(sql, isShared(), name()));
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Whether other servers may be using it too. */
  public boolean isShared() {
    return url.isPresent();
  }

  /** For messages. It leaves out the query, which may hold a password. */
  public String name() {
    return url.map(text -> text.replaceFirst("\\?.*", "").replaceFirst("//[^/]*@", "//"))
        .orElse(file.toString());
  }

  /** Why the last write failed, with the cure. */
  public Optional<String> error() {
    return Optional.ofNullable(error);
  }

  /** Ends a query that must keep other servers from its rows until the commit. */
  public String forUpdate() {
    return isShared() ? " FOR UPDATE" : "";
  }

  /** So many question marks, in brackets. */
  public static String list(Collection<?> values) {
    return "(" + String.join(",", Collections.nCopies(values.size(), "?")) + ")";
  }

  /** Text from a unit, bounded, and without the characters that a database or a log would mind. */
  public static String plain(String text, int mostCharacters) {
    return text.substring(0, Math.min(text.length(), mostCharacters))
        .replaceAll("[\\p{Cc}\\p{Cs}]", " ");
  }

  public void change(Change change) {
    write(
        sql -> {
          change.run(sql);
          return true;
        });
  }

  /**
   * Runs one transaction, and returns once the disk has it.
   *
   * @throws StoreFailure if the database refuses; the commit may have been made all the same
   */
  public <T> T write(Job<T> job) {
    writing.lock();
    boolean committed = false;
    try {
      if (writer == null) {
        writer = connect(true);
      }
      writer.run(isShared() ? "BEGIN" : "BEGIN IMMEDIATE");
      T outcome = job.run(writer);
      writer.run("COMMIT");
      committed = true;
      error = null;
      return outcome;
    } catch (SQLException e) {
      StoreFailure failure = failure(e);
      error = failure.getMessage();
      throw failure;
    } finally {
      if (!committed && writer != null) {
        writer.close();
        writer = null;
      }
      writing.unlock();
    }
  }

  /** Runs some short reads. */
  public <T> T read(Job<T> job) {
    reading.acquireUninterruptibly();
    Sql sql = idleReaders.poll();
    try {
      sql = sql == null ? connect(false) : sql;
      T outcome = job.run(sql);
      idleReaders.push(sql);
      sql = null;
      return outcome;
    } catch (SQLException e) {
      closeReaders();
      throw failure(e);
    } finally {
      if (sql != null) {
        sql.close();
      }
      reading.release();
    }
  }

  /** Whether a failure lies in the values that were written, so that trying again cannot help. */
  public boolean blamesValues(StoreFailure failure) {
    return failure.getCause() instanceof SQLException cause
        && (isShared()
            ? String.valueOf(cause.getSQLState()).matches("(22|54).*")
            : cause.getErrorCode() == SQLiteErrorCode.SQLITE_TOOBIG.code);
  }

  private Sql connect(boolean forWriting) throws SQLException {
    if (closed) {
      throw new SQLException("the server is stopping");
    }
    if (url.isPresent()) {
      Properties settings = new Properties();
      settings.setProperty("ApplicationName", "sootline-server");
      settings.setProperty("socketTimeout", String.valueOf(5 * PATIENCE_S));
      settings.setProperty("reWriteBatchedInserts", "true");
      Sql sql = new Sql(DriverManager.getConnection(url.get(), settings));
      // A server that freezes in a transaction must not hold the others up for ever.
      return prepared(
          sql,
          "SET synchronous_commit = on",
          "SET idle_in_transaction_session_timeout = " + PATIENCE_S * 1000,
          "SET jit = off");
    }
    // Emptying the log writes again any page whose sync has failed.
    return forWriting
        ? prepared(
            Sql.forWriting(file),
            "PRAGMA cache_size = -16000",
            "PRAGMA wal_autocheckpoint = 8000",
            "PRAGMA journal_size_limit = 67108864",
            "PRAGMA wal_checkpoint(TRUNCATE)")
        : prepared(Sql.forWriting(file), "PRAGMA query_only = true", "PRAGMA cache_size = -4000");
  }

  private static Sql prepared(Sql sql, String... statements) throws SQLException {
    try {
      for (String statement : statements) {
        sql.run(statement);
      }
      return sql;
    } catch (SQLException e) {
      sql.close();
      throw e;
    }
  }

  private StoreFailure failure(SQLException cause) {
    SQLException first = Objects.requireNonNullElse(cause.getNextException(), cause);
    String words =
        plain(String.valueOf(first.getMessage()).replace(url.orElse(name()), name()), 300);
    String cure =
        isShared()
            ? "check --database, and that PostgreSQL runs and has room"
            : "check the disk and its free space";
    return new StoreFailure(name() + ": cannot be used (" + words + "); " + cure, cause);
  }

  private void closeReaders() {
    for (Sql sql = idleReaders.poll(); sql != null; sql = idleReaders.poll()) {
      sql.close();
    }
  }

  @Override
  public void close() {
    closed = true;
    closeReaders();
    writing.lock();
    try {
      if (writer != null) {
        writer.close();
        writer = null;
      }
    } finally {
      writing.unlock();
    }
  }
}
