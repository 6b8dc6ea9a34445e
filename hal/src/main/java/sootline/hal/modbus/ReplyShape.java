package sootline.hal.modbus;

import java.util.Arrays;
import java.util.Optional;
import sootline.hal.serial.Exchange;

/** The reply to one read. Over RTU it tells only the unit, the function and how many words. */
final class ReplyShape implements Exchange.Framing {
  private final Wrapping envelope;
  private final byte[] sent;
  private final int words;

  ReplyShape(Wrapping envelope, byte[] sent, int words) {
    this.envelope = envelope;
    this.sent = sent;
    this.words = words;
  }

  @Override
  public int length(byte[] bytes, int at, int end) {
    int unitAt = at + envelope.headBytes;
    return unitAt < end && bytes[unitAt] == sent[envelope.headBytes]
        ? lengthFromAnyUnit(bytes, at, end)
        : NONE;
  }

  @Override
  public Optional<String> explain(byte[] bytes) {
    for (int at = 0; at < bytes.length; at++) {
      if (lengthFromAnyUnit(bytes, at, bytes.length) > 0) {
        return Optional.of(
            "the reply comes from unit %1$d; set unit = %1$d if that is this instrument"
                .formatted(bytes[at + envelope.headBytes] & 0xFF));
      }
    }
    return Optional.empty();
  }

  private int lengthFromAnyUnit(byte[] bytes, int at, int end) {
    int head = envelope.headBytes;
    int body = at + head;
    if (body + 3 > end
        || (bytes[body + 1] & 0x7F) != sent[head + 1]
        || (envelope == Wrapping.TCP && !Arrays.equals(bytes, at, at + 2, sent, 0, 2))) {
      return NONE;
    }
    boolean refusal = bytes[body + 1] < 0;
    int length = head + 3 + (refusal ? 0 : 2 * words) + envelope.tailBytes;
    if (at + length > end || (!refusal && (bytes[body + 2] & 0xFF) != 2 * words)) {
      return NONE;
    }
    return envelope.intact(bytes, at, length) ? length : BROKEN;
  }
}
