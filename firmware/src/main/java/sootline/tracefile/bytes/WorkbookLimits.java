package sootline.tracefile.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import sootline.input.BadInput;

/**
 * Unpacks a workbook once before the library sees it. The library streams rows, but holds each row,
 * and all shared text and styles, in memory; a workbook that would fill the heap is refused here.
 */
final class WorkbookLimits {
  private static final int MOST_PARTS = 2000;
  private static final long HELD_BYTES = 20 << 20;
  private static final int HELD_BYTES_A_TAG = 12;
  private static final int ROW_BYTES = 1 << 20;
  private static final int LETTERS_IN_A_COLUMN = 3;

  // The last four bytes of the XML are kept in an int, and compared with these.
  private static final int ROW_TAG = fourBytes("<row");
  private static final int ADDRESS = fourBytes(" r=\"");

  private final SavedFile file;
  private final byte[] bytes = new byte[64 << 10];
  private long unpacked;
  private long held;
  private long rows;

  // Of the part that is being read.
  private int recent;
  private long sinceTag;
  private long sinceRow;
  private int addressLetters;

  private WorkbookLimits(SavedFile file) {
    this.file = file;
  }

  /** Gives the number of rows in all worksheets. */
  static long check(SavedFile file) {
    try (ZipFile zip = new ZipFile(file.path().toFile())) {
      if (zip.getEntry("[Content_Types].xml") == null || zip.size() > MOST_PARTS) {
        throw new BadInput(
            file.name()
                + ": is a zip archive, not an .xlsx workbook; unpack it, or save it as CSV");
      }
      List<? extends ZipEntry> parts = Collections.list(zip.entries());
      file.requireWithinLimit(parts.stream().mapToLong(ZipEntry::getSize).sum());
      WorkbookLimits limits = new WorkbookLimits(file);
      for (ZipEntry part : parts) {
        if (isParsed(part.getName())) {
          try (InputStream in = zip.getInputStream(part)) {
            limits.scan(in, part.getName().matches(".*worksheets/[^/]*"));
          }
        }
      }
      return Math.max(limits.rows, 1);
    } catch (IOException | IllegalArgumentException e) {
      throw Worksheet.damaged(file.name(), e);
    }
  }

  /** Pictures, charts and caches can be large, and are never opened. */
  private static boolean isParsed(String part) {
    return !part.matches(
        "xl/(media|charts|drawings|embeddings|pivotCache)/.*|xl/calcChain.xml|.*\\.(bin|jpeg)");
  }

  private void scan(InputStream in, boolean worksheet) throws IOException {
    sinceTag = 0;
    sinceRow = 0;
    addressLetters = -1;
    for (int count = in.read(bytes); count > 0; count = in.read(bytes)) {
      int tags = 0;
      for (int i = 0; i < count; i++) {
        tags += take(bytes[i]) ? 1 : 0;
      }
      unpacked += count;
      held += worksheet ? 0 : count + (long) tags * HELD_BYTES_A_TAG;
      file.requireWithinLimit(unpacked);
      if (held > HELD_BYTES) {
        throw refusal("is over the limit of 20 MB of text cells and styles");
      }
      if (sinceTag > Limits.LINE_BYTES || (worksheet && sinceRow > ROW_BYTES)) {
        throw refusal("has a row over the limit of 64 KB a line");
      }
    }
  }

  /** Tells whether the byte opens a tag. */
  private boolean take(byte next) {
    recent = recent << 8 | (next == '\'' ? '"' : next & 0xFF);
    sinceTag = next == '<' ? 0 : sinceTag + 1;
    sinceRow++;
    if (recent == ROW_TAG) {
      rows++;
      sinceRow = 0;
    } else if (recent == ADDRESS) {
      addressLetters = 0;
    } else if (addressLetters >= 0) {
      addressLetters = next >= 'A' ? addressLetters + 1 : -1;
      if (addressLetters > LETTERS_IN_A_COLUMN) {
        throw refusal("has a cell past the limit of 1,000 columns");
      }
    }
    return next == '<';
  }

  private BadInput refusal(String cause) {
    return new BadInput(file.name() + ": " + cause + "; save the trace's worksheet as CSV");
  }

  private static int fourBytes(String text) {
    return text.chars().reduce(0, (bytes, next) -> bytes << 8 | next);
  }
}
