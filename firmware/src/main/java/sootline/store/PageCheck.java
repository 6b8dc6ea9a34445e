package sootline.store;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.tinylog.Logger;
import sootline.store.disk.Sql;

/**
 * Checks, on a thread of its own, the pages of a database too large to be checked at its opening.
 */
final class PageCheck {
  private PageCheck() {}

  /** {@code stream} tells whether the file is still the one that was checked. */
  static void startIfLarge(
      Path database, Supplier<String> stream, Consumer<SQLException> onDamage) {
    if (database.toFile().length() <= Database.CHECKED_AT_OPEN_BYTES) {
      return;
    }
    String checked = stream.get();
    Runnable check =
        () -> {
          try (Sql sql = Sql.forReading(database)) {
            sql.checkPages();
          } catch (SQLException e) {
            if (Sql.isDamage(e) && stream.get().equals(checked)) {
              onDamage.accept(e);
            } else {
              Logger.warn("The database's pages could not be checked: {}", e.getMessage());
            }
          }
        };
    Thread checker = new Thread(check, "storage-check");
    checker.setDaemon(true);
    checker.start();
  }
}
