package sootline.store.disk;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sqlite.JDBC;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.tinylog.Logger;

/** One connection, with statements as one-line calls. Values are always parameters. */
public final class Sql implements AutoCloseable {
  private static final int CACHE_KIB = 256;

  private final Connection connection;

  /** Makes a value of the present row. */
  @FunctionalInterface
  public interface Row<T> {
    T read(ResultSet row) throws SQLException;
  }

  /** Takes over a connection to any kind of database. */
  public Sql(Connection connection) {
    this.connection = connection;
  }

  private static Sql open(Path file, String query, SQLiteConfig config) throws SQLException {
    config.setBusyTimeout(3000);
    config.setCacheSize(-CACHE_KIB);
    config.setTempStore(SQLiteConfig.TempStore.MEMORY);
    config.setGetGeneratedKeys(false);
    String url = JDBC.PREFIX + file.toAbsolutePath().toUri().toASCIIString() + query;
    return new Sql(JDBC.createConnection(url, config.toProperties()));
  }

  /** Opens or makes a database. A commit returns only when the disk has it. */
  public static Sql forWriting(Path file) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setJournalMode(SQLiteConfig.JournalMode.WAL);
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    config.setJournalSizeLimit(1 << 20);
    return open(file, "", config);
  }

  /** Opens a database without changing it. One with no log gets no new files beside it. */
  public static Sql forReading(Path file) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    return open(file, Files.exists(Path.of(file + "-wal")) ? "" : "?immutable=1", config);
  }

  public void run(String sql, @Nullable Object... values) throws SQLException {
    try (PreparedStatement statement = prepare(sql, values)) {
      statement.execute();
    }
  }

  /** Runs one statement with each list of values, in as few round trips as the database allows. */
  public void runEach(String sql, List<? extends @Nullable Object[]> rows) throws SQLException {
    if (rows.isEmpty()) {
      return;
    }
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      for (@Nullable Object[] values : rows) {
        bind(statement, values);
        statement.addBatch();
      }
      statement.executeBatch();
    }
  }

  public <T> List<T> list(String sql, Row<T> reader, Object... values) throws SQLException {
    List<T> all = new ArrayList<>();
    each(sql, row -> all.add(reader.read(row)), values);
    return all;
  }

  /** Passes each row until the reader answers false. */
  public void each(String sql, Row<Boolean> reader, Object... values) throws SQLException {
    try (PreparedStatement statement = prepare(sql, values);
        ResultSet rows = statement.executeQuery()) {
      boolean more = true;
      while (more && rows.next()) {
        more = reader.read(rows);
      }
    }
  }

  public Optional<String> text(String sql, Object... values) throws SQLException {
    return list(sql, row -> row.getString(1), values).stream().findFirst();
  }

  /** The first column of the first row; 0 for NULL or no row. */
  public long number(String sql, Object... values) throws SQLException {
    return list(sql, row -> row.getLong(1), values).stream().findFirst().orElse(0L);
  }

  /** Fails as a damaged database does, unless SQLite finds every page in order. */
  public void checkPages() throws SQLException {
    String outcome = text("PRAGMA quick_check(1)").orElse("");
    if (!outcome.equals("ok")) {
      throw damaged(outcome.replace('\n', ' '));
    }
  }

  public static SQLException damaged(String what) {
    return new SQLException(what, null, SQLiteErrorCode.SQLITE_CORRUPT.code);
  }

  public static boolean isDamage(SQLException error) {
    return error.getErrorCode() == SQLiteErrorCode.SQLITE_CORRUPT.code
        || error.getErrorCode() == SQLiteErrorCode.SQLITE_NOTADB.code;
  }

  /** Whether a statement or its values were refused, so that trying again cannot help. */
  public static boolean isStatementsFault(SQLException error) {
    return switch (SQLiteErrorCode.getErrorCode(error.getErrorCode())) {
      case SQLITE_ERROR, SQLITE_CONSTRAINT, SQLITE_MISMATCH, SQLITE_RANGE, SQLITE_TOOBIG -> true;
      default -> false;
    };
  }

  private PreparedStatement prepare(String sql, @Nullable Object... values) throws SQLException {
    PreparedStatement statement = connection.prepareStatement(sql);
    bind(statement, values);
    return statement;
  }

  private static void bind(PreparedStatement statement, @Nullable Object[] values)
      throws SQLException {
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
  }

  /** Closes the connection, which rolls back an open transaction. */
  @Override
  public void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      Logger.debug(e, "The database did not close cleanly");
    }
  }
}
