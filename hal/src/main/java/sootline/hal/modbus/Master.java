package sootline.hal.modbus;

import com.ghgande.j2mod.modbus.Modbus;
import com.ghgande.j2mod.modbus.ModbusSlaveException;
import com.ghgande.j2mod.modbus.msg.ModbusRequest;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import sootline.hal.serial.Exchange;
import sootline.hal.source.Feed;
import sootline.input.Table;

/** Reads registers from one unit. A reply counts only if it answers this very request. */
final class Master {
  private static final int GATEWAY_HAS_NO_PATH = 10;
  private static final int GATEWAY_GOT_NO_REPLY = 11;

  private final Exchange exchange;
  private final Feed feed;
  private final Wrapping envelope;
  private final int unit;
  private final AtomicInteger transactions;
  private final Repeats repeats = new Repeats();

  Master(Exchange exchange, Feed feed, Wrapping envelope, int unit, AtomicInteger transactions) {
    this.exchange = exchange;
    this.feed = feed;
    this.envelope = envelope;
    this.unit = unit;
    this.transactions = transactions;
  }

  /** The block's words, or nothing after a refusal, a bad reply or none. */
  Optional<int[]> read(RegisterRun block) throws IOException {
    Optional<int[]> words = ask(block);
    if (envelope == Wrapping.RTU && words.isPresent() && repeats.suspects(block, words.get())) {
      if (exchange.drain()) {
        feed.drop("a reply came twice; turn off the gateway's retries, or raise pause_s");
      }
      words = ask(block);
    }
    words.ifPresent(believed -> repeats.believe(block, believed));
    return words;
  }

  private Optional<int[]> ask(RegisterRun block) throws IOException {
    ModbusRequest request = block.request();
    request.setUnitID(unit);
    request.setTransactionID(transactions.incrementAndGet() & 0xFFFF);
    byte[] sent = envelope.wrap(request);
    Exchange.Reply reply = exchange.ask(sent, new ReplyShape(envelope, sent, block.count()));
    if (!reply.sound()) {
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

  private String refusal(RegisterRun block, int code) {
    String cure =
        switch (code) {
          case Modbus.ILLEGAL_FUNCTION_EXCEPTION -> "try the other table";
          case Modbus.ILLEGAL_ADDRESS_EXCEPTION, Modbus.ILLEGAL_VALUE_EXCEPTION ->
              "check table and address: a manual's 40001 is holding register number 1, address 0";
          case GATEWAY_HAS_NO_PATH, GATEWAY_GOT_NO_REPLY ->
              "check unit, and the line behind the gateway";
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
