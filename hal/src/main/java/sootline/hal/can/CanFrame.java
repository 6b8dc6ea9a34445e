package sootline.hal.can;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The layout of {@code struct can_frame} in linux/can.h, the same on 32 and 64 bits. */
public final class CanFrame {
  public static final int BYTES = 16;
  public static final int LENGTH_AT = 4;
  public static final int DATA_AT = 8;
  public static final int MOST_DATA = 8;

  /** The first word is the identifier, with three flags above it: extended, remote and error. */
  public static final int ID_BITS = 0x1FFF_FFFF;

  public static final int EXTENDED = 0x8000_0000;

  private CanFrame() {}

  public static ByteBuffer buffer(int frames) {
    return ByteBuffer.allocate(frames * BYTES).order(ByteOrder.nativeOrder());
  }
}
