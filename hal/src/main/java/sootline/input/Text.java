package sootline.input;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** Decodes a small text file, whichever editor saved it. */
public final class Text {
  private Text() {}

  /** Reads UTF-8, UTF-16 or Windows-1252, drops a byte-order mark, and ends each line with LF. */
  public static String decode(byte[] bytes) {
    String text =
        utf16(bytes, bytes.length).map(c -> new String(bytes, c)).orElseGet(() -> narrow(bytes));
    return (text.startsWith("\uFEFF") ? text.substring(1) : text)
        .replaceAll("\r+\n", "\n")
        .replace('\r', '\n');
  }

  /** Says which letters had to be guessed, if any outside a comment were not Unicode. */
  public static Optional<String> guessIn(byte[] bytes) {
    if (utf16(bytes, bytes.length).isPresent()) {
      return Optional.empty();
    }
    List<String> read = decode(bytes).lines().toList();
    List<String> strict =
        new String(bytes, StandardCharsets.UTF_8).replaceAll("\r+\n", "\n").lines().toList();
    for (int at = 0; at < Math.min(read.size(), strict.size()); at++) {
      if (strict
          .get(at)
          .matches("([^#\"'\uFFFD]++|\"[^\"\uFFFD]*+\"|'[^'\uFFFD]*+')*+([\"'].*)?\uFFFD.*")) {
        String line = read.get(at).strip();
        return Optional.of(
            "is not UTF-8, so it was taken as Windows-1252, in which line %d reads: %s. If that is garbled, save it as UTF-8"
                .formatted(at + 1, line.substring(0, Math.min(80, line.length()))));
      }
    }
    return Optional.empty();
  }

  /** The UTF-16 byte order that a file's first bytes show, by a mark or by their zero bytes. */
  public static Optional<Charset> utf16(byte[] head, int length) {
    if (length < 2) {
      return Optional.empty();
    }
    int first = head[0] & 0xFF;
    int second = head[1] & 0xFF;
    if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return Optional.empty();
  }

  /** One stray byte must not garble the UTF-8 letters around it, so each is read by itself. */
  private static String narrow(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    while (utf8.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
    }
    return out.flip().toString();
  }
}
