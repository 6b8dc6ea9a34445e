package sootline.tracefile.bytes;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import sootline.input.BadInput;
import sootline.input.Text;

/** A text file, gzipped or not, in any of the usual encodings. */
final class TextSource implements ByteSource {
  private static final int SNIFFED_BYTES = 256;
  private static final int MOST_GZIP_RATIO = 1100;
  private static final int MOST_RATIO_OF_READINGS = 50;
  private static final int PROBED_BYTES = 8 << 20;

  private final SavedFile file;
  private final boolean gzip;
  private final Optional<Charset> utf16;

  TextSource(SavedFile file, boolean gzip) {
    this.file = file;
    this.gzip = gzip;
    try (InputStream in = unpacked()) {
      byte[] head = in.readNBytes(SNIFFED_BYTES);
      utf16 = Text.utf16(head, head.length);
      if (Text.decode(head).indexOf('\0') >= 0) {
        throw notText(file.name());
      }
      if (gzip && file.size() * MOST_GZIP_RATIO > Limits.TRACE_BYTES) {
        unpackIfLikelyTooLarge();
      }
    } catch (IOException e) {
      throw explain(e);
    }
  }

  static BadInput notText(String name) {
    return new BadInput(
        name + ": is not text or an .xlsx workbook; export the trace as CSV from its program");
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public String wrapping() {
    String encoding = utf16.map(Charset::name).orElse("");
    return gzip ? "gzip" + (encoding.isEmpty() ? "" : ", " + encoding) : encoding;
  }

  @Override
  public Optional<String> worksheet() {
    return Optional.empty();
  }

  @Override
  public InputStream open() throws IOException {
    return utf16.isPresent() ? TextStream.decoding(unpacked(), utf16.get()) : unpacked();
  }

  @Override
  public BadInput explain(IOException error) {
    if (error instanceof ZipException || error instanceof EOFException) {
      return new BadInput(name() + ": the gzip data is damaged or cut short; copy it again", error);
    }
    return file.explain(error);
  }

  /** A file that packs too well is unpacked first, which reaches the limit sooner than its rows. */
  private void unpackIfLikelyTooLarge() throws IOException {
    long[] packed = {0};
    try (InputStream raw =
            new Counted(Files.newInputStream(file.path()), bytes -> packed[0] = bytes);
        InputStream in = new GZIPInputStream(raw, 4 << 10)) {
      byte[] bytes = new byte[Limits.LINE_BYTES];
      long size = 0;
      for (int count = 0; count >= 0; count = in.read(bytes)) {
        size += count;
        file.requireWithinLimit(size);
        if (size > PROBED_BYTES && size < packed[0] * MOST_RATIO_OF_READINGS) {
          return;
        }
      }
    }
  }

  private InputStream unpacked() throws IOException {
    InputStream in = new Counted(Files.newInputStream(file.path()), file::reached);
    try {
      return gzip ? new Counted(new GZIPInputStream(in, 64 << 10), file::requireWithinLimit) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }
}
