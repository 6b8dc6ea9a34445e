package sootline.provisioning;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import sootline.input.BadInput;
import sootline.input.Text;

/** Reads a key, a certificate or a password file. */
final class SmallFile {
  private static final int MAX_BYTES = 1 << 20;

  private SmallFile() {}

  static String text(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new BadInput(file + ": is over the limit of 1 MB; check that this is the right file");
      }
      return Text.decode(bytes);
    } catch (IOException e) {
      throw FileErrors.explain(file, e);
    }
  }
}
