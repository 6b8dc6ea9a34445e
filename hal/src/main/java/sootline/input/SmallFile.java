package sootline.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a file that is small by nature: settings, a sheet, a key or a certificate. */
public final class SmallFile {
  public static final int MAX_BYTES = 1 << 20;

  private SmallFile() {}

  public static String text(Path file) {
    return Text.decode(bytes(file));
  }

  public static byte[] bytes(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new BadInput(file + ": is over the limit of 1 MB; check that this is the right file");
      }
      return bytes;
    } catch (IOException e) {
      throw FileErrors.explain(file, e);
    }
  }
}
