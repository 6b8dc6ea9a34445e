package sootline.evidence;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import sootline.input.BadInput;
import sootline.input.FileErrors;
import sootline.input.Text;
import sootline.store.record.Piece;

/** Reads a capture as a shell saved it: UTF-8 or UTF-16, with any line end, gzipped or not. */
final class RecordFile {
  private static final byte[] SQLITE = "SQLite format 3".getBytes(StandardCharsets.US_ASCII);

  private RecordFile() {}

  static boolean isDatabase(Path place) {
    if (!Files.isRegularFile(place)) {
      return Files.isDirectory(place);
    }
    try (InputStream in = Files.newInputStream(place)) {
      return Arrays.equals(in.readNBytes(SQLITE.length), SQLITE);
    } catch (IOException e) {
      throw FileErrors.explain(place, e);
    }
  }

  static void eachLine(Path file, Consumer<String> lines) {
    try (Reader in = open(file)) {
      StringBuilder line = new StringBuilder();
      char[] chunk = new char[8192];
      char last = 0;
      for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
        for (int i = 0; i < count; last = chunk[i++]) {
          if (chunk[i] != '\r' && chunk[i] != '\n') {
            line.append(chunk[i]);
          } else if (chunk[i] == '\r' || last != '\r') {
            lines.accept(line.toString());
            line.setLength(0);
          }
        }
        if (line.length() > Piece.LONGEST_LINE) {
          throw new BadInput(
              file + ": has a line of over 8 MB; give a file with one record a line");
        }
      }
      if (!line.isEmpty()) {
        lines.accept(line.toString());
      }
    } catch (IOException e) {
      throw FileErrors.explain(file, e);
    }
  }

  private static Reader open(Path file) throws IOException {
    InputStream in = new BufferedInputStream(new java.io.FileInputStream(existing(file).toFile()));
    byte[] head = peek(in);
    if (head.length > 1 && head[0] == 0x1f && head[1] == (byte) 0x8b) {
      in = new BufferedInputStream(new GZIPInputStream(in));
      head = peek(in);
    }
    return new InputStreamReader(in, Text.utf16(head, head.length).orElse(StandardCharsets.UTF_8));
  }

  /** Only a FileInputStream reads a pipe, but only this names the cause of a failure. */
  private static Path existing(Path file) throws IOException {
    file.getFileSystem().provider().checkAccess(file, java.nio.file.AccessMode.READ);
    return file;
  }

  private static byte[] peek(InputStream in) throws IOException {
    in.mark(64);
    byte[] head = in.readNBytes(64);
    in.reset();
    return head;
  }
}
