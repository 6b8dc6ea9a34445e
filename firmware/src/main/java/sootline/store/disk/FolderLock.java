package sootline.store.disk;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Lets another process see whether a unit holds a data folder. */
public final class FolderLock {
  static final String FILE = "sootline.lock";

  private FolderLock() {}

  /** Never call this from the unit itself: closing the file gives up a process's lock on it. */
  public static boolean held(Path folder) throws IOException {
    try (FileChannel file = FileChannel.open(folder.resolve(FILE))) {
      return file.tryLock(0, Long.MAX_VALUE, true) == null;
    } catch (NoSuchFileException neverRun) {
      return false;
    } catch (OverlappingFileLockException byThisProcess) {
      return true;
    }
  }
}
