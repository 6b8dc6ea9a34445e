package sootline.provisioning;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import sootline.input.FileErrors;

/** Writes a file so that a power cut leaves the old content or the new, never a part. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Writes a file that anyone may read. */
  public static void write(Path file, String text) {
    write(file, text, "rw-r--r--");
  }

  /** Writes a file that only its owner may read, at any moment. */
  public static void writeSecret(Path file, String text) {
    write(file, text, "rw-------");
  }

  /** Removes a file or an empty folder, if it is there, so that no power cut brings it back. */
  public static void remove(Path file) {
    try {
      if (Files.deleteIfExists(file)) {
        sync(file.toAbsolutePath().resolveSibling(""));
      }
    } catch (IOException e) {
      throw FileErrors.explain(file, e);
    }
  }

  static void sync(Path folder) throws IOException {
    try (FileChannel entries = FileChannel.open(folder)) {
      entries.force(true);
    }
  }

  private static void write(Path file, String text, String mode) {
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    try {
      Files.createDirectories(folder);
      Path draft = Files.createTempFile(folder, "." + file.getFileName(), ".new");
      try {
        try (FileChannel out = FileChannel.open(draft, StandardOpenOption.WRITE)) {
          ByteBuffer bytes = StandardCharsets.UTF_8.encode(text);
          while (bytes.hasRemaining()) {
            out.write(bytes);
          }
          Files.setPosixFilePermissions(draft, PosixFilePermissions.fromString(mode));
          giveToFolderOwner(draft, folder);
          out.force(true);
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
      sync(folder);
    } catch (IOException e) {
      throw FileErrors.explain(file, e);
    }
  }

  /** What root writes into the service's folder must stay readable by the service. */
  private static void giveToFolderOwner(Path file, Path folder) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    if (view.getOwner().getName().equals("root")) {
      PosixFileAttributes wanted = Files.readAttributes(folder, PosixFileAttributes.class);
      view.setOwner(wanted.owner());
      view.setGroup(wanted.group());
    }
  }
}
