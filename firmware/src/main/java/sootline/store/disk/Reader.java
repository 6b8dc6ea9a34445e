package sootline.store.disk;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A read-only connection that threads take turns on. It opens when needed, and after an error. */
public final class Reader implements AutoCloseable {
  private final Path file;
  private final BooleanSupplier safe;
  private final Consumer<SQLException> onDamage;
  private @Nullable Sql sql;

  /** A short read. */
  @FunctionalInterface
  public interface Query<T> {
    T run(Sql sql) throws SQLException;
  }

  public Reader(Path file, BooleanSupplier safe, Consumer<SQLException> onDamage) {
    this.file = file;
    this.safe = safe;
    this.onDamage = onDamage;
  }

  public synchronized <T> T read(Query<T> query) {
    if (!safe.getAsBoolean()) {
      throw new StoreFailure(
          file
              + ": its disk has turned read-only; mend it, or restart the unit to read it as it is");
    }
    try {
      if (sql == null) {
        sql = Sql.forReading(file);
      }
      return query.run(sql);
    } catch (SQLException e) {
      close();
      if (Sql.isDamage(e)) {
        onDamage.accept(e);
      }
      throw new StoreFailure(
          file
              + ": cannot be read ("
              + e.getMessage()
              + "); check the disk, and that this is a"
              + " Sootline database that you may read",
          e);
    }
  }

  /** Lets go of the file. The next read opens it again. */
  @Override
  public synchronized void close() {
    if (sql != null) {
      sql.close();
      sql = null;
    }
  }
}
