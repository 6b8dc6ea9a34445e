package sootline.hal.j1939;

import java.util.Arrays;

/** Puts together a long message that one node broadcasts in parts of seven bytes (J1939-21 BAM). */
final class Broadcast {
  static final int ANNOUNCEMENT = 0xECFF;
  static final int PART = 0xEBFF;
  static final int CONTROL_BAM = 0x20;
  static final int PART_BYTES = 7;
  private static final long LONGEST_GAP_NANOS = 750_000_000;

  private final byte[] message = new byte[255 * PART_BYTES];
  private int group;
  private int size;
  private int parts;
  private int received;
  private long lastNanos;

  void announce(long nanos, byte[] data, int length) {
    parts = 0;
    if (length == 8 && data[0] == CONTROL_BAM) {
      size = (data[1] & 0xFF) | (data[2] & 0xFF) << 8;
      group = (data[5] & 0xFF) | (data[6] & 0xFF) << 8 | (data[7] & 0xFF) << 16;
      int announced = data[3] & 0xFF;
      parts = announced == (size + PART_BYTES - 1) / PART_BYTES ? announced : 0;
      received = 0;
      lastNanos = nanos;
    }
  }

  /** Tells whether this part made the message whole. A missing or late part voids it. */
  boolean add(long nanos, byte[] data, int length) {
    if (received >= parts
        || length != 8
        || (data[0] & 0xFF) != received + 1
        || nanos - lastNanos > LONGEST_GAP_NANOS) {
      parts = 0;
      return false;
    }
    System.arraycopy(data, 1, message, received * PART_BYTES, PART_BYTES);
    lastNanos = nanos;
    return ++received == parts;
  }

  int group() {
    return group;
  }

  byte[] message() {
    return Arrays.copyOf(message, size);
  }
}
