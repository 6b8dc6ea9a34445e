package sootline.store.record;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.Inflater;
import sootline.smoke.Block;

/**
 * Packs rows without loss. Inside a zlib stream come varints: the row count, then for the time and
 * each channel its count of decimals and one code a row. Code 0 is no reading; any other is 1 plus
 * the zigzag form of the change since the column's last reading, in units of its last decimal.
 */
public final class SampleCodec {
  public static final String NAME = "delta-zlib-1";
  private static final double[] SCALES = {1, 10, 100, 1000, 10_000};
  private static final int MAX_UNPACKED_BYTES = 4 << 20;

  private SampleCodec() {}

  public static byte[] pack(Block rows) {
    ByteArrayOutputStream codes = new ByteArrayOutputStream();
    writeVarint(rows.size(), codes);
    packColumn(rows.times(), rows.size(), codes);
    for (int channel = 0; channel < rows.channels().size(); channel++) {
      packColumn(rows.column(channel), rows.size(), codes);
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
      codes.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  /** Unpacks rows, or throws {@link IllegalArgumentException} if the bytes are not ours. */
  public static Block unpack(byte[] packed, List<String> channels) {
    try {
      ByteBuffer codes = inflate(packed);
      long size = readVarint(codes);
      if (size < 0 || size > codes.remaining() / (channels.size() + 1)) {
        throw new IllegalArgumentException("the samples are cut short");
      }
      Block rows = new Block(channels, (int) size);
      rows.setSize((int) size);
      unpackColumn(codes, rows.times());
      for (int channel = 0; channel < channels.size(); channel++) {
        unpackColumn(codes, rows.column(channel));
      }
      return rows;
    } catch (DataFormatException | BufferUnderflowException | IndexOutOfBoundsException e) {
      throw new IllegalArgumentException("the samples are damaged", e);
    }
  }

  private static void packColumn(double[] values, int size, ByteArrayOutputStream codes) {
    int decimals = decimals(values, size);
    writeVarint(decimals, codes);
    long last = 0;
    for (int row = 0; row < size; row++) {
      if (Double.isNaN(values[row])) {
        codes.write(0);
      } else {
        long change = Math.round(values[row] * SCALES[decimals]) - last;
        writeVarint(((change << 1) ^ (change >> 63)) + 1, codes);
        last += change;
      }
    }
  }

  /** The fewest decimals that hold every value exactly. */
  private static int decimals(double[] values, int size) {
    int decimals = 0;
    for (int row = 0; row < size; row++) {
      double value = values[row];
      while (!Double.isNaN(value)
          && (double) Math.round(value * SCALES[decimals]) / SCALES[decimals] != value) {
        if (++decimals == SCALES.length) {
          throw new IllegalArgumentException(value + " has too many decimals to store");
        }
      }
    }
    return decimals;
  }

  private static void unpackColumn(ByteBuffer codes, double[] values) {
    double scale = SCALES[(int) readVarint(codes)];
    long last = 0;
    for (int row = 0; row < values.length; row++) {
      long zigzag = readVarint(codes) - 1;
      if (zigzag < 0) {
        values[row] = Double.NaN;
      } else {
        last += (zigzag >>> 1) ^ -(zigzag & 1);
        values[row] = last / scale;
      }
    }
  }

  private static ByteBuffer inflate(byte[] packed) throws DataFormatException {
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(packed);
      ByteArrayOutputStream codes = new ByteArrayOutputStream();
      byte[] chunk = new byte[8192];
      while (!inflater.finished()) {
        int count = inflater.inflate(chunk);
        if ((count == 0 && !inflater.finished()) || codes.size() > MAX_UNPACKED_BYTES) {
          throw new DataFormatException("cut short, or too long");
        }
        codes.write(chunk, 0, count);
      }
      return ByteBuffer.wrap(codes.toByteArray());
    } finally {
      inflater.end();
    }
  }

  private static void writeVarint(long value, ByteArrayOutputStream out) {
    long rest = value;
    for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
      out.write((int) (rest & 0x7F) | 0x80);
    }
    out.write((int) rest);
  }

  private static long readVarint(ByteBuffer in) {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = in.get();
      value |= (long) (next & 0x7F) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }
}
