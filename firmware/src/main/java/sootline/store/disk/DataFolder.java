package sootline.store.disk;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import sootline.input.BadInput;
import sootline.store.record.Head;

/** The files of a unit's data folder, which one process holds at a time. */
public final class DataFolder implements AutoCloseable {
  public static final String DATABASE = "sootline.db";
  private static final int RESERVE_BYTES = 2 << 20;
  private static final int MARK_BYTES = 64;
  private static final Pattern MARK = Pattern.compile("([0-9a-f-]{36}) (\\d{1,18}) *\n");

  private final Path path;
  private @Nullable FileChannel lock;

  /** The newest record that this folder is known to have held. */
  public record Mark(String stream, long seq) {}

  public DataFolder(Path path) {
    this.path = path;
  }

  public Path path() {
    return path;
  }

  public Path database() {
    return path.resolve(DATABASE);
  }

  /** Makes the folder and takes it for this process. */
  public void hold() throws IOException {
    if (lock != null) {
      return;
    }
    Files.createDirectories(path);
    FileChannel file =
        FileChannel.open(
            path.resolve(FolderLock.FILE),
            StandardOpenOption.CREATE,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE);
    try {
      if (file.tryLock() != null) {
        lock = file;
        return;
      }
    } catch (OverlappingFileLockException e) {
      Logger.debug(e, "This process holds the folder already");
    }
    file.close();
    throw new BadInput(
        path
            + ": another Sootline process holds this data folder; stop it, or give this one a"
            + " folder of its own");
  }

  /**
   * Notes the newest record outside the database, so that a database that has gone back in time (a
   * restored copy, a card that lied about a sync) is noticed before it uses a seq twice.
   */
  public void mark(Head head) {
    try {
      writeMark(head);
    } catch (IOException e) {
      Logger.debug(e, "The newest record was not noted");
    }
  }

  /** Notes it again, which fails on a disk that has stopped taking writes. */
  public void writeMark(Head head) throws IOException {
    String line = String.format("%-" + (MARK_BYTES - 1) + "s\n", head.stream() + " " + head.seq());
    if (lock != null) {
      lock.write(StandardCharsets.US_ASCII.encode(line), 0);
    }
  }

  public Optional<Mark> lastMark() throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(MARK_BYTES);
    if (lock != null) {
      lock.read(bytes, 0);
    }
    Matcher mark = MARK.matcher(StandardCharsets.US_ASCII.decode(bytes.flip()));
    return mark.matches()
        ? Optional.of(new Mark(mark.group(1), Long.parseLong(mark.group(2))))
        : Optional.empty();
  }

  /** Renames a damaged database and its log, and returns the new name. */
  public Path setAside() throws IOException {
    int number = 1;
    while (Files.exists(path.resolve("corrupt-" + number + ".db"))) {
      number++;
    }
    Path aside = path.resolve("corrupt-" + number + ".db");
    for (String suffix : List.of("-wal", "-shm", "")) {
      if (Files.exists(Path.of(database() + suffix))) {
        Files.move(Path.of(database() + suffix), Path.of(aside + suffix));
      }
    }
    return aside;
  }

  public long freeBytes() {
    return path.toFile().getUsableSpace();
  }

  /** Holds some disk back: even deleting rows needs room in the log. */
  public void keepReserve() {
    try {
      if (reserve().toFile().length() < RESERVE_BYTES && freeBytes() > 4L * RESERVE_BYTES) {
        Files.write(reserve(), new byte[RESERVE_BYTES]);
      }
    } catch (IOException e) {
      Logger.debug(e, "No reserve was made");
    }
  }

  /** Gives the reserve up, and says whether there was one. */
  public boolean spendReserve() {
    return reserve().toFile().delete();
  }

  private Path reserve() {
    return path.resolve("reserve.bin");
  }

  @Override
  public void close() {
    try {
      if (lock != null) {
        lock.close();
      }
    } catch (IOException e) {
      Logger.debug(e, "The data folder's lock did not close cleanly");
    }
  }
}
