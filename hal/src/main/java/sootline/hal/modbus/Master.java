package sootline.hal.modbus;

import com.ghgande.j2mod.modbus.Modbus;
import com.ghgande.j2mod.modbus.ModbusSlaveException;
import com.ghgande.j2mod.modbus.msg.ModbusRequest;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import sootline.hal.serial.Exchange;
import sootline.hal.serial.Exchange.Framing;
import sootline.hal.serial.Link;
import sootline.hal.source.Feed;
import sootline.input.Table;

/** Reads registers from one unit. A reply counts only if it answers this very request. */
final class Master {
  private final Exchange exchange;
  private final Feed feed;
  private final Wrapping envelope;
  private final int unit;
  private final long gapNanos;
  private int transaction;

  Master(Link link, Feed feed, Wrapping envelope, int unit, long replyNanos, long gapNanos) {
    this.exchange = new Exchange(link, feed, replyNanos);
    this.feed = feed;
    this.envelope = envelope;
    this.unit = unit;
    this.gapNanos = gapNanos;
  }

  /** The block's words, or nothing after a refusal, a bad reply or none. */
  Optional<int[]> read(RegisterRun block) throws IOException {
    ModbusRequest request = block.request();
    request.setUnitID(unit);
    transaction = (transaction + 1) & 0xFFFF;
    request.setTransactionID(transaction);
    feed.clock().sleep(gapNanos);
    byte[] sent = envelope.wrap(request);
    Exchange.Reply reply =
        exchange.ask(sent, (bytes, at, end) -> replyLength(sent, block.count(), bytes, at, end));
    if (!reply.sound()) {
      // An RTU reply does not say which registers it holds.
      if (envelope == Wrapping.RTU) {
        exchange.letLateReplyPass();
      }
      return Optional.empty();
    }
    ByteBuffer message = ByteBuffer.wrap(reply.bytes()).position(envelope.headBytes + 1);
    boolean refused = message.get() < 0;
    int codeOrCount = message.get() & 0xFF;
    if (refused) {
      feed.refused(refusal(block, codeOrCount));
      return Optional.empty();
    }
    int[] words = new int[block.count()];
    Arrays.setAll(words, unused -> message.getChar());
    return Optional.of(words);
  }

  private int replyLength(byte[] sent, int words, byte[] bytes, int at, int end) {
    int head = envelope.headBytes;
    int body = at + head;
    if (body + 3 > end
        || bytes[body] != sent[head]
        || (bytes[body + 1] & 0x7F) != sent[head + 1]
        || (envelope == Wrapping.TCP && !Arrays.equals(bytes, at, at + 2, sent, 0, 2))) {
      return Framing.NONE;
    }
    boolean refusal = bytes[body + 1] < 0;
    int length = head + 3 + (refusal ? 0 : 2 * words) + envelope.tailBytes;
    if (at + length > end || (!refusal && (bytes[body + 2] & 0xFF) != 2 * words)) {
      return Framing.NONE;
    }
    return envelope.intact(bytes, at, length) ? length : Framing.BROKEN;
  }

  private String refusal(RegisterRun block, int code) {
    String cure =
        switch (code) {
          case Modbus.ILLEGAL_FUNCTION_EXCEPTION -> "try the other table";
          case Modbus.ILLEGAL_ADDRESS_EXCEPTION, Modbus.ILLEGAL_VALUE_EXCEPTION ->
              "check table and address: a manual's 40001 is holding register number 1, address 0";
          default -> "see the instrument's display, and check unit";
        };
    return "unit %d refuses %s address %d (exception %d, %s); %s"
        .formatted(
            unit,
            Table.word(block.kind()),
            block.address(),
            code,
            ModbusSlaveException.getMessage(code),
            cure);
  }
}
