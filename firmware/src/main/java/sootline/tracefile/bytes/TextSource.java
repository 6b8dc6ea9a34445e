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
final class TextSource implements Source {
  private static final int SNIFFED_BYTES = 256;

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
