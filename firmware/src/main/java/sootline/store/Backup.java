package sootline.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import sootline.input.BadInput;
import sootline.input.FileErrors;
import sootline.store.disk.Schema;
import sootline.store.disk.Sql;

/** Copies a database as it stood at one moment, while its unit goes on writing. */
public final class Backup {
  private Backup() {}

  /** Writes a new file, checks it, and returns how many records it holds. */
  public static long copy(Path place, Path target) {
    Path source = History.databaseIn(place);
    if (Files.exists(target)) {
      throw new BadInput(target + ": exists already; name a new file, so that nothing is lost");
    }
    Path draft = Path.of(target + "." + ProcessHandle.current().pid() + ".part");
    try {
      try {
        long records = write(source, Files.createFile(draft));
        Files.move(draft, target);
        sync(target.toAbsolutePath().resolveSibling(""));
        return records;
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw FileErrors.explain(target, e);
    } catch (SQLException e) {
      throw new BadInput(
          source
              + ": could not be copied ("
              + e.getMessage()
              + "); check that it is a Sootline"
              + " database, and that "
              + target
              + " is on a disk with room",
          e);
    }
  }

  private static long write(Path source, Path draft) throws IOException, SQLException {
    try (Sql live = Sql.forReading(source)) {
      Schema.version(live, source);
      live.run("VACUUM INTO ?", draft.toAbsolutePath().toString());
    }
    long records;
    try (Sql copy = Sql.forWriting(draft)) {
      // A unit that starts from this copy must not use the original's later seqs again.
      copy.run("UPDATE head SET is_copy = 1");
      copy.checkPages();
      records = copy.number("SELECT count(*) FROM records");
      copy.run("PRAGMA journal_mode = DELETE");
    }
    sync(draft);
    return records;
  }

  private static void sync(Path fileOrFolder) throws IOException {
    try (FileChannel channel = FileChannel.open(fileOrFolder)) {
      channel.force(true);
    }
  }
}
