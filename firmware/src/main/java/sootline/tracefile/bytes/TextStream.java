package sootline.tracefile.bytes;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** The UTF-8 bytes of a text that is made piece by piece. */
final class TextStream extends InputStream {
  /** Gives the next piece, and an empty one at the end. */
  interface Pieces {
    String next() throws IOException;
  }

  private final Pieces pieces;
  private final Closeable origin;
  private ByteArrayInputStream piece = new ByteArrayInputStream(new byte[0]);

  TextStream(Pieces pieces, Closeable origin) {
    this.pieces = pieces;
    this.origin = origin;
  }

  static TextStream decoding(InputStream in, Charset charset) {
    Reader reader = new InputStreamReader(in, charset);
    char[] chars = new char[16 << 10];
    return new TextStream(() -> new String(chars, 0, Math.max(0, reader.read(chars))), reader);
  }

  @Override
  public int read() throws IOException {
    return current().read();
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    return length == 0 ? 0 : current().read(into, offset, length);
  }

  @Override
  public void close() throws IOException {
    origin.close();
  }

  private ByteArrayInputStream current() throws IOException {
    if (piece.available() == 0) {
      piece = new ByteArrayInputStream(pieces.next().getBytes(StandardCharsets.UTF_8));
    }
    return piece;
  }
}
