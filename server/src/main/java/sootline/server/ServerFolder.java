package sootline.server;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.tinylog.Logger;
import sootline.input.BadInput;
import sootline.input.FileErrors;
import sootline.input.SmallFile;
import sootline.provisioning.AtomicFile;
import sootline.provisioning.Folders;

/** A server's data folder, which one process holds at a time. */
final class ServerFolder implements AutoCloseable {
  private final Path folder;
  private final FileChannel lock;

  ServerFolder(Path folder) {
    this.folder = folder;
    Folders.create(folder);
    try {
      lock =
          FileChannel.open(
              folder.resolve("server.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (lock.tryLock() == null) {
        lock.close();
        throw new BadInput(
            folder + ": another server is using it; give each server a --data folder of its own");
      }
    } catch (IOException e) {
      throw FileErrors.explain(folder, e);
    }
  }

  Path database() {
    return folder.resolve("server.db");
  }

  /** Made once: the broker keeps this server's session under it. 23 characters suit any broker. */
  String clientId() {
    Path file = folder.resolve("client-id");
    if (!Files.exists(file)) {
      AtomicFile.write(
          file, "sootlineserver" + UUID.randomUUID().toString().substring(0, 8) + "\n");
    }
    String id = SmallFile.text(file).strip();
    if (!id.matches("[!-~]{1,255}")) {
      throw new BadInput(file + ": holds no client id; remove it to have a new one made");
    }
    return id;
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      Logger.debug(e, "The folder's lock did not close cleanly");
    }
  }
}
