package sootline.hal.polled;

import java.util.Arrays;
import java.util.HexFormat;
import sootline.hal.serial.Exchange;

/** A request, and the shape of its reply. The last byte makes any frame sum to 0 modulo 256. */
final class Query implements Exchange.Framing {
  static final byte REFUSAL = 0x15;

  private final byte[] request;
  private final byte[] replyHead;
  private final int replyLength;

  /** Both texts are hexadecimal, and leave the checksum out. */
  Query(String request, String replyHead, int replyLength) {
    this.request = sealed(HexFormat.of().parseHex(request));
    this.replyHead = HexFormat.of().parseHex(replyHead);
    this.replyLength = replyLength;
  }

  byte[] request() {
    return request;
  }

  @Override
  public int length(byte[] bytes, int at, int end) {
    if (end - at < replyLength
        || !Arrays.equals(bytes, at, at + replyHead.length, replyHead, 0, replyHead.length)) {
      return at == 0 && bytes[0] == REFUSAL ? BROKEN : NONE;
    }
    return sum(bytes, at, at + replyLength) == 0 ? replyLength : BROKEN;
  }

  static byte[] sealed(byte[] body) {
    byte[] frame = Arrays.copyOf(body, body.length + 1);
    frame[body.length] = (byte) -sum(body, 0, body.length);
    return frame;
  }

  static int word(byte[] frame, int at) {
    return (frame[at] & 0xFF) << 8 | (frame[at + 1] & 0xFF);
  }

  private static int sum(byte[] bytes, int from, int to) {
    int sum = 0;
    for (int i = from; i < to; i++) {
      sum += bytes[i];
    }
    return sum & 0xFF;
  }
}
