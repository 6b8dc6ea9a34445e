package sootline.hal.polled;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import sootline.hal.twin.Scene;
import sootline.hal.twin.Twin;

/** What the twins of the polled meters share: the cell, its zero, and finding a request. */
abstract class MeterTwin implements Twin {
  private static final long ZERO_NANOS = 4_000_000_000L;
  private static final long REFILL_NANOS = 2_000_000_000L;
  private static final int LONGEST_REQUEST = 4;

  final Scene scene;
  private String heard = "";
  private long zeroEndsNanos;

  MeterTwin(Scene scene) {
    this.scene = scene;
    zeroEndsNanos = scene.clock().nanos() - REFILL_NANOS;
  }

  /** The reply to a request in hexadecimal, without its checksum; empty if it is no request. */
  abstract byte[] answer(String request);

  @Override
  public final List<byte[]> hear(byte next) {
    heard += HexFormat.of().withUpperCase().toHexDigits(next);
    heard = heard.substring(Math.max(0, heard.length() - 2 * LONGEST_REQUEST));
    for (int from = 0; from < heard.length(); from += 2) {
      byte[] body = answer(heard.substring(from));
      if (body.length > 0) {
        heard = "";
        return List.of(Query.sealed(body));
      }
    }
    return List.of();
  }

  final byte[] beginZero(String reply) {
    zeroEndsNanos = scene.clock().nanos() + ZERO_NANOS;
    return hex(reply);
  }

  final boolean zeroing() {
    return scene.clock().nanos() - zeroEndsNanos < 0;
  }

  /** N in 0.1 %. During a zero the cell holds clean air, and smoke takes a while to return. */
  final short opacity() {
    boolean clean = scene.clock().nanos() - zeroEndsNanos < REFILL_NANOS;
    return (short) (clean ? 0 : scene.counts("opacity", 0, 0.1, 1000));
  }

  /** k in 0.01 /m, up to the end of the meter's scale. */
  final short absorption() {
    double perM = -Math.log1p(-opacity() / 1000.0) / Protocol.STANDARD_PATH_M;
    return (short) Math.round(100 * Math.min(16, perM));
  }

  final short speed() {
    return (short) scene.counts("speed", 0, 1, 9999);
  }

  final byte celsius(String channel) {
    return (byte) scene.counts(channel, 0, 1, 255);
  }

  static byte[] hex(String text) {
    return HexFormat.of().parseHex(text);
  }

  static ByteBuffer begun(String head) {
    return ByteBuffer.allocate(16).put(hex(head));
  }

  static byte[] filled(ByteBuffer frame) {
    byte[] bytes = new byte[frame.position()];
    frame.get(0, bytes);
    return bytes;
  }
}
