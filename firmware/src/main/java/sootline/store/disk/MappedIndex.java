package sootline.store.disk;

import java.io.IOException;
import java.nio.file.Files;
import sootline.store.record.Head;

/**
 * Says when the open database may be touched. SQLite maps its log's index into memory, and even a
 * read or a close writes there. On a disk that has turned read-only that write is a SIGBUS, which
 * ends the process, so the database is left alone until the disk takes writes again.
 */
public final class MappedIndex {
  private final DataFolder folder;
  private volatile boolean mapped;
  private volatile boolean refused;

  public MappedIndex(DataFolder folder) {
    this.folder = folder;
  }

  public void setMapped(boolean open) {
    mapped = open;
  }

  /** Costs no write, so any thread may ask at any time. */
  public boolean safe() {
    return !mapped || (!refused && (Files.isWritable(folder.database()) || removed()));
  }

  /** Whether someone has deleted the open file, so that commits would reach no name on the disk. */
  public boolean removed() {
    return mapped && Files.notExists(folder.database());
  }

  /** Tries a write too: after an I/O error, Linux may refuse writes that it says are allowed. */
  public void requireSafe(Head head) throws IOException {
    if (mapped) {
      try {
        folder.writeMark(head);
        refused = false;
      } catch (IOException e) {
        refused = true;
        throw e;
      }
    }
    if (!safe()) {
      throw new IOException("the database has become read-only");
    }
  }
}
