package sootline.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import sootline.input.BadInput;
import sootline.input.FileErrors;

/** Writes a file that does not exist yet, and gives it its name only once it is whole. */
public final class NewFile {
  private NewFile() {}

  /** Writes the text of a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  static void requireAbsent(Path file) {
    if (Files.exists(file)) {
      throw new BadInput(file + ": exists already; move it away, or give another --out");
    }
  }

  public static void write(Path file, Content content) {
    requireAbsent(file);
    Path draft = Path.of(file + "." + ProcessHandle.current().pid() + ".part");
    try {
      try (Writer out = Files.newBufferedWriter(draft)) {
        content.writeTo(out);
      }
      Files.move(draft, file);
    } catch (IOException e) {
      throw FileErrors.explain(file, e);
    } catch (UncheckedIOException e) {
      throw FileErrors.explain(file, new IOException(e.getMessage(), e));
    } finally {
      draft.toFile().delete();
    }
  }
}
