package sootline.tracefile.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import sootline.input.BadInput;
import sootline.input.FileErrors;

/** A file as the user gave it. Its first bytes say what it is; its name does not matter. */
public final class SavedFile {
  private static final String GZIP = "1f8b";
  private static final String ZIP = "504b0304";
  private static final String OLD_OFFICE = "d0cf11e0";

  private static final Map<String, String> OTHER_FORMATS =
      Map.of(
          "4c4f4747",
              "a Vector .blf log of a CAN bus; convert it to a candump log with python-can, as in can_logconvert run.blf run.log",
          "4d444620", "an ASAM MDF file; export its channels as CSV",
          "5444536d", "a LabVIEW TDMS file; export its channels as CSV or .xlsx");

  private final Path path;
  private final String name;
  private final BasicFileAttributes opened;
  private final DoubleConsumer progress;

  /**
   * Refuses a file that is missing, empty or too large.
   *
   * @param progress told what fraction has been read, from any thread
   */
  public SavedFile(Path given, String name, DoubleConsumer progress) {
    this.name = name;
    this.progress = progress;
    try {
      path = Files.isRegularFile(given) ? given : copyOfPipe(given, name);
      opened = Files.readAttributes(path, BasicFileAttributes.class);
    } catch (IOException e) {
      throw FileErrors.explain(given, e);
    }
    if (size() == 0) {
      throw new BadInput(name + ": is empty; export the trace again");
    }
    if (size() > Limits.TRACE_BYTES) {
      throw Limits.tooLarge(name);
    }
  }

  public String name() {
    return name;
  }

  public long size() {
    return opened.size();
  }

  /** The file's one text, or each visible worksheet. */
  public List<ByteSource> sources() {
    byte[] head;
    try (InputStream in = Files.newInputStream(path)) {
      head = in.readNBytes(64);
    } catch (IOException e) {
      throw explain(e);
    }
    String magic = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    if (magic.equals(OLD_OFFICE)) {
      throw new BadInput(
          name + ": is an old .xls workbook, or has a password; save it as plain .xlsx or CSV");
    }
    String other = OTHER_FORMATS.get(magic);
    if (other != null && IntStream.range(0, head.length).anyMatch(at -> head[at] == 0)) {
      throw new BadInput(name + ": is " + other);
    }
    return magic.equals(ZIP)
        ? Worksheet.allOf(this)
        : List.of(new TextSource(this, magic.startsWith(GZIP)));
  }

  /** The file is read more than once, and its hash must be that of what was judged. */
  public void requireUnchanged() {
    try {
      if (Files.size(path) != size()
          || !Files.getLastModifiedTime(path).equals(opened.lastModifiedTime())) {
        throw new BadInput(name + ": changed while it was read; stop the logger, or use a copy");
      }
    } catch (IOException e) {
      throw explain(e);
    }
  }

  Path path() {
    return path;
  }

  BadInput explain(IOException error) {
    return FileErrors.explain(path, error);
  }

  void reached(long bytes) {
    reachedFraction((double) bytes / size());
  }

  void reachedFraction(double fraction) {
    progress.accept(Math.min(fraction, 1));
  }

  void requireWithinLimit(long unpackedBytes) {
    if (unpackedBytes > Limits.TRACE_BYTES) {
      throw Limits.tooLarge(name);
    }
  }

  /** A pipe can be read only once. */
  private static Path copyOfPipe(Path pipe, String name) throws IOException {
    try (InputStream in = Files.newInputStream(pipe)) {
      byte[] bytes = in.readNBytes(Limits.LINE_BYTES);
      if (bytes.length > 1 && bytes[0] == 0 && bytes[1] == 0) {
        throw TextSource.notText(name);
      }
      Path copy = Files.createTempFile("sootline-", ".trace");
      copy.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(copy)) {
        for (long size = 0; bytes.length > 0 && size <= Limits.TRACE_BYTES; ) {
          out.write(bytes);
          size += bytes.length;
          bytes = in.readNBytes(Limits.LINE_BYTES);
        }
      }
      return copy;
    }
  }
}
