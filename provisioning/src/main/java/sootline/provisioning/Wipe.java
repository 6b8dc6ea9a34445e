package sootline.provisioning;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import sootline.input.FileErrors;

/** Overwrites a small file before deleting it: deleting alone leaves its bytes on a FAT card. */
final class Wipe {
  private Wipe() {}

  static void file(Path file) {
    try {
      try (FileChannel out = FileChannel.open(file, StandardOpenOption.WRITE)) {
        ByteBuffer zeros = ByteBuffer.allocate((int) out.size());
        while (zeros.hasRemaining()) {
          out.write(zeros);
        }
        out.force(true);
      }
      Files.delete(file);
    } catch (IOException e) {
      throw FileErrors.explain(file, e);
    }
  }
}
